package dev.csp.internal.lift.standin;

import java.lang.reflect.Array;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Stands in for the static methods of the four kinds of stream. */
@SuppressWarnings("ShortCircuitBoolean") // A jump on an unknown would split the path.
final class Streams {
  private Streams() {}

  /** Hands the elements of any array to a sink. */
  static boolean feed(Object array, Pipeline.Sink sink) {
    return feed(array, 0, Array.getLength(array), sink);
  }

  static boolean feed(Object array, int from, int to, Pipeline.Sink sink) {
    for (int i = from; i < to; i++) {
      if (!sink.accept(Array.get(array, i))) {
        return false;
      }
    }
    return true;
  }

  static Pipeline streamOf(Object... elements) {
    return new Pipeline(sink -> feed(elements, sink));
  }

  static Pipeline streamOfNullable(@Nullable Object element) {
    return new Pipeline(sink -> element == null || sink.accept(element));
  }

  static Pipeline streamEmpty() {
    return new Pipeline(sink -> true);
  }

  static Pipeline streamRange(long from, long to, Class<?> type) {
    return new Pipeline(
        sink -> {
          for (long value = from; value < to; value++) {
            if (!sink.accept(type == IntStream.class ? (Object) (int) value : (Object) value)) {
              return false;
            }
          }
          return true;
        });
  }

  static Pipeline streamRangeClosed(long from, long last, Class<?> type) {
    return streamRange(from, last + 1, type);
  }

  static Pipeline streamConcat(Object first, Object second) {
    return new Pipeline(
        sink -> Pipeline.of(first).source.feed(sink) && Pipeline.of(second).source.feed(sink));
  }

  static Pipeline streamIterate(Object seed, Object next) {
    return streamIterate(seed, (Predicate<Object>) element -> true, next);
  }

  static Pipeline streamIterate(Object seed, Object goesOn, Object next) {
    return new Pipeline(
        sink -> {
          Object element = seed;
          while (true) {
            // One exit for both tests: one that always passed would count as nearing the end.
            boolean hasElement = Unknowns.test(goesOn, element);
            boolean wantsMore = !hasElement || sink.accept(element);
            if (!(hasElement & wantsMore)) {
              return wantsMore;
            }
            element = Unknowns.apply(next, element);
          }
        });
  }

  static Pipeline streamGenerate(Object supplier) {
    return new Pipeline(
        sink -> {
          boolean wantsMore = true;
          while (wantsMore) {
            wantsMore = sink.accept(Unknowns.apply(supplier));
          }
          return false;
        });
  }
}
