package dev.csp.internal.model;

import dev.csp.internal.base.Box;
import dev.csp.internal.base.Interval;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The argument that the first one picks among the others, which count from {@code first}. An index
 * outside them picks the nearest; a guard beside it makes its comparison false.
 */
public record Element(int length, long first) implements Global {
  public static Term of(Term index, long first, List<Term> choices) {
    if (choices.isEmpty()) {
      return Term.constant(0);
    }
    if (index instanceof Term.Constant constant) {
      return choices.get(new Element(choices.size(), first).place(constant.value()));
    }
    if (choices.stream().allMatch(Term.Constant.class::isInstance)) {
      return Term.apply(
          new ConstantElement(first, choices.stream().mapToLong(Data::valueOf).toArray()), index);
    }
    return Term.apply(
        new Element(choices.size(), first),
        Stream.concat(Stream.of(index), choices.stream()).toArray(Term[]::new));
  }

  /** The number of the choice that an index picks, from 0. */
  public int place(long index) {
    return (int) Math.max(0, Math.min(index - first, length - 1));
  }

  @Override
  public boolean givesTruth() {
    return false;
  }

  @Override
  public BigInteger exactValue(BigInteger[] arguments) {
    BigInteger last = BigInteger.valueOf(first + length - 1);
    return arguments[1 + place(arguments[0].min(last).max(BigInteger.valueOf(first)).longValue())];
  }

  @Override
  public long value(long[] arguments) {
    return arguments[1 + place(arguments[0])];
  }

  @Override
  public Term decompose(List<Term> arguments) {
    Term clamped =
        Terms.of(
                Terms.of(arguments.get(0), Term.constant(first + length - 1)).min(),
                Term.constant(first))
            .max();
    return Aggregation.SUM.of(
        IntStream.range(0, length)
            .mapToObj(i -> clamped.equalTo(Term.constant(first + i)).times(arguments.get(1 + i)))
            .toList());
  }

  @Override
  public void bound(Box box) {
    long low = Interval.INFINITY;
    long high = -Interval.INFINITY;
    for (int i = place(box.argument(0).low()); i <= place(box.argument(0).high()); i++) {
      low = Math.min(low, box.argument(1 + i).low());
      high = Math.max(high, box.argument(1 + i).high());
    }
    box.narrows(box.between(low, high));
  }
}
