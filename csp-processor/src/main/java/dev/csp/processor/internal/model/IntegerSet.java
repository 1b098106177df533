package dev.csp.processor.internal.model;

import java.math.BigInteger;
import java.util.List;

/**
 * A set of data.
 *
 * @param ends a list that gives the first and the last value of each range
 */
public record IntegerSet(List<Item> ends, Type type) {
  public static IntegerSet range(Expr first, Expr last, Type type) {
    return new IntegerSet(List.of(new Item.Single(first), new Item.Single(last)), type);
  }

  /** All values of an enumeration, or both truth values. */
  public static IntegerSet allOf(Type type) {
    return range(new Expr.Literal(BigInteger.ZERO, type), type.last(), type);
  }

  /** Whether it is written as all values of its type. */
  public boolean isAll() {
    return equals(allOf(type));
  }

  /** Whether it is written as one range. */
  public boolean isRange() {
    return ends.size() == 2 && ends.stream().allMatch(Item.Single.class::isInstance);
  }

  /** The first or the last value of a set that {@link #isRange}. */
  public Expr end(int which) {
    return ((Item.Single) ends.get(which)).value();
  }

  public IntegerSet map(Rewriter rewriter) {
    return new IntegerSet(rewriter.items(ends, true), type);
  }
}
