package dev.csp.internal.fd.search;

import dev.csp.internal.base.LongList;
import dev.csp.internal.fd.plan.Plan;
import dev.csp.internal.fd.propagation.Propagator;
import dev.csp.internal.fd.propagation.Wiring;
import dev.csp.internal.fd.state.Store;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The graph of the open variables, in which each constraint is a node beside its variables. */
final class Components {
  private final Store store;
  private final int variableCount;

  /** Whether a domain may not show all that its fixed neighbours rule out, even with bits. */
  private final boolean isTextbook;

  /** Variables come first. A binary constraint is a plain edge. */
  private final int[][] neighbours;

  private final List<Propagator> propagators;

  private final int[] seen;
  private final int[] order;
  private final int[] lowest;
  private final int[] sizes;
  private final int[] cutOff;
  private final int[] largestPart;
  private final int[] nextEdge;
  private final int[] path;
  private int stamp;

  Components(Plan plan, Store store) {
    this.store = store;
    variableCount = plan.layout().variableCount();
    isTextbook = plan.extras().isTextbook();
    Wiring.Graph graph = plan.wiring().graph();
    neighbours = graph.neighbours();
    propagators = graph.propagators();
    seen = new int[neighbours.length];
    order = seen.clone();
    lowest = seen.clone();
    sizes = seen.clone();
    cutOff = seen.clone();
    largestPart = seen.clone();
    nextEdge = seen.clone();
    path = seen.clone();
  }

  /** A connected set of open variables, rising. */
  static final class Part {
    final int[] variables;

    /** The variable without which the largest piece is smallest, and that piece's size. */
    int pivot = -1;

    int largestPiece;

    Part(int[] variables) {
      this.variables = variables;
      largestPiece = variables.length - 1;
    }
  }

  /** The parts that the open ones among some variables fall into, the smallest first. */
  List<Part> split(int[] variables, int visibleCount) {
    stamp++;
    List<Part> parts = new ArrayList<>();
    for (int variable : variables) {
      if (seen[variable] != stamp && !store.isFixed(variable)) {
        Part part = new Part(explore(variable));
        for (int member : part.variables) {
          int piece = Math.max(largestPart[member], part.variables.length - 1 - cutOff[member]);
          if (member < visibleCount && piece < part.largestPiece) {
            part.pivot = member;
            part.largestPiece = piece;
          }
        }
        parts.add(part);
      }
    }
    parts.sort(Comparator.comparingInt(part -> part.variables.length));
    return parts;
  }

  /**
   * All that a part's count depends on: its domains, and what its constraints keep of their fixed
   * variables. The part's variables come first, since they say what each later number means.
   */
  LongBuffer signature(Part part) {
    stamp++;
    LongList signature = new LongList();
    signature.add(part.variables.length);
    for (int variable : part.variables) {
      signature.add(variable);
    }
    for (int variable : part.variables) {
      if (store.isWord(variable)) {
        signature.add(store.word(variable));
      } else {
        long[] ends = store.domain(variable).ends();
        signature.add(ends.length);
        LongStream.of(ends).forEach(signature::add);
      }
      for (int constraint : neighbours[variable]) {
        if (constraint >= variableCount && seen[constraint] != stamp) {
          seen[constraint] = stamp;
          propagators.get(constraint - variableCount).addResidue(store, signature);
        }
      }
      for (int other :
          (store.hasBits(variable) && !isTextbook) ? new int[0] : neighbours[variable]) {
        signature.add(
            (other < variableCount && store.isFixed(other)) ? store.min(other) : Long.MIN_VALUE);
      }
    }
    return LongBuffer.wrap(Arrays.copyOf(signature.items, signature.size));
  }

  /** A depth-first walk that also finds what each articulation point cuts off (Tarjan, 1972). */
  private int[] explore(int start) {
    IntStream.Builder found = IntStream.builder();
    int time = 0;
    int depth = 0;
    visit(start, time++, found);
    path[0] = start;
    while (depth >= 0) {
      int node = path[depth];
      if (nextEdge[node] < neighbours[node].length) {
        int next = neighbours[node][nextEdge[node]++];
        if (seen[next] == stamp) {
          lowest[node] = Math.min(lowest[node], order[next]);
        } else if (next >= variableCount || !store.isFixed(next)) {
          visit(next, time++, found);
          path[++depth] = next;
        }
      } else if (--depth >= 0) {
        returnTo(path[depth], node);
      }
    }
    return found.build().sorted().toArray();
  }

  private void visit(int node, int time, IntStream.Builder found) {
    seen[node] = stamp;
    order[node] = time;
    lowest[node] = time;
    sizes[node] = node < variableCount ? 1 : 0;
    cutOff[node] = 0;
    largestPart[node] = 0;
    nextEdge[node] = 0;
    if (node < variableCount) {
      found.add(node);
    }
  }

  private void returnTo(int parent, int child) {
    lowest[parent] = Math.min(lowest[parent], lowest[child]);
    sizes[parent] += sizes[child];
    if (lowest[child] >= order[parent]) {
      cutOff[parent] += sizes[child];
      largestPart[parent] = Math.max(largestPart[parent], sizes[child]);
    }
  }
}
