package dev.csp.internal.lift;

import dev.csp.internal.lift.code.Flow;
import dev.csp.internal.lift.heap.HeapObject;
import dev.csp.internal.lift.heap.Join;
import dev.csp.internal.lift.heap.Merging;
import dev.csp.internal.lift.heap.Path;
import dev.csp.internal.lift.heap.Paths;
import dev.csp.internal.lift.term.Node;
import dev.csp.internal.lift.term.Unliftable;
import dev.csp.internal.lift.term.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One round of a loop, run as a trial: on a copy of its frame, and on a path that is undone
 * afterwards. It keeps what the round would have done.
 */
final class Round {
  /** A local, or a cell of an object. */
  record Cell(@Nullable HeapObject object, int number) {
    @Nullable Value in(Frame frame) {
      return object == null ? frame.slots[number] : object.get(number);
    }

    void set(Frame frame, Paths paths, Value value) {
      if (object == null) {
        frame.slots[number] = value;
      } else {
        paths.write(object, number, value);
      }
    }
  }

  /**
   * A way out of the loop that does not fail a constraint.
   *
   * @param result what the method returns there; null if it goes on
   */
  record Exit(Node condition, @Nullable Value result) {}

  final List<Node> requirements = new ArrayList<>();
  final List<Node> escapes = new ArrayList<>();
  final List<Exit> exits = new ArrayList<>();

  /** The cells that it was given or has changed, each with its value at the end. */
  final Map<Cell, @Nullable Value> results = new LinkedHashMap<>();

  private final Machine machine;
  private final int head;
  private final Path trial;
  private final List<Join.State> arrivals = new ArrayList<>();
  private final Set<Cell> written = new LinkedHashSet<>();

  /**
   * Runs the round that a frame is about to begin, with other values in some cells.
   *
   * @throws Unliftable if it cannot be run so, or never comes to its end
   */
  Round(Machine machine, Frame frame, Map<Cell, Value> given) {
    this.machine = machine;
    head = frame.at;
    trial = machine.paths.beginTrial();
    machine.trial = this;
    try {
      Frame copy = new Frame(frame, this);
      given.forEach((cell, value) -> cell.set(copy, machine.paths, value));
      machine.interpreter.runTrial(copy);
      if (arrivals.isEmpty()) {
        throw new Unliftable("no path goes round");
      }
      copy.restore(machine.join.merge(arrivals));
      noteWrites();
      written.addAll(given.keySet());
      for (int local = 0; local < frame.top; local++) {
        Value before = frame.slots[local];
        Value after = copy.slots[local];
        if (before != null && (after == null || !Merging.areSame(before, after))) {
          written.add(new Cell(null, local));
        }
      }
      written.forEach(cell -> results.put(cell, cell.in(copy)));
    } finally {
      machine.trial = null;
      machine.paths.endTrial(trial);
    }
  }

  /**
   * Takes a path of its frame that is about to go on at an instruction, if that ends the round for
   * it.
   */
  boolean takes(Frame copy, int target, boolean isBackEdge) {
    Flow flow = copy.code.flow;
    if (target == head && isBackEdge) {
      arrivals.add(new Join.State(machine.paths.current(), Arrays.copyOf(copy.slots, copy.top)));
      return true;
    } else if (flow.isInLoop(target, head) || flow.isDeadEnd(target)) {
      return false;
    }
    leave(null);
    return true;
  }

  boolean isOlder(HeapObject object) {
    return trial.isYoungerThan(object);
  }

  /** The current path leaves the loop. */
  void leave(@Nullable Value result) {
    exits.add(new Exit(machine.paths.conditionOf(machine.paths.current(), trial), result));
    noteWrites();
  }

  private void noteWrites() {
    machine.paths.forEachWrite(
        machine.paths.current(), trial, (object, cell) -> written.add(new Cell(object, cell)));
  }
}
