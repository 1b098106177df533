package dev.csp.internal.lift.standin;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;

/** Stands in for Collectors. A collector is a function of a whole stream. */
final class Collecting {
  interface Gathering {
    Object collect(Pipeline elements);
  }

  private Collecting() {}

  static Gathering toList() {
    return elements -> elements.addTo(new ArrayList<>());
  }

  static Gathering toUnmodifiableList() {
    return toList();
  }

  static Gathering toSet() {
    return elements -> elements.addTo(new HashSet<>());
  }

  static Gathering toUnmodifiableSet() {
    return toSet();
  }

  static Gathering toCollection(Supplier<Collection<Object>> factory) {
    return elements -> elements.addTo(factory.get());
  }

  static Gathering counting() {
    return Pipeline::count;
  }

  static Gathering summingInt(Object function) {
    return elements -> elements.map(function).sum(int.class);
  }

  static Gathering summingLong(Object function) {
    return elements -> elements.map(function).sum(long.class);
  }

  static Gathering summingDouble(Object function) {
    return elements -> elements.map(function).sum(double.class);
  }

  static Gathering averagingInt(Object function) {
    return elements -> elements.map(function).average().orElse(0);
  }

  static Gathering averagingLong(Object function) {
    return averagingInt(function);
  }

  static Gathering averagingDouble(Object function) {
    return averagingInt(function);
  }

  static Gathering summarizingInt(Object function) {
    return elements -> elements.map(function).summaryStatistics(IntSummaryStatistics.class);
  }

  static Gathering summarizingLong(Object function) {
    return elements -> elements.map(function).summaryStatistics(LongSummaryStatistics.class);
  }

  static Gathering maxBy(Comparator<Object> comparator) {
    return elements -> elements.max(comparator);
  }

  static Gathering minBy(Comparator<Object> comparator) {
    return elements -> elements.min(comparator);
  }

  static Gathering reducing(Object function) {
    return elements -> elements.reduce(function, Optional.class);
  }

  static Gathering reducing(Object identity, Object function) {
    return elements -> elements.reduce(identity, function);
  }

  static Gathering reducing(Object identity, Object mapper, Object function) {
    return elements -> elements.map(mapper).reduce(identity, function);
  }

  static Gathering mapping(Object function, Object downstream) {
    return elements -> elements.map(function).collect(downstream);
  }

  static Gathering flatMapping(Object function, Object downstream) {
    return elements -> elements.flatMap(function).collect(downstream);
  }

  static Gathering filtering(Object predicate, Object downstream) {
    return elements -> elements.filter(predicate).collect(downstream);
  }

  static Gathering collectingAndThen(Object downstream, Object finisher) {
    return elements -> Unknowns.apply(finisher, elements.collect(downstream));
  }

  static Gathering teeing(Object first, Object second, Object merger) {
    return elements -> {
      Pipeline all = Pipeline.over(elements.toList());
      return Unknowns.apply(merger, all.collect(first), all.collect(second));
    };
  }

  static Gathering joining() {
    return joining("");
  }

  static Gathering joining(CharSequence separator) {
    return elements -> joined(elements, separator);
  }

  static Gathering joining(CharSequence separator, CharSequence prefix, CharSequence suffix) {
    return elements -> prefix + joined(elements, separator) + suffix;
  }

  static String joined(Pipeline elements, CharSequence separator) {
    String[] text = {"", ""};
    elements.each(
        element -> {
          text[0] = text[0] + text[1] + element;
          text[1] = separator.toString();
        });
    return text[0];
  }

  static Gathering toMap(Object keyOf, Object valueOf) {
    return toMap(
        keyOf,
        valueOf,
        (first, second) -> {
          throw new IllegalStateException();
        });
  }

  static Gathering toUnmodifiableMap(Object keyOf, Object valueOf) {
    return toMap(keyOf, valueOf);
  }

  static Gathering toMap(Object keyOf, Object valueOf, BinaryOperator<Object> merger) {
    return toMap(keyOf, valueOf, merger, HashMap::new);
  }

  static Gathering toMap(
      Object keyOf,
      Object valueOf,
      BinaryOperator<Object> merger,
      Supplier<Map<Object, Object>> factory) {
    return elements -> {
      Map<Object, Object> map = factory.get();
      elements.each(
          element ->
              map.merge(
                  Unknowns.apply(keyOf, element),
                  requireNonNull(Unknowns.apply(valueOf, element)),
                  merger));
      return map;
    };
  }

  static Gathering groupingBy(Object keyOf) {
    return groupingBy(keyOf, toList());
  }

  static Gathering groupingBy(Object keyOf, Object downstream) {
    return groupingBy(keyOf, HashMap::new, downstream);
  }

  static Gathering groupingBy(
      Object keyOf, Supplier<Map<Object, Object>> factory, Object downstream) {
    return elements -> {
      Map<Object, Object> result = factory.get();
      Map<Object, GuardedList> groups =
          result instanceof LinkedHashMap
              ? new LinkedHashMap<>()
              : result instanceof TreeMap<Object, Object> tree
                  ? new TreeMap<>(tree.comparator())
                  : new HashMap<>();
      elements.each(
          element ->
              groups
                  .computeIfAbsent(
                      requireNonNull(Unknowns.apply(keyOf, element)), key -> new GuardedList())
                  .add(element));
      groups.forEach((key, group) -> result.put(key, group.collect(downstream)));
      return result;
    };
  }

  static Gathering partitioningBy(Object predicate) {
    return partitioningBy(predicate, toList());
  }

  static Gathering partitioningBy(Object predicate, Object downstream) {
    return elements -> {
      GuardedList passing = new GuardedList();
      GuardedList failing = new GuardedList();
      elements.each(
          element -> {
            if (Unknowns.test(predicate, element)) {
              passing.add(element);
            } else {
              failing.add(element);
            }
          });
      Map<Object, Object> parts = new TreeMap<>();
      parts.put(false, failing.collect(downstream));
      parts.put(true, passing.collect(downstream));
      return parts;
    };
  }
}
