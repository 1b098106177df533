package dev.csp.internal.constraints.circuit;

import dev.csp.internal.lcg.BoundLiteral;
import dev.csp.internal.lcg.ExplainingPropagator;
import dev.csp.internal.lcg.PropagationEngine;
import java.util.Arrays;

/**
 * Under a guard, successors that differ form one cycle at most, apart from loops. A path of fixed
 * arcs may not close while a place outside it must be visited, and a closed one leaves out all
 * others. The reason is the path (Francis and Stuckey, 2014). A run is linear.
 */
final class Subtours extends ExplainingPropagator {
  private static final int NONE = -1;

  private final long guard;
  private final int[] successors;
  private final long first;

  /** The literal of each arc, by its two places. */
  private final long[][] arcs;

  private final int[] next;
  private final boolean[] isEntered;

  /** For each place, the start of its path. */
  private final int[] paths;

  Subtours(PropagationEngine engine, long guard, int[] successors, long first, long[][] arcs) {
    super(engine);
    this.guard = guard;
    this.successors = successors;
    this.first = first;
    this.arcs = arcs;
    next = new int[successors.length];
    isEntered = new boolean[next.length];
    paths = new int[next.length];
  }

  @Override
  protected int[] views() {
    int[] views = Arrays.copyOf(bothViews(successors), 3 * next.length + 1);
    for (int place = 0; place < next.length; place++) {
      views[2 * next.length + place] = BoundLiteral.view(arcs[place][place]) ^ 1;
    }
    views[3 * next.length] = BoundLiteral.view(guard);
    return views;
  }

  @Override
  protected boolean propagate() {
    engine.spend(12L * next.length);
    if (!trail.isTrue(guard) || !readArcs()) {
      return true;
    }
    for (int start = 0; start < next.length; start++) {
      if (!isEntered[start] && next[start] != NONE && !keepOpen(start, follow(start))) {
        return false;
      }
    }
    for (int start = 0; start < next.length; start++) {
      if (paths[start] == NONE && next[start] != NONE && next[start] != start) {
        follow(start);
        return leaveOutOthers(start);
      }
    }
    return true;
  }

  /** Returns false if two arcs enter one place, which is for the alldiff to find. */
  private boolean readArcs() {
    Arrays.fill(isEntered, false);
    Arrays.fill(paths, NONE);
    for (int place = 0; place < next.length; place++) {
      next[place] =
          trail.isFixed(successors[place]) ? (int) (trail.min(successors[place]) - first) : NONE;
      if (next[place] != NONE) {
        if (isEntered[next[place]]) {
          return false;
        }
        isEntered[next[place]] = true;
      }
    }
    return true;
  }

  /** Marks a path or a cycle, makes its arcs the reason, and returns its end. */
  private int follow(int start) {
    engine.reason.clear();
    engine.reason.add(guard);
    int place = start;
    for (; paths[place] == NONE && next[place] != NONE; place = next[place]) {
      paths[place] = start;
      engine.reason.add(arcs[place][next[place]]);
    }
    paths[place] = start;
    return place;
  }

  private boolean keepOpen(int start, int end) {
    for (int place = 0; place < next.length && !trail.isFalse(arcs[end][start]); place++) {
      if (paths[place] != start && trail.isFalse(arcs[place][place])) {
        engine.reason.add(BoundLiteral.not(arcs[place][place]));
        return engine.concludeFromReason(BoundLiteral.not(arcs[end][start]));
      }
    }
    return true;
  }

  private boolean leaveOutOthers(int start) {
    for (int place = 0; place < next.length; place++) {
      if (paths[place] != start && !engine.concludeFromReason(arcs[place][place])) {
        return false;
      }
    }
    return true;
  }
}
