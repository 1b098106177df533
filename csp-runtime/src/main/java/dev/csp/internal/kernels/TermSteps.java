package dev.csp.internal.kernels;

import dev.csp.internal.base.Bits;
import dev.csp.internal.model.Data;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Term;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Computes terms along a sweep. Each gets a cell at the level of its last variable, so it is
 * computed once for all the nodes below.
 */
final class TermSteps {
  /** A cell, and the level after which it has its value; -1 for a constant. */
  record Value(int cell, int level) {}

  private final Script script;
  private final Levels levels;
  private final SweepModel model;
  private final Value zero = new Value(Script.ZERO, -1);
  private final Map<Term, Value> known = new HashMap<>();

  TermSteps(Script script, Levels levels, SweepModel model) {
    this.script = script;
    this.levels = levels;
    this.model = model;
  }

  /** Takes a term of a {@link Formulas.Formula}. */
  Value of(Term term) {
    Value value = known.get(term);
    if (value == null) {
      value = compute(term);
      known.put(term, value);
    }
    return value;
  }

  private Value compute(Term term) {
    int[] scope = levels.inOrder(model.listed(term).scope());
    if (scope.length == 0) {
      return new Value(script.constant(Data.valueOf(term)), -1);
    }
    if (scope.length <= Formulas.MAX_LOOKUP_VARIABLES) {
      return lookedUp(term, scope);
    }
    List<Value> operands = term.operands().stream().map(this::of).toList();
    if (term instanceof Term.Aggregate fold) {
      return operands.stream()
          .sorted(Comparator.comparingInt(Value::level))
          .reduce((a, b) -> apply(fold.aggregation().operator(), a, b))
          .orElseThrow();
    }
    Operator operator = (Operator) ((Term.Application) term).shape();
    return apply(operator, operands.get(0), operands.get(operands.size() - 1));
  }

  private Value lookedUp(Term term, int[] scope) {
    Assignments assignments = model.assignments;
    int own = scope[scope.length - 1];
    int width = Bits.highest(assignments.root.word(own)) + 1;
    int stride = scope.length == 1 ? 0 : width;
    long[] table = new long[stride * Bits.highest(assignments.root.word(scope[0])) + width];
    assignments.forEach(
        scope,
        () ->
            table[stride * assignments.bits[scope[0]] + assignments.bits[own]] =
                assignments.valueOf(term));
    int level = levels.of(own);
    int index =
        script.after(level, "add", List.of(levels.bitOf(own), levels.bitOf(scope[0])), stride);
    return new Value(script.after(level, "lookUp", List.of(index), script.store(table)), level);
  }

  /** A unary operator has its operand twice. */
  private Value apply(Operator operator, Value a, Value b) {
    return switch (operator) {
      case ADD -> step("add", a, b, 1);
      case SUBTRACT -> step("add", a, b, -1);
      case NEGATE -> step("add", zero, a, -1);
      case ABS -> step("max", a, apply(Operator.NEGATE, a, a));
      case NOT -> step("isEqual", a, zero);
      case MULTIPLY, SQUARE -> step("multiply", a, b);
      case DIVIDE -> step("divide", a, b);
      case MODULO -> step("modulo", a, b);
      case POWER -> step("power", a, b);
      case MIN, AND -> step("min", a, b);
      case MAX, OR -> step("max", a, b);
      case EQUAL -> step("isEqual", a, b);
      case NOT_EQUAL -> step("isEqual", step("isEqual", a, b), zero);
      case LESS -> step("isLess", a, b, 0);
      case AT_MOST -> step("isLess", a, b, 1);
      case GREATER -> step("isLess", b, a, 0);
      case AT_LEAST -> step("isLess", b, a, 1);
    };
  }

  private Value step(String name, Value a, Value b, long... constants) {
    int level = Math.max(0, Math.max(a.level, b.level));
    return new Value(script.after(level, name, List.of(a.cell, b.cell), constants), level);
  }
}
