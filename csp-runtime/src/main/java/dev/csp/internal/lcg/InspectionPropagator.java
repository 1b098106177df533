package dev.csp.internal.lcg;

import dev.csp.internal.model.Inspection;
import dev.csp.internal.model.Term;
import java.util.BitSet;
import java.util.stream.IntStream;

/** A constraint that is run on the fixed variables. Those that it read are a nogood if it fails. */
public final class InspectionPropagator extends ExplainingPropagator {
  /** About what a traced call takes, in nanoseconds. */
  private static final int INSPECTION_WORK = 2000;

  private final Inspection inspection;
  private final int[] variables;
  private final long[] numbers;

  public InspectionPropagator(PropagationEngine engine, Inspection inspection, Term constraint) {
    super(engine);
    this.inspection = inspection;
    variables = Inspection.variablesOf(constraint);
    numbers = Inspection.numbersOf(constraint);
  }

  @Override
  protected int[] views() {
    return bothViews(IntStream.of(variables).filter(variable -> variable >= 0).toArray());
  }

  @Override
  protected boolean propagate() {
    engine.spend(INSPECTION_WORK);
    long[] arguments = numbers.clone();
    BitSet fixed = new BitSet(variables.length);
    for (int i = 0; i < variables.length; i++) {
      arguments[i] = variables[i] < 0 ? numbers[i] : trail.min(variables[i]);
      fixed.set(i, variables[i] < 0 || trail.isFixed(variables[i]));
    }
    Inspection.Result result = inspection.inspect(arguments, fixed);
    if (result.wanted() >= 0) {
      engine.wanted = variables[result.wanted()];
    }
    if (result.verdict() != Inspection.Verdict.FAILS) {
      return true;
    }
    engine.reason.clear();
    for (int i = result.read().nextSetBit(0); i >= 0; i = result.read().nextSetBit(i + 1)) {
      if (variables[i] >= 0) {
        engine.reason.add(trail.lows[2 * variables[i]]);
        engine.reason.add(trail.lows[2 * variables[i] + 1]);
      }
    }
    return engine.concludeFromReason(BoundLiteral.FALSE);
  }
}
