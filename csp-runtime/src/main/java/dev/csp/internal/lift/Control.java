package dev.csp.internal.lift;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.lift.heap.Choice;
import dev.csp.internal.lift.heap.HeapObject;
import dev.csp.internal.lift.heap.Join;
import dev.csp.internal.lift.heap.Known;
import dev.csp.internal.lift.heap.Path;
import dev.csp.internal.lift.term.Facts;
import dev.csp.internal.lift.term.Node;
import dev.csp.internal.lift.term.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The ways in which a path forks or ends other than by a jump: exceptions, cases and results. */
final class Control {
  private final Machine machine;

  Control(Machine machine) {
    this.machine = machine;
  }

  /** A constraint method returns a value. If that is false, the path is impossible from now on. */
  void require(Node result, Frame frame) {
    Node holds = Facts.decide(machine.logic.truthOf(result));
    if (holds != Node.TRUE) {
      Node guard = holds == Node.FALSE ? machine.paths.end() : machine.paths.guard();
      Node condition = machine.logic.or(machine.logic.not(guard), holds);
      if (machine.trial != null) {
        machine.trial.requirements.add(condition);
      } else {
        machine.findings.require(condition, frame);
      }
    }
  }

  /** Leaves the current path to the real method. */
  void cutOff() {
    escape(machine.paths.end(), true);
  }

  private void escape(Node guard, boolean mayReturn) {
    if (machine.trial != null) {
      machine.trial.escapes.add(guard);
    } else {
      machine.findings.escape(guard, mayReturn);
    }
  }

  /**
   * Throws an exception on the part of the current path where a condition holds.
   *
   * @throws PathEnded if that is all of it
   */
  void raiseIf(Node condition, Class<?> type, Supplier<String> message) {
    Node throwsHere = Facts.decide(condition);
    if (throwsHere == Node.TRUE) {
      throw raise(machine.heap.newInstance(type, type), type, message);
    }
    if (throwsHere != Node.FALSE) {
      Path throwing = machine.paths.branch(throwsHere);
      Path passing = machine.paths.branch(machine.logic.not(throwsHere));
      machine.paths.enter(throwing);
      deliver(machine.heap.newInstance(type, type), type, message);
      machine.paths.enter(passing);
    }
  }

  /** Throws a NullPointerException where a reference is null. */
  void requireObject(Value reference) {
    if (!(reference instanceof HeapObject)) {
      Node isNull = machine.equality.same(reference, Known.NULL);
      if (isNull != Node.FALSE) {
        raiseIf(isNull, NullPointerException.class, () -> "a value is null");
      }
    }
  }

  /** Throws an exception on the current path. The caller throws the result. */
  PathEnded raise(Value exception, Class<?> type, Supplier<String> message) {
    deliver(exception, type, message);
    return PathEnded.SIGNAL;
  }

  /**
   * The locals of a caller do not change during a call, so the path goes straight to its handler.
   */
  private void deliver(Value exception, Class<?> type, Supplier<String> message) {
    Frame thrower = machine.interpreter.frame();
    for (Frame frame = thrower; frame != null; frame = frame.caller) {
      int handler = frame.code.handler(frame.at, type);
      if (handler >= 0) {
        @Nullable Value[] slots = Arrays.copyOf(frame.slots, frame.code.localCount + 1);
        slots[frame.code.localCount] = exception;
        frame.park(new Join.State(machine.paths.current(), slots), handler);
        return;
      }
    }
    Node guard = machine.paths.end();
    if (!ArithmeticException.class.isAssignableFrom(type)
        && !IndexOutOfBoundsException.class.isAssignableFrom(type)) {
      escape(guard, false);
    } else if (machine.trial != null) {
      machine.trial.requirements.add(machine.logic.not(guard));
    } else {
      machine.findings.fail(guard, message, requireNonNull(thrower));
    }
  }

  /** Runs a step for each option of a choice, on a path of its own, and merges the results. */
  Value split(Choice choice, LongFunction<Value> step) {
    Node index = choice.selector();
    List<Path> paths = new ArrayList<>();
    List<Long> values = new ArrayList<>();
    for (long value : index.domain().toArray()) {
      Node isPicked = machine.logic.equal(index, Node.of(value));
      if (Facts.decide(isPicked) != Node.FALSE) {
        paths.add(machine.paths.branch(isPicked, index, value));
        values.add(value);
      }
    }
    if (paths.isEmpty()) {
      machine.paths.end();
    }
    List<Join.State> results = new ArrayList<>();
    for (int i = 0; i < paths.size(); i++) {
      machine.paths.enter(paths.get(i));
      Value result = unlessEnded(step, values.get(i));
      if (result != null) {
        results.add(new Join.State(machine.paths.current(), new Value[] {result}));
      }
    }
    if (results.isEmpty()) {
      throw PathEnded.SIGNAL;
    }
    return requireNonNull(machine.join.merge(results)[0]);
  }

  /** The same for a step that takes some values, of which one is the choice. */
  Value split(Value[] values, int position, Function<Value[], Value> step) {
    Choice choice = (Choice) values[position];
    return split(
        choice,
        place -> {
          Value[] given = new Value[values.length];
          for (int i = 0; i < given.length; i++) {
            given[i] = machine.merging.given(choice.selector(), place, values[i]);
          }
          given[position] = choice.options().get((int) place);
          return step.apply(given);
        });
  }

  private static @Nullable Value unlessEnded(LongFunction<Value> step, long value) {
    try {
      return step.apply(value);
    } catch (PathEnded ended) {
      return null;
    }
  }
}
