package dev.csp.processor.internal.model;

import dev.csp.internal.model.Operator;
import dev.csp.internal.model.ValueType;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The type of a value. Two enumerations are the same type only if they have the same name.
 *
 * @param size null unless it is an enumeration whose values come with the data; then it has no
 *     labels here
 */
public record Type(String name, ValueType values, @Nullable Symbol size) {
  public static final Type INTEGER = new Type("integer", ValueType.INTEGER);
  public static final Type BOOLEAN = new Type("boolean", ValueType.BOOLEAN);

  /** The type of what has an error already. It goes with everything, so that no more follow. */
  public static final Type UNKNOWN = new Type("?", ValueType.INTEGER);

  /** A larger Java enum would not fit its class initialiser. */
  public static final int MAX_LABELS = 2000;

  public Type(String name, ValueType values) {
    this(name, values, null);
  }

  /** An enumeration whose values come with the data. */
  public static Type given(String name) {
    return new Type(
        name,
        ValueType.enumeration(),
        new Symbol(name, Symbol.Role.DATA, INTEGER, 0, Magnitudes.INT));
  }

  public boolean isEnumeration() {
    return values.kind() == ValueType.Kind.ENUMERATION;
  }

  public boolean isGiven() {
    return size != null;
  }

  public boolean isBoolean() {
    return values.kind() == ValueType.Kind.BOOLEAN;
  }

  /** The last value of an enumeration, or true. */
  public Expr last() {
    return size == null
        ? new Expr.Literal(BigInteger.valueOf(values.labels().size() - 1L), this)
        : step(Expr.Access.of(size), Operator.SUBTRACT);
  }

  /** The value after or before another. {@link Guards} knows where there is none. */
  public Expr step(Expr value, Operator direction) {
    return new Expr.Operation(
        direction,
        List.of(value, Expr.Literal.of(1)),
        this,
        value.isData(),
        1 + Operations.depth(value));
  }
}
