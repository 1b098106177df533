package dev.csp.internal.host;

import dev.csp.internal.base.Domain;
import dev.csp.internal.lift.Findings;
import dev.csp.internal.lift.Lifter;
import dev.csp.internal.model.Inspection;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs a called method on partial assignments, for one thread. The interpreter runs it on known
 * values and stops at the first read of an open variable. That is far slower than the JVM, so it is
 * done ever more rarely while it cuts nothing off.
 */
final class Tracing {
  /** Runs that are allowed before any has failed, and for each one that has. */
  private static final int FIRST_RUNS = 2000;

  private static final int RUNS_PER_FAILURE = 200;

  /** Without credit, one inspection in so many still runs. */
  private static final int IDLE_PERIOD = 256;

  /** About ten million instructions. */
  private static final long ALLOWANCE = 40_000;

  /** A lifter that holds on to this many objects is replaced. */
  private static final int MAX_HELD = 200_000;

  private final ModelMethod method;
  private final List<Domain> domains;
  private @Nullable Lifter lifter;
  private boolean isUsable = true;
  private long credit = FIRST_RUNS;
  private long skipped;
  private Inspection.@Nullable Result latest;
  private long[] latestArguments = {};

  /** Ends a run at an open variable. */
  private static final class Wanted extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int argument;

    Wanted(int argument) {
      super(null, null, false, false);
      this.argument = argument;
    }
  }

  Tracing(ModelMethod method, List<Domain> domains) {
    this.method = method;
    this.domains = domains;
  }

  /** The variables are the arguments from 1 on. */
  Inspection.Result inspect(long[] arguments, BitSet fixed) {
    if (latest != null && stillHolds(latest, arguments, fixed)) {
      return latest;
    }
    Inspection.Result open = new Inspection.Result(Inspection.Verdict.OPEN, fixed, -1);
    if (!isUsable || (credit <= 0 && ++skipped % IDLE_PERIOD != 0)) {
      return open;
    }
    credit = Math.max(0, credit - 1);
    Inspection.Result result = run(arguments, fixed);
    latest = result;
    latestArguments = arguments.clone();
    return result == null ? open : result;
  }

  private boolean stillHolds(Inspection.Result result, long[] arguments, BitSet fixed) {
    for (int i = result.read().nextSetBit(0); i >= 0; i = result.read().nextSetBit(i + 1)) {
      if (!fixed.get(i) || arguments[i] != latestArguments[i]) {
        return false;
      }
    }
    return result.wanted() < 0 || !fixed.get(result.wanted());
  }

  private Inspection.@Nullable Result run(long[] arguments, BitSet fixed) {
    long[] values = new long[domains.size()];
    for (int i = 0; i < values.length; i++) {
      boolean isValid = domains.get(i).contains(arguments[i + 1]);
      if (!isValid && fixed.get(i + 1)) {
        return null;
      }
      values[i] = isValid ? arguments[i + 1] : domains.get(i).min();
    }
    lifter = lifter == null || lifter.size() > MAX_HELD ? Lifting.newLifter(method.host) : lifter;
    BitSet read = new BitSet();
    try {
      Findings findings =
          lifter.trace(
              method.method,
              method.arguments,
              variable -> {
                if (!fixed.get(variable + 1)) {
                  throw new Wanted(variable + 1);
                }
                read.set(variable + 1);
                return values[variable];
              },
              ALLOWANCE);
      return findings.escapes().isEmpty()
          ? confirmed(findings.requirements().isEmpty(), read, values)
          : new Inspection.Result(Inspection.Verdict.OPEN, read, -1);
    } catch (Wanted wanted) {
      return new Inspection.Result(Inspection.Verdict.OPEN, read, wanted.argument);
    } catch (Lifter.Refusal refusal) {
      isUsable = false;
      return null;
    }
  }

  /** The real method must agree, on one completion. If it does not, no trace is trusted again. */
  private Inspection.@Nullable Result confirmed(boolean holds, BitSet read, long[] values) {
    isUsable = method.rejects(values) != holds;
    credit += RUNS_PER_FAILURE;
    return isUsable
        ? new Inspection.Result(
            holds ? Inspection.Verdict.HOLDS : Inspection.Verdict.FAILS, read, -1)
        : null;
  }
}
