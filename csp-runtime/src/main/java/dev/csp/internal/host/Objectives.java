package dev.csp.internal.host;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Interval;
import dev.csp.internal.model.Data;
import dev.csp.internal.model.Levels;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Objective;
import dev.csp.internal.model.Ranges;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The objective methods of one run, which add up within each level. */
final class Objectives {
  /** A method's place in the whole. The weight is negative for one that is maximised. */
  record Part(ModelMethod method, int level, long weight, boolean maximizes) {}

  private final List<Part> parts = new ArrayList<>();
  private final Map<ModelMethod, Term> terms = new HashMap<>();
  private final Set<ModelMethod> called = new HashSet<>();

  /** The magnitude below which the value of a method that is called must stay. */
  private volatile long limit = 1L << Levels.MAX_BITS;

  void add(Part part) {
    parts.add(part);
  }

  void setValue(ModelMethod method, Term value, boolean isCalled) {
    terms.put(method, value);
    if (isCalled) {
      called.add(method);
    }
  }

  long limit() {
    return limit;
  }

  /** A sole method is maximised as it stands. Among several, a maximum counts negatively. */
  private boolean maximizes() {
    return parts.size() == 1 && parts.get(0).maximizes;
  }

  private int[] levels() {
    return parts.stream().mapToInt(Part::level).distinct().sorted().toArray();
  }

  /** Gives a network its objective, once each method has a value. */
  void post(Network network) {
    if (parts.isEmpty() || terms.size() < parts.size()) {
      return;
    }
    if (!called.isEmpty()) {
      limit = limitOfCalls(network);
    }
    network.optimise(sums(terms::get), maximizes(), !called.isEmpty());
  }

  /**
   * Nothing is known of a called method's range, so the levels that have one share the bits that
   * the others leave.
   */
  private long limitOfCalls(Network network) {
    int[] levels = levels();
    Ranges ranges = Ranges.over(network.domains()::get);
    double bits = levels.length == 1 ? Levels.MAX_BITS + 1 : Levels.MAX_BITS - 1;
    int open = 0;
    long heaviest = 1;
    for (int level : levels) {
      List<Part> own = parts.stream().filter(part -> part.level == level).toList();
      if (own.stream().anyMatch(part -> called.contains(part.method))) {
        open++;
        heaviest = Math.max(heaviest, own.stream().mapToLong(part -> Math.abs(part.weight)).sum());
      } else {
        Interval range = ranges.of(sumOf(level, terms::get));
        bits -= Math.log((double) range.high() - (double) range.low() + 1) / Math.log(2);
      }
    }
    return Math.max(1, (1L << Math.max(0, (int) (bits / open) - 1)) / heaviest);
  }

  /** The term of each level, given that of each method. */
  private List<Term> sums(Function<ModelMethod, @Nullable Term> values) {
    return IntStream.of(levels()).mapToObj(level -> sumOf(level, values)).toList();
  }

  private Term sumOf(int level, Function<ModelMethod, @Nullable Term> values) {
    Terms sum = new Terms();
    for (Part part : parts) {
      if (part.level == level) {
        Term value = requireNonNull(values.apply(part.method));
        long factor = maximizes() ? -part.weight : part.weight;
        sum.add(factor == 1 ? value : Term.constant(factor).times(value));
      }
    }
    return sum.sum();
  }

  /** The value of each level, given that of each method. */
  List<Long> valuesOf(ToLongFunction<ModelMethod> values) {
    return sums(method -> Term.constant(values.applyAsLong(method))).stream()
        .map(Data::valueOf)
        .toList();
  }

  /** The cost of an objective that this has posted, given the value of each method. */
  long costOf(Objective objective, ToLongFunction<ModelMethod> values) {
    long joined =
        Data.valueOf(
            objective.levels().join(sums(method -> Term.constant(values.applyAsLong(method)))));
    return objective.maximizes() ? -joined : joined;
  }

  /** What one more of a method's value adds to that cost. */
  long factorOf(Objective objective, ModelMethod method) {
    return parts.stream()
        .filter(part -> part.method == method)
        .mapToLong(
            part ->
                part.weight * objective.levels().unitOf(Arrays.binarySearch(levels(), part.level)))
        .sum();
  }
}
