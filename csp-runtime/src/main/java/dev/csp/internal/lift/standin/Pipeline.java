package dev.csp.internal.lift.standin;

import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.BaseStream;
import java.util.stream.Collector;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for all four kinds of stream, with its elements boxed. As in the JDK, a source pushes
 * each element through all stages before the next, until a stage has had enough.
 */
@SuppressWarnings("ShortCircuitBoolean") // A jump on an unknown would split the path.
final class Pipeline {
  /** Takes an element, and says whether it wants more. */
  interface Sink {
    boolean accept(Object element);
  }

  /** Hands its elements to a sink. It returns false if the sink has stopped it. */
  interface Source {
    boolean feed(Sink sink);
  }

  final Source source;

  /** Its elements as a set, if the last stage made them distinct. */
  private @Nullable Supplier<Set<Object>> distinctElements;

  Pipeline(Source source) {
    this.source = source;
  }

  static Pipeline over(Iterable<?> elements) {
    return new Pipeline(
        sink -> {
          for (Object element : elements) {
            if (!sink.accept(element)) {
              return false;
            }
          }
          return true;
        });
  }

  /** Any stream, also a real one. */
  static Pipeline of(Object stream) {
    return (Pipeline) (Object) ((BaseStream<?, ?>) stream).sequential();
  }

  @SuppressWarnings("unchecked") // The lifter lets a stand-in pass any cast.
  Stream<Object> asStream() {
    return (Stream<Object>) (Object) this;
  }

  Pipeline filter(Object predicate) {
    return new Pipeline(
        sink -> source.feed(element -> !Unknowns.test(predicate, element) || sink.accept(element)));
  }

  Pipeline map(Object function) {
    return new Pipeline(
        sink -> source.feed(element -> sink.accept(Unknowns.apply(function, element))));
  }

  Pipeline mapToObj(Object function) {
    return map(function);
  }

  Pipeline mapToInt(Object function) {
    return map(function);
  }

  Pipeline mapToLong(Object function) {
    return map(function);
  }

  Pipeline mapToDouble(Object function) {
    return map(function);
  }

  Pipeline asLongStream() {
    return map((ToLongFunction<Number>) Number::longValue);
  }

  Pipeline asDoubleStream() {
    return map((ToDoubleFunction<Number>) Number::doubleValue);
  }

  Pipeline flatMap(Object function) {
    return new Pipeline(
        sink ->
            source.feed(
                element -> {
                  Object inner = Unknowns.apply(function, element);
                  return inner == null || of(inner).source.feed(sink);
                }));
  }

  Pipeline flatMapToInt(Object function) {
    return flatMap(function);
  }

  Pipeline flatMapToLong(Object function) {
    return flatMap(function);
  }

  Pipeline flatMapToDouble(Object function) {
    return flatMap(function);
  }

  Pipeline peek(Object action) {
    return filter(
        (Predicate<Object>)
            element -> {
              Unknowns.apply(action, element);
              return true;
            });
  }

  Pipeline boxed() {
    return this;
  }

  Pipeline sequential() {
    return this;
  }

  Pipeline parallel() {
    return this;
  }

  Pipeline unordered() {
    return this;
  }

  void close() {
    // Nothing is open.
  }

  Pipeline distinct() {
    Pipeline distinct =
        new Pipeline(sink -> filter((Predicate<Object>) new HashSet<>()::add).source.feed(sink));
    distinct.distinctElements = () -> addTo(new HashSet<>());
    return distinct;
  }

  Pipeline sorted() {
    return sorted(null);
  }

  Pipeline sorted(@Nullable Comparator<Object> comparator) {
    return new Pipeline(
        sink -> {
          GuardedList all = toList();
          all.sort(comparator);
          return over(all).source.feed(sink);
        });
  }

  Pipeline skip(long count) {
    requireNatural(count);
    return new Pipeline(
        sink -> {
          long[] seen = {0};
          return source.feed(element -> seen[0]++ < count || sink.accept(element));
        });
  }

  Pipeline limit(long count) {
    requireNatural(count);
    return new Pipeline(
        sink -> {
          long[] taken = {0};
          boolean[] wantsMore = {true};
          if (count > 0) {
            source.feed(element -> (wantsMore[0] = sink.accept(element)) & ++taken[0] < count);
          }
          return wantsMore[0];
        });
  }

  private static void requireNatural(long count) {
    if (count < 0) {
      throw new IllegalArgumentException();
    }
  }

  Pipeline takeWhile(Object predicate) {
    return new Pipeline(
        sink -> {
          boolean[] wantsMore = {true};
          source.feed(
              element ->
                  Unknowns.test(predicate, element) && (wantsMore[0] = sink.accept(element)));
          return wantsMore[0];
        });
  }

  Pipeline dropWhile(Object predicate) {
    return new Pipeline(
        sink -> {
          boolean[] isDropping = {true};
          return source.feed(
              element ->
                  (isDropping[0] = isDropping[0] && Unknowns.test(predicate, element))
                      || sink.accept(element));
        });
  }

  boolean allMatch(Object predicate) {
    return source.feed(element -> Unknowns.test(predicate, element));
  }

  boolean noneMatch(Object predicate) {
    return source.feed(element -> !Unknowns.test(predicate, element));
  }

  boolean anyMatch(Object predicate) {
    return !noneMatch(predicate);
  }

  void each(Consumer<Object> action) {
    source.feed(
        element -> {
          action.accept(element);
          return true;
        });
  }

  void forEach(Object action) {
    each(element -> Unknowns.apply(action, element));
  }

  void forEachOrdered(Object action) {
    forEach(action);
  }

  <C extends Collection<Object>> C addTo(C collection) {
    each(collection::add);
    return collection;
  }

  GuardedList toList() {
    return addTo(new GuardedList());
  }

  Iterator<Object> iterator() {
    return toList().iterator();
  }

  Object toArray(Class<?> type) {
    GuardedList all = toList();
    return all.copyInto(Array.newInstance(type.getComponentType(), all.size()));
  }

  Object toArray(IntFunction<?> generator) {
    GuardedList all = toList();
    return all.copyInto(generator.apply(all.size()));
  }

  long count() {
    if (distinctElements != null) {
      return distinctElements.get().size();
    }
    long[] count = {0};
    each(element -> count[0]++);
    return count[0];
  }

  Object sum(Class<?> type) {
    return Reductions.sum(this, type);
  }

  OptionalDouble average() {
    return Reductions.average(toList());
  }

  Object summaryStatistics(Class<?> type) {
    return Reductions.statistics(toList(), type);
  }

  Object max(Class<?> optional) {
    return Reductions.extreme(toList(), null, 1, optional);
  }

  Object min(Class<?> optional) {
    return Reductions.extreme(toList(), null, -1, optional);
  }

  Object max(Comparator<Object> comparator) {
    return Reductions.extreme(toList(), comparator, 1, Optional.class);
  }

  Object min(Comparator<Object> comparator) {
    return Reductions.extreme(toList(), comparator, -1, Optional.class);
  }

  Object findFirst(Class<?> optional) {
    Object[] found = {Unknowns.unset()};
    boolean isEmpty =
        source.feed(
            element -> {
              found[0] = element;
              return false;
            });
    return Reductions.optional(!isEmpty, found[0], optional);
  }

  Object findAny(Class<?> optional) {
    return findFirst(optional);
  }

  Object reduce(Object function, Class<?> optional) {
    Object[] result = {Unknowns.unset()};
    boolean[] hasAny = {false};
    each(
        element -> {
          result[0] = hasAny[0] ? Unknowns.apply(function, result[0], element) : element;
          hasAny[0] = true;
        });
    return Reductions.optional(hasAny[0], result[0], optional);
  }

  Object reduce(Object identity, Object function) {
    Object[] result = {identity};
    each(element -> result[0] = Unknowns.apply(function, result[0], element));
    return result[0];
  }

  Object reduce(Object identity, Object function, Object unusedCombiner) {
    return reduce(identity, function);
  }

  Object collect(Object supplier, Object accumulator, Object unusedCombiner) {
    Object container = Unknowns.apply(supplier);
    each(element -> Unknowns.apply(accumulator, container, element));
    return container;
  }

  Object collect(Object collector) {
    if (collector instanceof Collecting.Gathering gathering) {
      return gathering.collect(this);
    }
    Collector<?, ?, ?> own = (Collector<?, ?, ?>) collector;
    return Unknowns.apply(own.finisher(), collect(own.supplier(), own.accumulator(), own));
  }
}
