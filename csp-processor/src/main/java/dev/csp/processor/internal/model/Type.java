package dev.csp.processor.internal.model;

import dev.csp.internal.model.ValueType;

/** The type of a value. Two enumerations are the same type only if they have the same name. */
public record Type(String name, ValueType values) {
  public static final Type INTEGER = new Type("integer", ValueType.INTEGER);
  public static final Type BOOLEAN = new Type("boolean", ValueType.BOOLEAN);

  /** The type of what has an error already. It goes with everything, so that no more follow. */
  public static final Type UNKNOWN = new Type("?", ValueType.INTEGER);

  /** A larger Java enum would not fit its class initialiser. */
  public static final int MAX_LABELS = 2000;

  public boolean isEnumeration() {
    return values.kind() == ValueType.Kind.ENUMERATION;
  }

  public boolean isBoolean() {
    return values.kind() == ValueType.Kind.BOOLEAN;
  }
}
