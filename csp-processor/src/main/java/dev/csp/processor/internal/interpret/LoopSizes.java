package dev.csp.processor.internal.interpret;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Limits;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Iteration;
import dev.csp.processor.internal.model.Symbol;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.ToLongFunction;

/** Tells whether a loop gives more values than the limit, without running its innermost levels. */
final class LoopSizes {
  /**
   * A probe counts as at most {@link #MAX_WEIGHT} times the limit, and their mean must be {@link
   * #MARGIN} times it. By Chernoff's bound, a loop within the limit then has a chance below 1 in a
   * trillion of being refused.
   */
  private static final int PROBES = 1 << 16;

  private static final double MAX_WEIGHT = 64;
  private static final double MARGIN = 1.25;

  /** Probing goes on only while it costs less than a hundredth of running the loops would. */
  private static final int VALUES_PER_PROBE = 100;

  /** An outer loop's filter hides the inner loops from some probes. */
  private static final int MIN_PROBES = 16;

  private final ToLongFunction<Expr> values;
  private final BiConsumer<Symbol, Long> binding;
  private final SplittableRandom random = new SplittableRandom(0);

  /** The most combinations of loop values that a probe has stood for. */
  private double widest;

  LoopSizes(ToLongFunction<Expr> values, BiConsumer<Symbol, Long> binding) {
    this.values = values;
    this.binding = binding;
  }

  boolean isTooLong(Item.Loop loop, Deadline deadline) {
    return seemsTooLong(loop) || atLeast(loop, deadline) > Limits.CONSTRAINTS;
  }

  /** Stops counting once it is past the limit. A loop with a filter counts as empty. */
  private double atLeast(Item item, Deadline deadline) {
    if (item instanceof Item.Statement statement) {
      return atLeast(statement.body(), deadline);
    }
    if (!(item instanceof Item.Loop loop)) {
      return item instanceof Item.Single ? 1 : 0;
    }
    if (!(loop.iteration() instanceof Iteration.Span span)
        || !loop.filter().equals(Expr.Literal.of(true))) {
      return 0;
    }
    long first = values.applyAsLong(span.first());
    long last = values.applyAsLong(span.last());
    if (first > last || !hasLoop(loop.body())) {
      return first > last
          ? 0
          : (1.0 + (double) last - (double) first) * atLeast(loop.body(), deadline);
    }
    double count = 0;
    for (long value = first; value <= last && count <= Limits.CONSTRAINTS; value++) {
      deadline.tick();
      binding.accept(loop.variable(), value);
      count += atLeast(loop.body(), deadline);
    }
    return count;
  }

  private double atLeast(List<Item> items, Deadline deadline) {
    double count = 0;
    for (Item item : items) {
      count += atLeast(item, deadline);
    }
    return count;
  }

  /** Estimates the size from random paths through the loops (Knuth, 1975). */
  private boolean seemsTooLong(Item.Loop loop) {
    if (!hasLoop(loop.body()) && loop.filter().equals(Expr.Literal.of(true))) {
      return false;
    }
    double total = 0;
    for (int done = 0; done < PROBES; done++) {
      if (done >= MIN_PROBES && widest < (double) done * VALUES_PER_PROBE) {
        return false;
      }
      total += Math.min(probe(List.of(loop), 1), MAX_WEIGHT * Limits.CONSTRAINTS);
    }
    return total / PROBES > MARGIN * Limits.CONSTRAINTS;
  }

  /** Each value that it meets stands for {@code weight} values. */
  private double probe(List<Item> items, double weight) {
    widest = Math.max(widest, weight);
    double count = 0;
    for (Item item : items) {
      if (item instanceof Item.Statement statement) {
        count += probe(statement.body(), weight);
      } else if (item instanceof Item.Loop loop
          && loop.iteration() instanceof Iteration.Span span) {
        count +=
            probe(loop, values.applyAsLong(span.first()), values.applyAsLong(span.last()), weight);
      } else if (item instanceof Item.Single) {
        count += weight;
      }
    }
    return count;
  }

  private double probe(Item.Loop loop, long first, long last, double weight) {
    if (first > last || first != (int) first || last != (int) last) {
      return 0;
    }
    binding.accept(loop.variable(), random.nextLong(first, last + 1));
    boolean passes = values.applyAsLong(loop.filter()) != 0;
    return probe(passes ? loop.body() : List.of(), weight * (double) (last - first + 1));
  }

  private static boolean hasLoop(List<Item> items) {
    return items.stream()
        .anyMatch(
            item ->
                item instanceof Item.Loop
                    || (item instanceof Item.Statement statement && hasLoop(statement.body())));
  }
}
