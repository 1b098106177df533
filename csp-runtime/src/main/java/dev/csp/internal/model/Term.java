package dev.csp.internal.model;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Interval;
import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An integer expression over the network's variables. A constraint is a term that must be 1. */
public sealed interface Term {
  /** A number whose magnitude is below {@link Interval#INFINITY}. */
  record Constant(long value) implements Term {
    // The generated methods are slow until they are compiled, and set-up calls these the most.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Constant that && value == that.value;
    }

    @Override
    public int hashCode() {
      return Long.hashCode(value);
    }
  }

  /** Any larger number. */
  record HugeConstant(BigInteger value) implements Term {}

  /** The variable with this number. */
  record Variable(int index) implements Term {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Variable that && index == that.index;
    }

    @Override
    public int hashCode() {
      return index;
    }
  }

  /** A shape with its arguments, not all of them constant. */
  record Application(Shape shape, List<Term> operands) implements Term {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Application that
          && shape.equals(that.shape)
          && operands.equals(that.operands);
    }

    @Override
    public int hashCode() {
      return 31 * shape.hashCode() + operands.hashCode();
    }
  }

  /** A function of a list of any length. */
  record Aggregate(Aggregation aggregation, List<Term> operands) implements Term {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Aggregate that
          && aggregation == that.aggregation
          && operands.equals(that.operands);
    }

    @Override
    public int hashCode() {
      return 31 * aggregation.hashCode() + operands.hashCode();
    }
  }

  /** Whether a term's value lies in a set. */
  record Membership(Term element, Domain set) implements Term {
    @Override
    public List<Term> operands() {
      return List.of(element);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Membership that
          && element.equals(that.element)
          && set.equals(that.set);
    }

    @Override
    public int hashCode() {
      return 31 * element.hashCode() + set.hashCode();
    }
  }

  static Term truth(boolean holds) {
    return new Constant(holds ? 1 : 0);
  }

  static Term constant(long value) {
    boolean small = -Interval.INFINITY < value && value < Interval.INFINITY;
    return small ? new Constant(value) : new HugeConstant(BigInteger.valueOf(value));
  }

  static Term constant(BigInteger value) {
    return value.bitLength() < Long.SIZE ? constant(value.longValue()) : new HugeConstant(value);
  }

  /** The shape on these arguments; a constant if they all are. */
  static Term apply(Shape shape, Term... arguments) {
    return Evaluation.folded(new Application(shape, List.of(arguments)));
  }

  default List<Term> operands() {
    return List.of();
  }

  default boolean isConstant() {
    return this instanceof Constant || this instanceof HugeConstant;
  }

  /** The same term with each operand replaced. */
  @SuppressWarnings("ReferenceEquality") // It only spares the call of equals.
  default Term map(UnaryOperator<Term> replacement) {
    List<Term> operands = operands();
    Term[] replaced = new Term[operands.size()];
    boolean changed = false;
    for (int i = 0; i < replaced.length; i++) {
      replaced[i] = replacement.apply(operands.get(i));
      changed |= replaced[i] != operands.get(i) && !replaced[i].equals(operands.get(i));
    }
    if (!changed) {
      return this;
    }
    if (this instanceof Application application) {
      return apply(application.shape(), replaced);
    }
    return this instanceof Membership membership
        ? replaced[0].in(membership.set())
        : ((Aggregate) this).aggregation().of(List.of(replaced));
  }

  /** The same term with each variable replaced. */
  default Term substitute(IntFunction<Term> replacement) {
    return this instanceof Variable variable
        ? replacement.apply(variable.index())
        : map(operand -> operand.substitute(replacement));
  }

  default Term not() {
    return apply(Operator.NOT, this);
  }

  /** One of two values, by whether this truth holds. Between constants that is linear. */
  default Term choose(Term ifTrue, Term ifFalse) {
    if (!isConstant() && ifTrue.isConstant() && ifFalse.isConstant()) {
      Term step = ifTrue.minus(ifFalse).times(this);
      return ifFalse.equals(constant(0)) ? step : step.plus(ifFalse);
    }
    return Element.of(this, 0, List.of(ifFalse, ifTrue));
  }

  default Term in(Domain set) {
    return Evaluation.folded(new Membership(this, set));
  }

  default Term plus(Term other) {
    return apply(Operator.ADD, this, other);
  }

  default Term minus(Term other) {
    return apply(Operator.SUBTRACT, this, other);
  }

  default Term times(Term other) {
    return apply(Operator.MULTIPLY, this, other);
  }

  default Term equalTo(Term other) {
    return apply(Operator.EQUAL, this, other);
  }

  default Term notEqualTo(Term other) {
    return apply(Operator.NOT_EQUAL, this, other);
  }

  default Term lessThan(Term other) {
    return apply(Operator.LESS, this, other);
  }

  default Term atMost(Term other) {
    return apply(Operator.AT_MOST, this, other);
  }

  default Term greaterThan(Term other) {
    return apply(Operator.GREATER, this, other);
  }

  default Term atLeast(Term other) {
    return apply(Operator.AT_LEAST, this, other);
  }
}
