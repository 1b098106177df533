package dev.csp.internal.fd.propagation;

import dev.csp.internal.base.Bits;
import dev.csp.internal.base.LongList;
import dev.csp.internal.fd.state.BlockSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Says what runs when a variable changes or is fixed. Immutable and shared by all workers. */
public final class Wiring {
  final @Nullable ForwardMasks[] forward;

  /** Each variable's arcs, those with the most conflicts first. */
  final Arc[][] arcs;

  final Propagator[] essential;
  final Propagator[] redundant;
  final BlockSet[] onFixing;
  final BlockSet[] onChange;
  final BlockSet[] redundantOnChange;
  final CycleCheck cycles;
  private final int[] degrees;

  /**
   * Connects the propagators to their variables.
   *
   * @param binaryDegrees for each variable, how many neighbours its forward masks have
   */
  public Wiring(
      @Nullable ForwardMasks[] forward,
      Arc[][] arcs,
      int[] binaryDegrees,
      List<Propagator> all,
      CycleCheck cycles) {
    this.cycles = cycles;
    this.forward = forward;
    this.arcs = arcs;
    for (Arc[] outgoing : arcs) {
      Arrays.sort(outgoing, (a, b) -> Integer.compare(b.maxConflicts, a.maxConflicts));
    }
    essential =
        all.stream().filter(p -> p.wake != Propagator.Wake.REDUNDANT).toArray(Propagator[]::new);
    redundant =
        all.stream().filter(p -> p.wake == Propagator.Wake.REDUNDANT).toArray(Propagator[]::new);
    onFixing = watchers(essential, propagator -> true);
    onChange = watchers(essential, propagator -> propagator.wake != Propagator.Wake.ON_FIXING);
    redundantOnChange = watchers(redundant, propagator -> true);
    degrees = binaryDegrees.clone();
    for (Propagator propagator : essential) {
      int constraints = propagator instanceof Disequations some ? some.size() : 1;
      for (int variable : propagator.scope) {
        degrees[variable] += constraints;
      }
    }
  }

  /** The number of constraints on a variable. */
  public int degree(int variable) {
    return degrees[variable];
  }

  /**
   * The constraints as a graph.
   *
   * @param neighbours those of each variable, and then those of each propagator that is a node
   * @param propagators those that are nodes; one on two variables is an edge
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Graph(int[][] neighbours, List<Propagator> propagators) {}

  public Graph graph() {
    List<Propagator> nodes = new ArrayList<>();
    List<LongList> neighbours = new ArrayList<>();
    for (ForwardMasks masks : forward) {
      LongList own = new LongList();
      if (masks != null) {
        masks.addNeighboursTo(own);
      }
      neighbours.add(own);
    }
    for (Propagator propagator : essential) {
      int[] scope = propagator.scope;
      if (propagator instanceof Disequations some) {
        some.partners().forEach(neighbours.get(scope[0])::add);
      } else if (scope.length == 2) {
        neighbours.get(scope[0]).add(scope[1]);
        neighbours.get(scope[1]).add(scope[0]);
      } else {
        LongList own = new LongList();
        for (int variable : scope) {
          neighbours.get(variable).add(neighbours.size());
          own.add(variable);
        }
        neighbours.add(own);
        nodes.add(propagator);
      }
    }
    int[][] graph = new int[neighbours.size()][];
    for (int node = 0; node < graph.length; node++) {
      graph[node] = neighbours.get(node).toInts();
    }
    return new Graph(graph, nodes);
  }

  /** Whether forward masks enforce every constraint. */
  public boolean isBinary() {
    return essential.length == 0;
  }

  /** Whether the only propagator is that of a linear constraint. */
  public boolean isOneSum() {
    return essential.length == 1 && essential[0] instanceof LinearPropagator;
  }

  /** Whether every constraint only says that words differ. */
  public boolean hasOnlyDifferences() {
    return isBinary() && masksAreDifferences();
  }

  /** The one propagator that there is besides differences of words; else null. */
  public @Nullable Propagator onlyBesidesDifferences() {
    return (essential.length == 1 && masksAreDifferences()) ? essential[0] : null;
  }

  private boolean masksAreDifferences() {
    for (ForwardMasks masks : forward) {
      if (masks != null && !masks.hasOnlyDifferences()) {
        return false;
      }
    }
    return true;
  }

  /** Whether {@link Strength#arcs} makes a difference. */
  public boolean hasArcs() {
    return Arrays.stream(arcs).anyMatch(outgoing -> outgoing.length > 0)
        || Arrays.stream(essential).anyMatch(Propagator::dependsOnArcs);
  }

  /** Whether {@link Strength#counting} makes a difference. */
  public boolean hasRedundant() {
    return redundant.length > 0;
  }

  /** The groups of variables whose values {@link Strength#counting} counts. */
  public int[][] countedGroups() {
    return Arrays.stream(redundant)
        .filter(Propagator::countsValues)
        .map(propagator -> propagator.scope)
        .toArray(int[][]::new);
  }

  /** The variables whose changes matter at a strength, as bits. */
  long[] watched(Strength strength) {
    long[] watched = new long[Bits.wordsFor(arcs.length)];
    for (int variable = 0; variable < arcs.length; variable++) {
      if (onChange[variable].blocks.length > 0
          || (strength.arcs() && arcs[variable].length > 0)
          || (strength.counting() && redundantOnChange[variable].blocks.length > 0)) {
        watched[variable >>> 6] |= 1L << variable;
      }
    }
    return watched;
  }

  private BlockSet[] watchers(Propagator[] propagators, Predicate<Propagator> watches) {
    int[] counts = new int[arcs.length];
    for (Propagator propagator : propagators) {
      for (int variable : watches.test(propagator) ? propagator.scope : new int[0]) {
        counts[variable]++;
      }
    }
    int[][] numbers = new int[arcs.length][];
    Arrays.setAll(numbers, variable -> new int[counts[variable]]);
    for (int number = propagators.length - 1; number >= 0; number--) {
      Propagator propagator = propagators[number];
      for (int variable : watches.test(propagator) ? propagator.scope : new int[0]) {
        numbers[variable][--counts[variable]] = number;
      }
    }
    return Arrays.stream(numbers).map(BlockSet::ofSorted).toArray(BlockSet[]::new);
  }
}
