package dev.csp.internal.lift.heap;

import dev.csp.internal.lift.term.Graph;
import dev.csp.internal.lift.term.LongOperator;
import dev.csp.internal.lift.term.Node;
import dev.csp.internal.lift.term.Value;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A double that is exactly {@code numerator / 2^scale}.
 *
 * @param hasUnsureZero whether a zero might be -0.0, which only a comparison or a sum may then use
 */
public record Scaled(Node numerator, int scale, boolean hasUnsureZero) implements Value {
  /** A double has 53 bits. */
  private static final long MAX_NUMERATOR = 1L << 53;

  /** A fraction with more binary places than this is one that was rounded, such as 0.1. */
  private static final int MAX_SCALE = 24;

  /** Null if the number might not be exact. */
  public static @Nullable Scaled of(Node numerator, int scale, boolean hasUnsureZero) {
    boolean isExact =
        scale <= MAX_SCALE && numerator.low() > -MAX_NUMERATOR && numerator.high() < MAX_NUMERATOR;
    return isExact
        ? new Scaled(numerator, scale, hasUnsureZero && numerator.domain().contains(0))
        : null;
  }

  /** Any double in this form; null if it has none. */
  public static @Nullable Scaled of(Value value, Graph graph) {
    if (value instanceof Floating known && known.number() instanceof Double number) {
      int scale = scaleOf(number);
      return scale > MAX_SCALE
          ? null
          : of(Node.of((long) Math.scalb(number, scale)), scale, number.equals(-0.0));
    }
    if (!(value instanceof Choice choice)) {
      return value instanceof Scaled scaled ? scaled : null;
    }
    Scaled[] cases = allOf(choice.cases(), graph);
    if (cases == null) {
      return null;
    }
    Node[] numerators = new Node[cases.length];
    Arrays.setAll(numerators, i -> cases[i].numerator);
    return of(
        graph.conditionals.select(choice.selector(), numerators), cases[0].scale, anyUnsure(cases));
  }

  /** Some doubles with one scale; null if there is none. */
  public static Scaled @Nullable [] allOf(Value[] values, Graph graph) {
    Scaled[] all = new Scaled[values.length];
    int scale = 0;
    for (int i = 0; i < all.length; i++) {
      Scaled scaled = of(values[i], graph);
      if (scaled == null) {
        return null;
      }
      all[i] = scaled;
      scale = Math.max(scale, scaled.scale);
    }
    for (int i = 0; i < all.length; i++) {
      Node factor = Node.of(1L << (scale - all[i].scale));
      Node numerator = graph.functions.of(LongOperator.MULTIPLY, all[i].numerator, factor);
      Scaled rescaled =
          Math.max(-all[i].numerator.low(), all[i].numerator.high())
                  >= MAX_NUMERATOR / factor.value()
              ? null
              : of(numerator, scale, all[i].hasUnsureZero);
      if (rescaled == null) {
        return null;
      }
      all[i] = rescaled;
    }
    return all;
  }

  static boolean anyUnsure(Scaled[] all) {
    for (Scaled scaled : all) {
      if (scaled.hasUnsureZero) {
        return true;
      }
    }
    return false;
  }

  private static int scaleOf(double number) {
    int scale = 0;
    while (scale <= MAX_SCALE && Math.scalb(number, scale) % 1 != 0) {
      scale++;
    }
    return scale;
  }

  public double at(long value) {
    return Math.scalb((double) value, -scale);
  }
}
