package dev.csp.internal.model;

import dev.csp.internal.base.Arithmetic;
import dev.csp.internal.base.Box;
import dev.csp.internal.base.Exact;
import java.math.BigInteger;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * The constraint that a row of variables is some valid lists, of which one starts with some
 * objects.
 *
 * @param isWhole whether that list has no others
 */
public record Pin(SharedLists lists, int list, List<Integer> objects, boolean isWhole)
    implements Shape {
  public Term toTerm() {
    return Term.apply(this, lists.variables());
  }

  /** Takes the value of each variable of the model. */
  public boolean holds(IntToLongFunction values) {
    int[][] all = lists.read(values);
    return all != null
        && IntStream.of(all[list])
            .limit(isWhole ? Long.MAX_VALUE : objects.size())
            .boxed()
            .toList()
            .equals(objects);
  }

  @Override
  public long value(long[] arguments) {
    return Arithmetic.truth(holds(variable -> arguments[variable - lists.first()]));
  }

  @Override
  public BigInteger exactValue(BigInteger[] arguments) {
    return Exact.truth(holds(variable -> arguments[variable - lists.first()].longValue()));
  }

  @Override
  public void bound(Box box) {
    boolean isPoint =
        IntStream.range(0, lists.length())
            .allMatch(place -> box.argument(place).low() == box.argument(place).high());
    long value =
        Arithmetic.truth(
            isPoint && holds(variable -> box.argument(variable - lists.first()).low()));
    box.narrows(box.between(value, isPoint ? value : 1));
  }
}
