package dev.csp.internal.fd.plan;

import dev.csp.internal.base.Domain;
import dev.csp.internal.fd.propagation.Disequations;
import dev.csp.internal.fd.propagation.Disequations.Pattern;
import dev.csp.internal.flat.Variables;
import dev.csp.internal.model.Ranges;
import dev.csp.internal.model.Shape;
import dev.csp.internal.model.Term;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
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

  private final Variables variables;
  private final Map<Pattern, IntStream.Builder> arguments = new LinkedHashMap<>();
  private final Map<Pattern, Boolean> fitsLong = new HashMap<>();

  DisequationRows(Variables variables) {
    this.variables = variables;
  }

  /** Takes a constraint if it is of this kind, and says whether it is. */
  boolean add(Term constraint) {
    Pattern pattern = patternOf(constraint);
    if (pattern == null) {
      return false;
    }
    List<Term> operands = constraint.operands();
    int[] scope = {
      argumentOf(operands.get(pattern.firstSlot())), argumentOf(operands.get(pattern.secondSlot()))
    };
    if (scope[0] == scope[1]
        || variables.areWords(scope)
        || !fitsLong.computeIfAbsent(pattern, DisequationRows::cannotOverflow)) {
      return false;
    }
    variables.link(scope);
    IntStream.Builder rows = arguments.computeIfAbsent(pattern, key -> IntStream.builder());
    for (int slot = 0; slot < pattern.arity(); slot++) {
      rows.add(argumentOf(operands.get(slot)));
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
        (variable, rows) -> {
          Disequations propagator =
              new Disequations(variable, pattern, arguments, rows.build().toArray());
          postings.propagators.add(layout -> propagator);
        });
  }

  private @Nullable Pattern patternOf(Term constraint) {
    if (!(constraint instanceof Term.Application application)
        || application.shape().equation() != Shape.Equation.FAILS_AT_ROOTS) {
      return null;
    }
    List<Term> operands = application.operands();
    int first = -1;
    int second = -1;
    for (int slot = 0; slot < operands.size(); slot++) {
      if (first < 0 && operands.get(slot) instanceof Term.Variable variable && isSmall(variable)) {
        first = second;
        second = slot;
      } else if (!(operands.get(slot) instanceof Term.Constant constant)
          || Math.abs(constant.value()) > MAX_MAGNITUDE) {
        return null;
      }
    }
    return first < 0 ? null : new Pattern(application.shape(), operands.size(), first, second);
  }

  private boolean isSmall(Term.Variable variable) {
    Domain domain = variables.domain(variable.index());
    return domain.span() <= MAX_SPAN && Math.max(-domain.min(), domain.max()) <= MAX_MAGNITUDE;
  }

  private static boolean cannotOverflow(Pattern pattern) {
    Term[] anything = new Term[pattern.arity()];
    Arrays.setAll(anything, Term.Variable::new);
    return new Ranges(variable -> -MAX_MAGNITUDE, variable -> MAX_MAGNITUDE)
        .fitsLong(Term.apply(pattern.shape(), anything));
  }

  private static int argumentOf(Term operand) {
    return operand instanceof Term.Variable variable
        ? variable.index()
        : (int) ((Term.Constant) operand).value();
  }
}
