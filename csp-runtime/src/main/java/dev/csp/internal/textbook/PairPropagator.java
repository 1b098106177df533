package dev.csp.internal.textbook;

import dev.csp.internal.fd.propagation.Propagator;
import dev.csp.internal.fd.propagation.Workspace;
import dev.csp.internal.fd.state.Store;
import dev.csp.options.ArcAlgorithm;
import java.util.Arrays;

/**
 * One binary constraint under a textbook algorithm. Without look-ahead it tests two fixed
 * variables, with forward checking it revises against a fixed one, and at arc strength a subclass
 * revises each side whose partner has changed. A subclass keeps its data in cells, which
 * backtracking restores.
 */
abstract class PairPropagator extends Propagator {
  final Relation relation;

  /** Two cells with each side's size when the other was last revised, and then the subclass's. */
  private final int firstCell;

  private final int cellsPerValue;

  PairPropagator(int[] pair, Relation relation, int firstCell, int cellsPerValue) {
    super(pair, Wake.ON_CHANGE);
    this.relation = relation;
    this.firstCell = firstCell;
    this.cellsPerValue = cellsPerValue;
    revisionsPerRun = 0;
  }

  /** The propagator of an algorithm. It needs {@link #cellsFor} reserved cells. */
  static PairPropagator of(ArcAlgorithm algorithm, int[] pair, Relation relation, int firstCell) {
    return switch (algorithm) {
      case AC3 -> new Ac3(pair, relation, firstCell);
      case AC4 -> new Ac4(pair, relation, firstCell);
      case AC6 -> new Ac6(pair, relation, firstCell);
      case AC2001 -> new Ac2001(pair, relation, firstCell);
      case AUTO, BITWISE -> new BitwiseAc(pair, relation, firstCell);
    };
  }

  static int cellsFor(ArcAlgorithm algorithm, Relation relation) {
    int perValue =
        switch (algorithm) {
          case AC4 -> Ac4.CELLS_PER_VALUE;
          case AC6 -> Ac6.CELLS_PER_VALUE;
          case AC2001 -> Ac2001.CELLS_PER_VALUE;
          case AUTO, BITWISE, AC3 -> 0;
        };
    return 2 + perValue * (relation.size(0) + relation.size(1));
  }

  /** Removes from a side the values without support; false if none is left. */
  abstract boolean revise(Store store, Workspace workspace, int side, boolean isFirstTime);

  @Override
  public final boolean propagate(Store store, Workspace workspace) {
    boolean firstIsFixed = store.isFixed(scope[0]);
    boolean secondIsFixed = store.isFixed(scope[1]);
    if (firstIsFixed && secondIsFixed) {
      return check(workspace, 0, placeOfFixed(store, 0), placeOfFixed(store, 1))
          && workspace.entailed();
    }
    if (workspace.arcs) {
      return reviseIfStale(store, workspace, 0) && reviseIfStale(store, workspace, 1);
    }
    return (workspace.looksAhead && (firstIsFixed || secondIsFixed))
        ? checkForward(store, workspace, firstIsFixed ? 1 : 0)
        : workspace.sleeps();
  }

  final boolean has(Store store, int side, int place) {
    return store.contains(scope[side], relation.values[side][place]);
  }

  final boolean remove(Store store, int side, int place) {
    return store.remove(scope[side], relation.values[side][place]);
  }

  final boolean check(Workspace workspace, int side, int place, int otherPlace) {
    workspace.checks++;
    return relation.allows(side, place, otherPlace);
  }

  /** The first support of a value from a place on, or -1. */
  final int seek(Store store, Workspace workspace, int side, int place, int from) {
    for (int other = from; other < relation.size(1 - side); other++) {
      if (has(store, 1 - side, other) && check(workspace, side, place, other)) {
        return other;
      }
    }
    return -1;
  }

  /** One of the cells that the subclass has for a value. */
  final int cell(int side, int place, int number) {
    return firstCell + 2 + cellsPerValue * (side * relation.size(0) + place) + number;
  }

  private boolean reviseIfStale(Store store, Workspace workspace, int side) {
    long seen = store.memory().get(firstCell + side);
    long size = store.size(scope[1 - side]);
    if (seen == size) {
      return true;
    }
    store.memory().set(firstCell + side, size);
    workspace.arcRevisions++;
    workspace.spend(5L * (relation.size(0) + relation.size(1)));
    return revise(store, workspace, side, seen == 0);
  }

  private boolean checkForward(Store store, Workspace workspace, int side) {
    workspace.arcRevisions++;
    int fixed = placeOfFixed(store, 1 - side);
    for (int place = 0; place < relation.size(side); place++) {
      if (has(store, side, place)
          && !check(workspace, side, place, fixed)
          && !remove(store, side, place)) {
        return false;
      }
    }
    return store.hasBits(scope[side]) ? workspace.entailed() : workspace.sleeps();
  }

  private int placeOfFixed(Store store, int side) {
    return Arrays.binarySearch(relation.values[side], store.min(scope[side]));
  }
}
