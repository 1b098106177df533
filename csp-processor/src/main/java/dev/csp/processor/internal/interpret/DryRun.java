package dev.csp.processor.internal.interpret;

import dev.csp.internal.base.Limits;
import dev.csp.internal.base.ModelFault;
import dev.csp.internal.base.Stopped;
import dev.csp.internal.model.Constraints;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Term;
import dev.csp.processor.internal.model.Datum;
import dev.csp.processor.internal.model.Model;
import dev.csp.processor.internal.source.Diagnostic;
import dev.csp.processor.internal.source.Diagnostics;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Builds a model's network and keeps nothing, to report every fault and to learn its size. */
public final class DryRun {
  /** The numbers of variables and of constraints once all loops have run. */
  public record Size(int variables, int hiddenVariables, int constraints) {}

  private final Network network;
  private final Diagnostics diagnostics;
  private final Constraints constraints;
  private final Set<Object> failed = Collections.newSetFromMap(new IdentityHashMap<>());

  private DryRun(Network network, Diagnostics diagnostics, Consumer<Term> receiver) {
    constraints = new Constraints(receiver);
    this.network = network;
    this.diagnostics = diagnostics;
  }

  /**
   * Runs a model as far as its data allow. What needs a parameter without a value is skipped.
   *
   * @return null if the run skipped anything, or met its deadline
   */
  public static @Nullable Size run(
      Model model, Network network, Diagnostics diagnostics, Consumer<Term> receiver) {
    DryRun run = new DryRun(network, diagnostics, receiver);
    try {
      new Evaluator(model, network, run::step).define(run.constraints);
    } catch (Stopped stopped) {
      return null;
    } catch (ModelFault tooLarge) {
      diagnostics.add(Diagnostic.of(Diagnostic.Severity.ERROR, tooLarge));
      return null;
    }
    network
        .warnings()
        .forEach(warning -> diagnostics.add(Diagnostic.of(Diagnostic.Severity.WARNING, warning)));
    int visible = network.visibleCount();
    return run.failed.isEmpty()
        ? new Size(visible, network.domains().size() - visible, run.constraints.count())
        : null;
  }

  /** A part fails once, with its first loop values, and is skipped from then on. */
  private void step(Object part, Runnable work) {
    if (part instanceof Datum datum
        && datum.isRequired()
        && !network.isGiven(datum.symbol().name())) {
      failed.add(part);
    }
    if (failed.contains(part)) {
      return;
    }
    try {
      network.locate(work);
    } catch (Evaluator.Unbound unbound) {
      failed.add(part);
    } catch (ModelFault fault) {
      if (constraints.count() > Limits.CONSTRAINTS) {
        throw fault;
      }
      failed.add(part);
      diagnostics.add(Diagnostic.of(Diagnostic.Severity.ERROR, fault));
    }
  }
}
