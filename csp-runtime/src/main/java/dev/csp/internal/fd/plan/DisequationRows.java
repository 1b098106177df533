package dev.csp.internal.fd.plan;

import dev.csp.internal.base.Domain;
import dev.csp.internal.fd.propagation.Disequations;
import dev.csp.internal.fd.propagation.Disequations.Pattern;
import dev.csp.internal.flat.Call;
import dev.csp.internal.flat.Expression;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.model.Ranges;
import dev.csp.internal.model.Shape;
import dev.csp.internal.model.Term;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Collects constraints such as {@code abs(x - y) != 3}, on two variables that are too wide for
 * masks, as the rows of {@link Disequations}.
 */
final class DisequationRows {
  /** Where a shape cannot be solved, each value is tried. */
  private static final int MAX_SPAN = 1 << 14;

  /** The bounds of all arguments, so that one look at a shape rules out overflow for all rows. */
  private static final int MAX_MAGNITUDE = 1 << 20;

  private final Lowering lowering;
  private final FlatModel model;
  private final Map<Pattern, IntStream.Builder> arguments = new LinkedHashMap<>();
  private final Map<Pattern, Boolean> fitsLong = new HashMap<>();

  DisequationRows(Lowering lowering) {
    this.lowering = lowering;
    model = lowering.variables.model();
  }

  /** Takes a constraint if it is of this kind, and says whether it is. */
  boolean add(Expression constraint) {
    Pattern pattern = constraint instanceof Call call ? patternOf(call) : null;
    if (pattern == null) {
      return false;
    }
    int[] operands = constraint.arguments();
    int[] scope = {operands[pattern.firstSlot()], operands[pattern.secondSlot()]};
    if (scope[0] == scope[1]
        || lowering.variables.areWords(scope)
        || !fitsLong.computeIfAbsent(pattern, DisequationRows::cannotOverflow)) {
      return false;
    }
    lowering.link(scope);
    IntStream.Builder rows = arguments.computeIfAbsent(pattern, key -> IntStream.builder());
    for (int operand : operands) {
      rows.add(model.isDeclared(operand) ? operand : (int) model.domain(operand).min());
    }
    return true;
  }

  /** Posts a propagator for each pattern and each of its variables. */
  void postTo(Postings postings) {
    arguments.forEach((pattern, rows) -> post(pattern, rows.build().toArray(), postings));
  }

  private static void post(Pattern pattern, int[] arguments, Postings postings) {
    Map<Integer, IntStream.Builder> rowsOf = new LinkedHashMap<>();
    for (int row = 0; row < arguments.length; row += pattern.arity()) {
      rowsOf
          .computeIfAbsent(arguments[row + pattern.firstSlot()], v -> IntStream.builder())
          .add(row);
      rowsOf
          .computeIfAbsent(arguments[row + pattern.secondSlot()], v -> IntStream.builder())
          .add(row);
    }
    rowsOf.forEach(
        (variable, rows) ->
            postings.add(new Disequations(variable, pattern, arguments, rows.build().toArray())));
  }

  private @Nullable Pattern patternOf(Call call) {
    if (call.shape().equation() != Shape.Equation.FAILS_AT_ROOTS) {
      return null;
    }
    int[] operands = call.arguments();
    int first = -1;
    int second = -1;
    for (int slot = 0; slot < operands.length; slot++) {
      Domain domain = model.domain(operands[slot]);
      if (domain.span() > MAX_SPAN || Math.max(-domain.min(), domain.max()) > MAX_MAGNITUDE) {
        return null;
      }
      if (first < 0 && model.isDeclared(operands[slot])) {
        first = second;
        second = slot;
      } else if (!model.isConstant(operands[slot])) {
        return null;
      }
    }
    return first < 0 ? null : new Pattern(call.shape(), operands.length, first, second);
  }

  private static boolean cannotOverflow(Pattern pattern) {
    Term[] anything = new Term[pattern.arity()];
    Arrays.setAll(anything, Term.Variable::new);
    return new Ranges(variable -> -MAX_MAGNITUDE, variable -> MAX_MAGNITUDE)
        .fitsLong(Term.apply(pattern.shape(), anything));
  }
}
