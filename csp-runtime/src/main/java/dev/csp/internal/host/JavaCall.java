package dev.csp.internal.host;

import dev.csp.internal.arithmetic.Arithmetic;
import dev.csp.internal.arithmetic.Box;
import dev.csp.internal.arithmetic.Shape;
import java.math.BigInteger;
import java.util.stream.Stream;

/**
 * A piece of Java inside a translated constraint. Planning and propagation try it on values that
 * the method might never pass to it, so no exception escapes: each shows as an aspect.
 */
public record JavaCall<T>(Host<T> host, Aspect aspect, Body<T> body, int arity) implements Shape {
  private static final int MAX_TRIED_POINTS = 1 << 12;

  /** What a call is asked for. */
  public enum Aspect {
    /** Its int value; 0 if it throws. */
    NUMBER,
    /** Its truth value; false if it throws. */
    TRUTH,
    /** Whether it throws no exception that makes its method false. */
    DEFINED,
    /** Whether it throws any other exception. */
    THROWS
  }

  /** The code. */
  public interface Body<T> {
    long call(T instance, long[] arguments) throws Exception;
  }

  @Override
  public long value(long[] arguments) {
    T instance = host.instance();
    try {
      long result = body.call(instance, arguments);
      return switch (aspect) {
        case NUMBER, TRUTH -> result;
        case DEFINED -> 1;
        case THROWS -> 0;
      };
    } catch (ArithmeticException | IndexOutOfBoundsException meansFalse) {
      return 0;
    } catch (Exception | AssertionError | StackOverflowError other) {
      return Arithmetic.truth(aspect == Aspect.DEFINED || aspect == Aspect.THROWS);
    }
  }

  @Override
  public BigInteger exactValue(BigInteger[] arguments) {
    return BigInteger.valueOf(
        value(Stream.of(arguments).mapToLong(BigInteger::longValue).toArray()));
  }

  /** Tries every point of a small box, which gives a call in a sum its true range. */
  @Override
  public void bound(Box box) {
    double points = 1;
    long[] point = new long[arity];
    for (int i = 0; i < arity; i++) {
      point[i] = box.argument(i).low();
      points *= (double) (box.argument(i).high() - point[i] + 1);
    }
    if (points > MAX_TRIED_POINTS) {
      box.narrows(
          aspect == Aspect.NUMBER
              ? box.between(Integer.MIN_VALUE, Integer.MAX_VALUE)
              : box.between(0, 1));
      return;
    }
    long low = Long.MAX_VALUE;
    long high = Long.MIN_VALUE;
    do {
      long value = value(point);
      low = Math.min(low, value);
      high = Math.max(high, value);
    } while (step(point, box));
    box.narrows(box.between(low, high));
  }

  private static boolean step(long[] point, Box box) {
    for (int i = 0; i < point.length; i++) {
      if (point[i]++ < box.argument(i).high()) {
        return true;
      }
      point[i] = box.argument(i).low();
    }
    return false;
  }
}
