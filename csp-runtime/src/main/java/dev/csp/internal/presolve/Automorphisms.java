package dev.csp.internal.presolve;

import dev.csp.internal.base.Partition;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds renamings of the variables that map a {@link TermGraph}'s constraints onto each other, by
 * colour refinement and individualisation (McKay, 1981). Colours are hashes, and the search has a
 * budget, so it may miss one. It never gives a wrong one, since each is checked on the graph.
 */
final class Automorphisms {
  /** In edges visited: some milliseconds, which is enough for groups of a few dozen generators. */
  private static final long BUDGET = 2_000_000;

  /** 2^64 over the golden ratio, which spreads any bits over the highest. */
  private static final long SPREADER = 0x9E3779B97F4A7C15L;

  private final TermGraph graph;
  private final long[][] nodes;
  private final BitSet constraints;
  private final int count;

  /** What a renaming must keep of each variable, beyond its colour in the graph. */
  private final long[] marks;

  private long markCount;
  private long work;

  Automorphisms(TermGraph graph, BitSet constraints) {
    this.graph = graph;
    this.constraints = constraints;
    nodes = graph.nodes.toArray(new long[0][]);
    count = graph.variableCount;
    marks = new long[count];
  }

  boolean isSpent() {
    return work > BUDGET;
  }

  /**
   * From now on, only renamings count that keep some variables among themselves. They are of one
   * class.
   */
  void keepTogether(int... variables) {
    markCount++;
    for (int variable : variables) {
      marks[variable] = markCount;
    }
  }

  /** A number for each variable, which is equal for any two that a renaming exchanges. */
  long[] classes() {
    long[] colours = new long[count];
    for (int variable = 0; variable < count; variable++) {
      colours[variable] = mix(mix(nodes[variable][0]) + marks[variable]);
    }
    return refined(colours);
  }

  /** The variables that a group of renamings maps one to, that one included. */
  int[] orbitOf(int variable, long[] classes) {
    Partition orbits = new Partition();
    long[] source = individualised(classes, variable);
    for (int other = 0; other < count && !isSpent(); other++) {
      if (classes[other] == classes[variable] && orbits.root(other) != orbits.root(variable)) {
        int[] renaming = between(source, individualised(classes, other));
        for (int moved = 0; renaming != null && moved < count; moved++) {
          orbits.join(moved, renaming[moved]);
        }
      }
    }
    return IntStream.range(0, count)
        .filter(other -> orbits.root(other) == orbits.root(variable))
        .toArray();
  }

  /** A renaming that maps one colouring to another; null if none is found. */
  private int @Nullable [] between(long[] source, long[] target) {
    int[] renaming = matching(source, target);
    if (renaming == null || isAutomorphism(renaming)) {
      return renaming;
    }
    int open = firstAmbiguous(source);
    long[] narrower = open < 0 ? source : individualised(source, open);
    for (int other = 0; open >= 0 && other < count && !isSpent(); other++) {
      int[] found =
          target[other] == source[open] ? between(narrower, individualised(target, other)) : null;
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /**
   * Pairs variables of one colour, each with itself where it can; null if the colourings differ.
   */
  private int @Nullable [] matching(long[] source, long[] target) {
    Map<Long, Deque<Integer>> free = new HashMap<>();
    for (int variable = 0; variable < count; variable++) {
      if (source[variable] != target[variable]) {
        free.computeIfAbsent(target[variable], colour -> new ArrayDeque<>()).add(variable);
      }
    }
    int[] renaming = new int[count];
    for (int variable = 0; variable < count; variable++) {
      Deque<Integer> partners = free.get(source[variable]);
      if (source[variable] == target[variable]) {
        renaming[variable] = variable;
      } else if (partners == null || partners.isEmpty()) {
        return null;
      } else {
        renaming[variable] = partners.remove();
      }
    }
    return renaming;
  }

  private boolean isAutomorphism(int[] renaming) {
    work += 8L * nodes.length;
    for (int variable = 0; variable < count; variable++) {
      if (nodes[variable][0] != nodes[renaming[variable]][0]
          || marks[variable] != marks[renaming[variable]]) {
        return false;
      }
    }
    int[] images = graph.imagesUnder(renaming);
    return images != null && constraints.stream().allMatch(node -> constraints.get(images[node]));
  }

  /** The first variable that shares its colour with a later one; -1 if there is none. */
  private int firstAmbiguous(long[] colours) {
    Map<Long, Integer> firsts = new HashMap<>();
    for (int variable = 0; variable < count; variable++) {
      Integer first = firsts.putIfAbsent(colours[variable], variable);
      if (first != null) {
        return first;
      }
    }
    return -1;
  }

  private long[] individualised(long[] colours, int variable) {
    long[] marked = colours.clone();
    marked[variable] = mix(marked[variable] + 1);
    return refined(marked);
  }

  private long[] refined(long[] start) {
    long[] colours = start;
    for (int before = -1, now = distinct(colours); now > before && now < count; ) {
      colours = passOver(colours);
      before = now;
      now = distinct(colours);
    }
    return colours;
  }

  /** Hashes each node with its children, and then with its parents. */
  private long[] passOver(long[] colours) {
    long[] hashes = Arrays.copyOf(colours, nodes.length);
    for (int node = count; node < nodes.length; node++) {
      long[] edges = nodes[node];
      long hash = mix(edges[0]);
      for (int at = 1; at < edges.length; at++) {
        hash += mix(hashes[TermGraph.childOf(edges[at])] + (edges[at] >>> Integer.SIZE));
      }
      hashes[node] = mix(hash);
      work += edges.length;
    }
    for (int node = nodes.length - 1; node >= count; node--) {
      long[] edges = nodes[node];
      for (int at = 1; at < edges.length; at++) {
        hashes[TermGraph.childOf(edges[at])] += mix(hashes[node] - (edges[at] >>> Integer.SIZE));
      }
    }
    work += 4L * count;
    return Arrays.copyOf(hashes, count);
  }

  private static int distinct(long[] colours) {
    long[] sorted = colours.clone();
    Arrays.sort(sorted);
    int found = 0;
    for (int at = 0; at < sorted.length; at++) {
      found += (at == 0 || sorted[at] != sorted[at - 1]) ? 1 : 0;
    }
    return found;
  }

  private static long mix(long value) {
    long spread = (value + 1) * SPREADER;
    return (spread ^ spread >>> Integer.SIZE) * SPREADER;
  }
}
