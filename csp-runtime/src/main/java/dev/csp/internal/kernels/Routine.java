package dev.csp.internal.kernels;

import dev.csp.internal.base.Arithmetic;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The code of one stage: some calls, a loop of calls that runs while the last one is true, and some
 * more calls. Each is to a static method of {@link Steps}, {@link Arithmetic} or {@link Frames},
 * and gets the data or the frames first if it takes an array.
 */
record Routine(List<Call> before, List<Call> loop, List<Call> after, int localCount) {
  /** The locals of a method are numbered in one byte, and a long takes two. */
  static final int MAX_LOCALS = 126;

  /** With more, a method would pass the size at which HotSpot stops compiling. */
  static final int MAX_CALLS = 400;

  private static final Map<String, Method> METHODS =
      Stream.of(Steps.class, Frames.class, Arithmetic.class)
          .flatMap(owner -> Stream.of(owner.getDeclaredMethods()))
          .filter(method -> !method.isSynthetic())
          .collect(Collectors.toMap(Method::getName, method -> method, (first, second) -> first));

  /** A long. */
  sealed interface Operand {}

  record Local(int number) implements Operand {}

  record Constant(long value) implements Operand {}

  /** The result is null unless the method returns a long. */
  record Call(@Nullable Local result, String name, List<Operand> operands) {
    /** A shrinker such as ProGuard removes or renames the steps, which no code refers to. */
    Method method() throws NoSuchMethodException {
      Method method = METHODS.get(name);
      if (method == null) {
        throw new NoSuchMethodException(name);
      }
      return method;
    }
  }
}
