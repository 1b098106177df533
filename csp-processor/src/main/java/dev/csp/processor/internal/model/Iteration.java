package dev.csp.processor.internal.model;

import java.util.List;
import java.util.stream.IntStream;

/** The values that a loop runs over. All are data. */
public sealed interface Iteration {
  Iteration map(Rewriter rewriter);

  /** The spans between the first and the last index of each dimension. */
  static List<Iteration> spans(List<Expr> ends) {
    return IntStream.range(0, ends.size() / 2)
        .<Iteration>mapToObj(i -> new Span(ends.get(2 * i), ends.get(2 * i + 1)))
        .toList();
  }

  /**
   * The members of a set, rising. All values of an enumeration from the data may be very many, so
   * they are not listed.
   */
  static Iteration over(IntegerSet set) {
    return (set.type().isGiven() && set.isRange())
        ? new Span(set.end(0), set.end(1))
        : new Members(set);
  }

  /** The integers from one to another. */
  record Span(Expr first, Expr last) implements Iteration {
    @Override
    public Iteration map(Rewriter rewriter) {
      return new Span(rewriter.expression(first), rewriter.expression(last));
    }
  }

  /** The values of a list, in its order. */
  record Listed(List<Item> items) implements Iteration {
    @Override
    public Iteration map(Rewriter rewriter) {
      return new Listed(rewriter.items(items, true));
    }
  }

  /** The members of a set, rising. */
  record Members(IntegerSet set) implements Iteration {
    @Override
    public Iteration map(Rewriter rewriter) {
      return new Members(set.map(rewriter));
    }
  }
}
