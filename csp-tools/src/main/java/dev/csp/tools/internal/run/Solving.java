package dev.csp.tools.internal.run;

import dev.csp.internal.base.ModelFault;
import dev.csp.internal.base.Stopped;
import dev.csp.internal.host.CallFailure;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Techniques;
import dev.csp.internal.solve.CheckpointFile;
import dev.csp.internal.solve.Durable;
import dev.csp.internal.solve.Job;
import dev.csp.internal.solve.Scoring;
import dev.csp.internal.solve.Search;
import dev.csp.options.Engine;
import dev.csp.processor.internal.source.BadInput;
import dev.csp.processor.internal.source.Diagnostic;
import dev.csp.processor.internal.source.Source;
import dev.csp.tools.internal.compile.ModelCompiler;
import dev.csp.tools.internal.options.SolveOptions;
import dev.csp.tools.internal.output.Format;
import dev.csp.tools.internal.output.Outcome;
import dev.csp.tools.internal.output.Progress;
import dev.csp.tools.internal.output.Report;
import dev.csp.tools.internal.report.History;
import dev.csp.tools.internal.report.SolvePage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Compiles a model, searches, and reports. */
public final class Solving {
  private final SolveOptions options;
  private final ModelCompiler compiler;
  private final Streams streams;

  public Solving(SolveOptions options, ModelCompiler compiler, Streams streams) {
    this.options = options;
    this.compiler = compiler;
    this.streams = streams;
  }

  /**
   * Solves one model.
   *
   * @throws BadInput for a fault in the model, its data or the options
   * @throws IOException if the standard output cannot be written
   */
  public Outcome run(Subject subject) throws IOException {
    Source source = subject.source();
    long start = System.nanoTime();
    Map<String, Object> given = subject.read(options.data(), compiler, streams);
    Definition definition = options.encode(subject.load(given, compiler, streams));
    Duration compileTime = subject.loadTime().plusNanos(System.nanoTime() - start);

    Goal goal = options.goal(definition.solutionsWanted());
    try (Search search =
            new Search(definition, Parameters.of(given), options.settings(streams.err()), goal);
        Attendant attendant =
            new Attendant(search, new Progress(streams.err(), streams.errIsTerminal()))) {
      Path checkpoint = options.checkpoint();
      if (checkpoint != null) {
        search.keep(
            new CheckpointFile(
                checkpoint,
                options.checkpointInterval(),
                definition,
                Parameters.of(given),
                warning -> streams.err().println("csp: warning: " + warning),
                Durable::write));
        search.beforeSaving(attendant::secure);
      }
      search.steer(options.plan().steering());
      History history = new History();
      if (options.report() != null) {
        search.onBetterBound(() -> history.add(search.standing()));
      }
      search.network().showWideValues();
      search.start();
      streams.warn(
          source,
          search.network().warnings().stream()
              .map(warning -> Diagnostic.of(Diagnostic.Severity.WARNING, warning))
              .toList());
      Techniques asked = options.settings().techniques();
      if (!asked.isFree() && asked.engine() != Engine.AUTO && asked.engine() != Engine.PROPAGATE) {
        streams
            .err()
            .println(
                "csp: warning: only the engine propagate follows the options on orders, propagation and parts");
      }
      if (options.plan().start() != null && !goal.wantsOne()) {
        streams.err().println("csp: warning: --start matters only for one solution or the best");
      }
      Run run =
          new Run(
              search,
              definition,
              Parameters.of(given),
              goal,
              attendant,
              compileTime,
              new ArrayList<>(),
              history);
      Outputs outputs =
          new Outputs(
              source,
              Stream.concat(
                      options.data().paths().stream(),
                      Stream.of(checkpoint, options.plan().start()).filter(Objects::nonNull))
                  .toList(),
              streams);
      Path page = options.report();
      outputs.check(page);
      Outcome outcome =
          outputs.write(
              options.output(),
              search.isResumed() && !goal.countsOnly() && !goal.wantsOne(),
              out -> report(run, out));
      if (page != null) {
        SolvePage content = new SolvePage(definition, Parameters.of(given), options::settings);
        outputs.write(
            page,
            out -> {
              content.write(subject.title(), outcome, search.network(), run.shown, history, out);
              return outcome;
            });
      }
      return outcome;
    } catch (ModelFault fault) {
      throw subject.explain(
          fault, given, Duration.ofNanos(System.nanoTime() - start).plusSeconds(1));
    } catch (OutOfMemoryError full) {
      // A cached model is not checked against new data, which may take it past a limit.
      subject.checkSize(given);
      throw full;
    } catch (UncheckedIOException failure) {
      throw new BadInput("csp", String.valueOf(failure.getMessage()));
    } catch (CallFailure failure) {
      throw new BadInput(source.name(), String.valueOf(failure.getMessage()));
    }
  }

  private record Run(
      Search search,
      Definition model,
      Parameters parameters,
      Goal goal,
      Attendant attendant,
      Duration compileTime,
      List<long[]> shown,
      History history) {}

  /** Finding the places builds the model again, which may take as long as it did before. */
  private static List<String> brokenBy(int[] plan, Run run) {
    try {
      Duration allowed = run.search.setUpTime().plusSeconds(1);
      return Scoring.of(
              run.model, run.parameters, Job.valuesOf(run.search.network(), plan), allowed)
          .broken();
    } catch (Stopped stopped) {
      return List.of("constraints whose places would take long to find");
    }
  }

  private Outcome report(Run run, Writer out) throws IOException {
    Search search = run.search;
    if (run.goal.countsOnly()) {
      search.finish();
    }
    Report report = options.format().open(out, search.network(), run.goal.countsOnly());
    run.attendant.keepFlushed(out);
    boolean holdsBack = run.goal.optimises() && options.showsOnlyBest();
    for (int[] digits = search.next(); digits != null; digits = search.next()) {
      long[] solution = search.network().wideValues().join(digits);
      if (!holdsBack) {
        run.attendant.write(report, solution);
      }
      if (run.goal.optimises()) {
        run.shown.clear();
        run.history.add(search.standing());
      }
      if (run.shown.size() < SolvePage.MAX_SOLUTIONS) {
        run.shown.add(solution);
      }
    }
    if (holdsBack && !run.shown.isEmpty()) {
      run.attendant.write(report, run.shown.get(0));
    }
    run.attendant.stepBack();
    run.history.add(search.standing());
    int[] nearest = search.nearMiss();
    if (nearest != null && report.showsNearMiss() && !search.network().hasDigits()) {
      report.nearMiss(search.network().wideValues().join(nearest), brokenBy(nearest, run));
    }
    Outcome outcome = Outcome.of(search, run.goal, run.compileTime);
    List<String> remarks = report.finish(outcome, options.showsStatistics());
    out.flush();
    remarks.forEach(streams.err()::println);
    if (options.format() == Format.FLATZINC
        && !search.network().cuts().isEmpty()
        && !outcome.isComplete()) {
      streams.err().println("csp: warning: there is no proof, since " + outcome.stopReason());
    }
    if (outcome.status().equals("unsatisfiable") && options.format() == Format.TEXT) {
      streams
          .err()
          .println("To see why, run csp explain, or mvn csp:explain, on the same model and data.");
    }
    streams.err().flush();
    return outcome;
  }
}
