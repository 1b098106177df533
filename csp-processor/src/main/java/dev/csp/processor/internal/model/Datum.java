package dev.csp.processor.internal.model;

import dev.csp.processor.internal.source.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code const}, a {@code param}, or a type whose values come with the data.
 *
 * @param ends the first and last index of each dimension
 * @param value its values, or a parameter's default; null if there is none
 * @param rowLengths the lengths of the nested lists that the value is written in, outermost first;
 *     empty if it is flat
 * @param allowed null if it may have any value of its type
 * @param fallback the value or the set of each element that the data leave out; null if they must
 *     give all
 */
public record Datum(
    Symbol symbol,
    List<Expr> ends,
    Kind kind,
    @Nullable List<Item> value,
    List<Integer> rowLengths,
    @Nullable IntegerSet allowed,
    @Nullable IntegerSet fallback,
    Position position) {
  /** Where a value comes from. */
  public enum Kind {
    CONSTANT,
    PARAMETER,
    /** The data list the values of an enumeration, and the symbol is their number. */
    ENUMERATION,
    /** The same, and the model depends on their order. */
    ORDERED_ENUMERATION
  }

  /**
   * A parameter that is the length of a dimension of an array, plus an offset, unless it is given.
   */
  public record SizeRule(String parameter, String array, int dimension, int offset) {}

  public static Datum constant(Symbol symbol, List<Expr> ends, List<Item> value) {
    return new Datum(symbol, ends, Kind.CONSTANT, value, List.of(), null, null, Position.NONE);
  }

  public static Datum enumeration(Symbol size, boolean isOrdered, Position position) {
    Kind kind = isOrdered ? Kind.ORDERED_ENUMERATION : Kind.ENUMERATION;
    return new Datum(size, List.of(), kind, null, List.of(), null, null, position);
  }

  public boolean isEnumeration() {
    return kind == Kind.ENUMERATION || kind == Kind.ORDERED_ENUMERATION;
  }

  public boolean isParameter() {
    return kind != Kind.CONSTANT;
  }

  /** Whether a run cannot do without a value for it. */
  public boolean isRequired() {
    return value == null && fallback == null;
  }
}
