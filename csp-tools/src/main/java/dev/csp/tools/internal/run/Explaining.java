package dev.csp.tools.internal.run;

import dev.csp.internal.base.ModelFault;
import dev.csp.internal.base.Stopped;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.run.Settings;
import dev.csp.internal.solve.Inquiry;
import dev.csp.tools.internal.compile.ModelCompiler;
import dev.csp.tools.internal.options.DataOptions;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Names a minimal set of constraints that cannot hold together. */
public final class Explaining {
  private Explaining() {}

  /** Returns false if the time limit came first. */
  public static boolean run(
      Subject subject, DataOptions data, Settings settings, ModelCompiler compiler, Streams streams)
      throws IOException {

    Map<String, Object> given = subject.read(data, compiler, streams);
    Definition model = subject.load(given, compiler, streams);
    try {
      List<String> conflict = new Inquiry(model, Parameters.of(given), settings).conflict();
      streams
          .out()
          .append(
              conflict.isEmpty()
                  ? "satisfiable: there is nothing to explain\n"
                  : "unsatisfiable: these cannot hold together, and without any one of them the others can\n");
      for (String place : conflict) {
        streams.out().append("  " + place + "\n");
      }
      return true;
    } catch (Stopped stopped) {
      streams.out().append("unknown: " + stopped.getMessage() + "\n");
      return false;
    } catch (ModelFault fault) {
      throw subject.explain(fault, given, Duration.ofSeconds(5));
    } finally {
      streams.out().flush();
    }
  }
}
