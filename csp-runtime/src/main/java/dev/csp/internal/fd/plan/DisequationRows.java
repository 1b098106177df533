package dev.csp.internal.fd.plan;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.LongList;
import dev.csp.internal.fd.propagation.Disequations;
import dev.csp.internal.fd.propagation.Disequations.Pattern;
import dev.csp.internal.flat.Call;
import dev.csp.internal.flat.Expression;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.model.Ranges;
import dev.csp.internal.model.Shape;
import dev.csp.internal.model.Term;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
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
  private final Map<Pattern, Rows> byPattern = new LinkedHashMap<>();

  /** A loop gives one pattern many times in a row, which then needs no lookup. */
  private @Nullable Rows latest;

  private record Rows(Pattern pattern, boolean fitsLong, LongList arguments) {}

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
    if (scope[0] == scope[1] || lowering.variables.areWords(scope)) {
      return false;
    }
    Rows rows = rowsOf(pattern);
    if (!rows.fitsLong) {
      return false;
    }
    lowering.link(scope);
    for (int operand : operands) {
      rows.arguments.add(model.isDeclared(operand) ? operand : model.domain(operand).min());
    }
    return true;
  }

  private Rows rowsOf(Pattern pattern) {
    if (latest == null || !latest.pattern.equals(pattern)) {
      latest =
          byPattern.computeIfAbsent(
              pattern, key -> new Rows(key, cannotOverflow(key), new LongList()));
    }
    return latest;
  }

  /** Posts a propagator for each pattern and each of its variables. */
  void postTo(Postings postings) {
    byPattern.forEach((pattern, rows) -> post(pattern, rows.arguments.toInts(), postings));
  }

  private void post(Pattern pattern, int[] arguments, Postings postings) {
    @Nullable LongList[] rowsOf = new LongList[model.declaredCount()];
    LongList variables = new LongList();
    int[] slots = {pattern.firstSlot(), pattern.secondSlot()};
    for (int row = 0; row < arguments.length; row += pattern.arity()) {
      for (int slot : slots) {
        int variable = arguments[row + slot];
        LongList rows = rowsOf[variable];
        if (rows == null) {
          rows = new LongList();
          rowsOf[variable] = rows;
          variables.add(variable);
        }
        rows.add(row);
      }
    }
    for (int variable : variables.toInts()) {
      postings.add(
          new Disequations(
              variable, pattern, arguments, requireNonNull(rowsOf[variable]).toInts()));
    }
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
