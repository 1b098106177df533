package dev.csp.internal.constraints.binpacking;

import dev.csp.internal.base.Assignment;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.Linear;
import dev.csp.internal.flat.LinearSum;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Linear constraints that each weigh the items with one value, with one weight for each item. */
final class Packing {
  /**
   * The constraint of one value: {@code load + rest <= 0}, or an equation.
   *
   * @param weights for each item, as a variable of the model
   */
  record Bin(long value, Map<Integer, Long> weights, Linear row, LinearSum rest) {
    /** Null unless the row has two or more tests for one value, and none for another. */
    static @Nullable Bin of(Linear written, FlatModel model) {
      Map<Integer, Long> weights = new LinkedHashMap<>();
      LinearSum.Builder rest = new LinearSum.Builder().addConstant(written.sum().constant());
      long value = 0;
      for (int i = 0; i < written.sum().length(); i++) {
        int variable = written.arguments()[i];
        Assignment test = testOf(variable, Linear.Relation.EQUAL, model);
        if (test == null) {
          rest.add(written.sum().coefficients()[i], variable);
        } else if (!weights.isEmpty() && test.value() != value) {
          return null;
        } else {
          value = test.value();
          weights.merge(test.variable(), written.sum().coefficients()[i], Long::sum);
        }
      }
      if (weights.size() < 2) {
        return null;
      }
      boolean isTurned =
          written.relation() == Linear.Relation.EQUAL && weights.values().iterator().next() < 0;
      return isTurned
          ? of(new Linear(written.sum().negated(), written.relation()), model)
          : new Bin(value, weights, written, rest.build());
    }
  }

  final Map<Long, Bin> bins = new TreeMap<>();
  final Map<Integer, Long> weights = new LinkedHashMap<>();

  /**
   * The variable and the value that a defined variable compares; null if it does something else.
   */
  static @Nullable Assignment testOf(int variable, Linear.Relation relation, FlatModel model) {
    return (model.definition(variable) instanceof Linear test
            && test.relation() == relation
            && test.sum().length() == 1
            && test.sum().coefficients()[0] == 1)
        ? new Assignment(test.arguments()[0], -test.sum().constant())
        : null;
  }

  /** Takes a bin if its value is new and its weights agree, and says whether it has. */
  boolean offer(Bin bin) {
    if (bins.containsKey(bin.value)) {
      return false;
    }
    for (Map.Entry<Integer, Long> item : bin.weights.entrySet()) {
      if (!item.getValue().equals(weights.getOrDefault(item.getKey(), item.getValue()))) {
        return false;
      }
    }
    bins.put(bin.value, bin);
    weights.putAll(bin.weights);
    return true;
  }

  /** Whether each item is weighed in some bin, whatever its value is. */
  boolean isComplete(FlatModel model) {
    for (int item : weights.keySet()) {
      if (model.domain(item).size() > bins.size()) {
        return false;
      }
      for (long value : model.domain(item).toArray()) {
        Bin bin = bins.get(value);
        if (bin == null || !bin.weights.containsKey(item)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether all weights are positive, and each rest is a number, which is minus a capacity. */
  boolean hasFixedCapacities() {
    return weights.values().stream().allMatch(weight -> weight > 0 && weight <= Integer.MAX_VALUE)
        && bins.values().stream()
            .allMatch(
                bin ->
                    bin.rest.length() == 0 && Math.abs(bin.rest.constant()) <= Integer.MAX_VALUE);
  }

  /**
   * With fixed capacities, a lower bound on the bins in use: the largest that hold the total, or
   * the bound L2 of Martello and Toth (1990), which sees that large items cannot share.
   */
  long leastBins() {
    long[] capacities =
        bins.values().stream().mapToLong(bin -> -bin.rest.constant()).sorted().toArray();
    long[] sizes = weights.values().stream().mapToLong(Long::longValue).toArray();
    int least = 0;
    for (long left = LongStream.of(sizes).sum(); left > 0 && least < capacities.length; ) {
      left -= capacities[capacities.length - ++least];
    }
    long largest = Math.max(1, capacities[capacities.length - 1]);
    return LongStream.of(sizes)
        .map(size -> Math.min(size, largest / 2))
        .distinct()
        .map(smallest -> binsFor(sizes, smallest, largest))
        .reduce(least, Math::max);
  }

  /** Leaves out the items below a size. An item that leaves no room for that size fills its bin. */
  private static long binsFor(long[] sizes, long smallest, long capacity) {
    long large = 0;
    long volume = 0;
    for (long size : sizes) {
      large += 2 * size > capacity ? 1 : 0;
      volume += size > capacity - smallest ? capacity : size >= smallest ? size : 0;
    }
    return Math.max(large, (volume + capacity - 1) / capacity);
  }
}
