package dev.csp.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Settings;
import dev.csp.internal.solve.Search;
import dev.csp.options.Engine;
import dev.csp.processor.internal.CheckedModel;
import dev.csp.processor.internal.interpret.Interpreter;
import dev.csp.processor.internal.source.Source;
import dev.csp.tools.internal.convert.Sample;
import dev.csp.tools.internal.options.SolveOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.reader.DimacsReader;
import org.sat4j.reader.ParseFormatException;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.TimeoutException;

/** The learning engine on one thread: job shops against CP-SAT, and random 3-CNF against Sat4j. */
final class Learning {
  private static final Duration SMALL_LIMIT = Duration.ofSeconds(5);

  private Learning() {}

  /** Takes job-shop models, which are measured before the generated ones. */
  static void run(List<String> files) {
    Definition general = Ours.load(Path.of("models/job-shop.csp"));
    JobShop warmUp = JobShop.generated(10, 8, 0);
    LongStream.range(0, 10)
        .forEach(run -> Ours.answer(general, warmUp.data(), Goal.BEST, "--seed=" + run));
    warmUp.solveByCpSat();
    Ratios shops = new Ratios("CP-SAT");
    for (String file : files) {
      JobShop shop = JobShop.read(Path.of(file));
      Definition model = Ours.load(Path.of(file));
      shops.add(
          shop.name(),
          Measurement.once(() -> Ours.answer(model, Map.of(), Goal.BEST)),
          Measurement.once(shop::solveByCpSat));
    }
    for (JobShop shop :
        List.of(
            JobShop.generated(10, 10, 1),
            JobShop.generated(12, 12, 2),
            JobShop.generated(15, 10, 3),
            JobShop.generated(14, 14, 4),
            JobShop.generated(15, 5, 5),
            JobShop.generated(20, 5, 6))) {
      shops.add(
          shop.name(),
          Measurement.once(() -> Ours.answer(general, shop.data(), Goal.BEST)),
          Measurement.once(shop::solveByCpSat));
    }
    shops.finish();
    compareWithSat4j();
    for (int size = 2; size <= 6; size++) {
      compareEngines(general, JobShop.generated(size, size, size));
    }
  }

  private static void compareWithSat4j() {
    Ratios formulas = new Ratios("Sat4j");
    for (int run = -2; run < 9; run++) {
      int variables = 200 + 25 * (Math.max(0, run) / 3);
      String text = Sample.RANDOM_3CNF.text(List.of(Integer.toString(variables)), run);
      Definition model =
          new Interpreter(
              CheckedModel.of(new Source("random", text), Map.of(), Deadline.endless()).model());
      Measurement ours = Measurement.once(() -> Ours.answer(model, Map.of(), Goal.solutions(1)));
      Measurement peer = Measurement.once(() -> solveBySat4j(text));
      if (run >= 0) {
        formulas.add(variables + " variables, seed " + run, ours, peer);
      }
    }
    formulas.finish();
  }

  private static long solveBySat4j(String text) {
    try {
      return new DimacsReader(SolverFactory.newDefault())
              .parseInstance(new ByteArrayInputStream(text.getBytes(UTF_8)))
              .isSatisfiable()
          ? 1
          : 0;
    } catch (IOException | ParseFormatException | ContradictionException | TimeoutException e) {
      throw new IllegalStateException(e);
    }
  }

  private static void compareEngines(Definition model, JobShop shop) {
    StringBuilder line = new StringBuilder(shop.name());
    for (Engine engine : List.of(Engine.SPLIT, Engine.DEDUCE, Engine.LEARN)) {
      Settings settings =
          SolveOptions.parse(List.of("--threads=1", "--engine=" + engine))
              .settings(SMALL_LIMIT, null);
      try (Search search = new Search(model, Parameters.of(shop.data()), settings, Goal.BEST)) {
        search.finish();
        line.append("; ")
            .append(engine)
            .append(
                search.stopReason() == null
                    ? ": "
                        + search.objective()
                        + " in "
                        + search.counts().nodes()
                        + " nodes, "
                        + search.elapsed().toMillis()
                        + " ms"
                    : ": not proved");
      }
    }
    System.out.println(line);
  }
}
