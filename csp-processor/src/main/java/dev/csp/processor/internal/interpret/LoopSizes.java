package dev.csp.processor.internal.interpret;

import dev.csp.internal.network.Deadline;
import dev.csp.internal.network.Limits;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Iteration;
import dev.csp.processor.internal.model.Symbol;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToLongFunction;

/** How many values a loop gives at least, worked out without running its innermost levels. */
final class LoopSizes {
  private final ToLongFunction<Expr> values;
  private final BiConsumer<Symbol, Long> binding;

  LoopSizes(ToLongFunction<Expr> values, BiConsumer<Symbol, Long> binding) {
    this.values = values;
    this.binding = binding;
  }

  /**
   * Stops counting once it is past the limit on constraints. A loop with a filter counts as empty.
   */
  double atLeast(Item item, Deadline deadline) {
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

  private static boolean hasLoop(List<Item> items) {
    return items.stream()
        .anyMatch(
            item ->
                item instanceof Item.Loop
                    || (item instanceof Item.Statement statement && hasLoop(statement.body())));
  }
}
