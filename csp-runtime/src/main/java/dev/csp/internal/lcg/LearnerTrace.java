package dev.csp.internal.lcg;

import static java.util.stream.Collectors.joining;

import dev.csp.events.SearchEvent;
import dev.csp.internal.run.Tracer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.LongStream;

/** Tells a tracer of a learner's decisions and clauses. */
public final class LearnerTrace implements Learner.Observer {
  private final Tracer tracer;

  /** For each open level, its decision. */
  private final Deque<Long> decisions = new ArrayDeque<>();

  public LearnerTrace(Tracer tracer) {
    this.tracer = tracer;
  }

  @Override
  public void decided(long literal, int level) {
    backtrackTo(level - 1);
    decisions.push(literal);
    tell(SearchEvent.Kind.DECISION, literal);
  }

  @Override
  public void learned(long[] clause, int glue, int level) {
    String text =
        LongStream.of(clause)
            .mapToObj(
                literal ->
                    tracer.nameOf(BoundLiteral.variable(literal))
                        + " "
                        + symbol(literal)
                        + " "
                        + value(literal))
            .collect(joining(" or "));
    tracer.failed(
        -1,
        clause.length == 0
            ? "a conflict that needs no decision"
            : "a conflict, which teaches " + text);
    backtrackTo(level);
  }

  private void backtrackTo(int level) {
    while (decisions.size() > level) {
      tell(SearchEvent.Kind.BACKTRACK, decisions.pop());
    }
  }

  private void tell(SearchEvent.Kind kind, long literal) {
    tracer.tell(
        kind, decisions.size(), BoundLiteral.variable(literal), symbol(literal), value(literal));
  }

  private static String symbol(long literal) {
    return BoundLiteral.view(literal) % 2 == 0 ? ">=" : "<=";
  }

  private static long value(long literal) {
    return BoundLiteral.view(literal) % 2 == 0
        ? BoundLiteral.bound(literal)
        : -BoundLiteral.bound(literal);
  }
}
