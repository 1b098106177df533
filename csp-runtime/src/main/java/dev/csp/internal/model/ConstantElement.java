package dev.csp.internal.model;

import dev.csp.internal.base.Box;
import dev.csp.internal.base.Interval;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A {@link Element} among numbers, whose one argument is the index. */
public final class ConstantElement implements Global {
  private final Element element;
  private final long[] values;
  private final int hash;

  /** Nobody changes the values. */
  public ConstantElement(long first, long[] values) {
    element = new Element(values.length, first);
    this.values = values;
    hash = Arrays.hashCode(values);
  }

  public Element element() {
    return element;
  }

  /** The caller must not change the array. */
  public long[] values() {
    return values;
  }

  public long at(long index) {
    return values[element.place(index)];
  }

  @Override
  public boolean givesTruth() {
    return false;
  }

  @Override
  public long value(long[] arguments) {
    return at(arguments[0]);
  }

  @Override
  public BigInteger exactValue(BigInteger[] arguments) {
    return BigInteger.valueOf(
        at(
            arguments[0].bitLength() < Long.SIZE - 2
                ? arguments[0].longValue()
                : arguments[0].signum() * Interval.INFINITY));
  }

  @Override
  public Term decompose(List<Term> arguments) {
    return element.decompose(
        Stream.concat(arguments.stream(), LongStream.of(values).mapToObj(Term::constant)).toList());
  }

  @Override
  public void bound(Box box) {
    var reached =
        Arrays.stream(
                values,
                element.place(box.argument(0).low()),
                element.place(box.argument(0).high()) + 1)
            .summaryStatistics();
    box.narrows(box.between(reached.getMin(), reached.getMax()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ConstantElement that
        && element.equals(that.element)
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
