package dev.csp.internal.lcg;

import dev.csp.internal.base.LongList;
import java.util.Arrays;

/**
 * Differences {@code guard -> to >= from + gap} between views. An edge pushes its target once its
 * guard holds, and falsifies its guard once the push would fail. A cause is as weak as the literal
 * that it has to explain.
 *
 * <p>A chain of pushes carries an anchor that moves up at each power of two (Brent, 1980). A chain
 * that comes back to its anchor has gone round a cycle with a positive sum, so its guards conflict,
 * however wide the domains are.
 */
final class DifferenceEdges implements Reason {
  /**
   * An edge is its guard, what it adds to the literal of its source to get that of its target, and
   * its source.
   */
  private static final int SHIFT = 1;

  private static final int SOURCE = 2;

  long work;
  private final Trail trail;
  private final LongList edges = new LongList();

  /** The guard, the shift and the number of each edge, by its source. */
  private final ListsByView outgoing = new ListsByView();

  private final ListsByView guarded = new ListsByView();
  private final Reason blocked = this::explainBlocked;

  /** For each view, as of its last push: the chain's anchor and length. */
  private int[] anchors = new int[0];

  private int[] lengths = new int[0];

  DifferenceEdges(Trail trail) {
    this.trail = trail;
  }

  /**
   * Adds an edge and its mirror image, and returns false if they fail at once. The gap is one that
   * can matter.
   */
  boolean add(long guard, int from, int to, long gap) {
    if ((Math.max(from, to) | 1) >= anchors.length) {
      anchors = Arrays.copyOf(anchors, trail.lows.length);
      lengths = Arrays.copyOf(lengths, trail.lows.length);
    }
    return addOneWay(guard, from, to, gap) && addOneWay(guard, to ^ 1, from ^ 1, gap);
  }

  boolean propagate(long before, long after) {
    int view = BoundLiteral.view(after);
    LongList switched = guarded.get(view);
    for (int i = 0; i < switched.size; i++) {
      int edge = (int) switched.items[i];
      if (edges.items[edge] > before && edges.items[edge] <= after && !revise(edge)) {
        return false;
      }
    }
    LongList list = outgoing.get(view);
    long[] items = list.items;
    if (trail.lows[view] != after) {
      return true;
    }
    work += 2L * list.size + 10L * switched.size;
    for (int at = 0; at < list.size; at += 3) {
      long target = after + items[at + SHIFT];
      if (!trail.isTrue(target)
          && !trail.isFalse(items[at])
          && !apply((int) items[at + 2], items[at], view, target)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void explain(long literal, long hint, int event, LongList causes) {
    causes.add(edges.items[(int) hint]);
    causes.add(literal - edges.items[(int) hint + SHIFT]);
  }

  private void explainBlocked(long literal, long hint, int event, LongList causes) {
    long source = trail.lowBefore((int) edges.items[(int) hint + SOURCE], event);
    causes.add(source);
    causes.add(BoundLiteral.not(source + edges.items[(int) hint + SHIFT]));
  }

  private boolean addOneWay(long guard, int from, int to, long gap) {
    int edge = edges.size;
    long shift = BoundLiteral.of(to, 0) - BoundLiteral.of(from, 0) + gap;
    edges.add(guard, shift, from);
    outgoing.forAdding(from).add(guard, shift, edge);
    if (!trail.isTrue(guard)) {
      guarded.forAdding(BoundLiteral.view(guard)).add(edge);
    }
    return revise(edge);
  }

  private boolean revise(int edge) {
    int from = (int) edges.items[edge + SOURCE];
    long target = trail.lows[from] + edges.items[edge + SHIFT];
    return trail.isTrue(target) || apply(edge, edges.items[edge], from, target);
  }

  private boolean apply(int edge, long guard, int from, long target) {
    if (!trail.isTrue(guard)) {
      return !trail.isFalse(target) || trail.set(BoundLiteral.not(guard), blocked, edge);
    }
    int to = BoundLiteral.view(target);
    int cause = trail.latest[from];
    boolean continues = cause != Trail.NO_EVENT && trail.reasons[cause].equals(this);
    int length = continues ? lengths[from] + 1 : 1;
    int anchor = Integer.bitCount(length) == 1 ? from : anchors[from];
    if (anchor == to && closesCycle(edge, target)) {
      return false;
    }
    anchors[to] = anchor;
    lengths[to] = length;
    return trail.set(target, this, edge);
  }

  /**
   * Follows the pushes back from a new literal. If they lead to its own view, their guards are the
   * conflict.
   */
  private boolean closesCycle(int lastEdge, long target) {
    trail.conflict.clear();
    long literal = target;
    for (int edge = lastEdge; ; ) {
      trail.conflict.add(edges.items[edge]);
      literal -= edges.items[edge + SHIFT];
      if (BoundLiteral.view(literal) == BoundLiteral.view(target)) {
        return true;
      }
      int event = trail.eventOf(literal);
      if (event == Trail.NO_EVENT || !trail.reasons[event].equals(this)) {
        return false;
      }
      edge = (int) trail.hints[event];
    }
  }
}
