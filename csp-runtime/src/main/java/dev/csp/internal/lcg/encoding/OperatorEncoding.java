package dev.csp.internal.lcg.encoding;

import dev.csp.internal.base.Domain;
import dev.csp.internal.flat.Call;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.Linear;
import dev.csp.internal.flat.LinearSum;
import dev.csp.internal.lcg.BoundLiteral;
import dev.csp.internal.lcg.Product;
import dev.csp.internal.model.Composite;
import dev.csp.internal.model.Data;
import dev.csp.internal.model.Element;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import java.util.List;

/**
 * Defines a variable by a nonlinear operator, in forms with shorter explanations than intervals.
 */
final class OperatorEncoding {
  /** Below this, a product of two bounds fits a long. */
  private static final long MAX_FACTOR = Integer.MAX_VALUE;

  private static final Term ZERO = Term.constant(0);

  private final Encoder encoder;
  private final FlatModel model;

  OperatorEncoding(Encoder encoder) {
    this.encoder = encoder;
    model = encoder.model;
  }

  /** Makes one of the engine's variables the value of a call, and says whether it did. */
  boolean define(int result, Call call) {
    List<Term> operands = call.operands(model::termOf);
    if (call.shape() instanceof Composite composite && encoder.isTakenApart(call)) {
      encoder.define(result, composite.inParts(operands.toArray(Term[]::new)));
      return true;
    }
    if (!(call.shape() instanceof Operator operator)) {
      return false;
    }
    Term a = operands.get(0);
    Term b = operands.get(operands.size() - 1);
    return switch (operator) {
      case ABS -> defines(result, Terms.of(a, Term.apply(Operator.NEGATE, a)).max());
      case MULTIPLY, SQUARE -> multiply(result, a, b);
      case DIVIDE -> isNatural(a) && rangeOf(b).min() > 0 && divide(result, a, b);
      case MODULO ->
          isNatural(a)
              && rangeOf(b).min() > 0
              && defines(result, a.minus(b.times(Term.apply(Operator.DIVIDE, a, b))));
      default -> false;
    };
  }

  private boolean multiply(int result, Term a, Term b) {
    for (List<Term> pair : List.of(List.of(a, b), List.of(b, a))) {
      if (rangeOf(pair.get(0)).min() >= 0 && rangeOf(pair.get(0)).max() <= 1) {
        return defines(result, Element.of(pair.get(0), 0, List.of(ZERO, pair.get(1))));
      }
    }
    if (!isNatural(a) || !isNatural(b)) {
      return false;
    }
    int[] factors = encoder.variablesFor(List.of(a, b));
    encoder.engine.add(new Product(encoder.engine, result, factors[0], factors[1]));
    return true;
  }

  /** The quotient q has {@code b * q <= a < b * q + b}. */
  private boolean divide(int quotient, Term a, Term b) {
    int[] operands = encoder.variablesFor(List.of(a, b));
    LinearSum.Builder remainder = new LinearSum.Builder().add(1, operands[0]);
    if (b.isConstant()) {
      remainder.add(-rangeOf(b).min(), quotient);
    } else if (isNatural(b)) {
      int product = encoder.literals.newVariable(0, rangeOf(a).max());
      encoder.engine.add(new Product(encoder.engine, product, quotient, operands[1]));
      remainder.add(-1, product);
    } else {
      return false;
    }
    encoder.inequalities.post(
        BoundLiteral.TRUE, new Linear(remainder.build().negated(), Linear.Relation.AT_MOST));
    encoder.inequalities.post(
        BoundLiteral.TRUE,
        new Linear(remainder.add(-1, operands[1]).addConstant(1).build(), Linear.Relation.AT_MOST));
    return true;
  }

  private boolean defines(int result, Term value) {
    encoder.define(result, value);
    return true;
  }

  private boolean isNatural(Term operand) {
    return rangeOf(operand).min() >= 0 && rangeOf(operand).max() <= MAX_FACTOR;
  }

  private Domain rangeOf(Term operand) {
    return operand instanceof Term.Variable variable
        ? model.domain(variable.index())
        : Domain.range(Data.valueOf(operand), Data.valueOf(operand));
  }
}
