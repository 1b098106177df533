package dev.csp.internal.lcg.encoding;

import dev.csp.internal.flat.LinearSum;
import dev.csp.internal.flat.Sum;
import dev.csp.internal.lcg.BoundLiteral;
import dev.csp.internal.model.Term;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The literals that say which value an operand has. A sum of one variable takes those of that
 * variable. One of two that tells its pairs apart, such as the place of a cell in a grid, gets a
 * literal for each pair. Neither needs a variable of its own, whose bounds would only slow the
 * search.
 */
public final class ValueLiterals {
  /** Each pair takes a literal and some clauses, so a larger grid is left to a variable. */
  private static final int MAX_PAIRS = 4096;

  private final Encoder encoder;
  private final Literals literals;
  private final Map<Integer, NavigableMap<Long, Long>> known = new HashMap<>();

  ValueLiterals(Encoder encoder) {
    this.encoder = encoder;
    literals = encoder.literals;
  }

  /** For each value that an operand can have, its literal; null if there are more than a limit. */
  public @Nullable NavigableMap<Long, Long> of(Term operand, long limit) {
    int ofModel = encoder.flatVariableOf(operand);
    NavigableMap<Long, Long> found = known.get(ofModel);
    if (found == null && encoder.model.definition(ofModel) instanceof Sum sum) {
      found = ofSum(sum.sum(), limit);
    }
    if (found == null && encoder.model.domain(ofModel).size() <= limit) {
      found = ofVariable(encoder.variableFor(ofModel), 1, 0);
    }
    if (found != null) {
      known.put(ofModel, found);
    }
    return found;
  }

  private @Nullable NavigableMap<Long, Long> ofSum(LinearSum ofModel, long limit) {
    if (ofModel.length() == 0 || ofModel.length() > 2) {
      return null;
    }
    LinearSum sum = ofModel.renumbered(encoder::variableFor);
    long size = 1;
    for (int variable : sum.variables()) {
      size *= Math.min(literals.domain(variable).size(), Integer.MAX_VALUE);
    }
    if (size > limit || sum.length() == 0) {
      return null;
    }
    if (sum.length() == 1) {
      return ofVariable(sum.variables()[0], sum.coefficients()[0], sum.constant());
    }
    return size <= MAX_PAIRS ? ofPairs(sum) : null;
  }

  private NavigableMap<Long, Long> ofVariable(int variable, long factor, long addend) {
    NavigableMap<Long, Long> found = new TreeMap<>();
    for (long value : literals.domain(variable).toArray()) {
      found.put(factor * value + addend, literals.equal(variable, value));
    }
    return found;
  }

  /** Null if two pairs give the same sum. */
  private @Nullable NavigableMap<Long, Long> ofPairs(LinearSum sum) {
    int[] pair = sum.variables();
    long[] xs = literals.domain(pair[0]).toArray();
    long[] ys = literals.domain(pair[1]).toArray();
    NavigableMap<Long, Long> found = new TreeMap<>();
    long[] sums = new long[xs.length * ys.length];
    for (int i = 0; i < sums.length; i++) {
      sums[i] =
          sum.constant()
              + sum.coefficients()[0] * xs[i / ys.length]
              + sum.coefficients()[1] * ys[i % ys.length];
      if (found.put(sums[i], BoundLiteral.FALSE) != null) {
        return null;
      }
    }
    long[] both = new long[sums.length];
    long[][] parts = new long[2][sums.length];
    for (int i = 0; i < sums.length; i++) {
      parts[0][i] = xs[i / ys.length];
      parts[1][i] = ys[i % ys.length];
      both[i] = literals.newLiteral();
      found.put(sums[i], both[i]);
      encoder.engine.addClause(
          both[i],
          BoundLiteral.not(literals.equal(pair[0], parts[0][i])),
          BoundLiteral.not(literals.equal(pair[1], parts[1][i])));
    }
    encoder.tables.select(pair[0], both, parts[0]);
    encoder.tables.select(pair[1], both, parts[1]);
    return found;
  }
}
