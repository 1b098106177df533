package dev.csp.internal.model;

import dev.csp.internal.base.Deadline;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.LongUnaryOperator;

/** The loops that are running while a network is built, so that a fault can name their values. */
final class Loops {
  private final Deadline deadline;
  private final List<Loop> running = new ArrayList<>();

  Loops(Deadline deadline) {
    this.deadline = deadline;
  }

  Iterable<Long> over(String name, ValueType type, long count, LongUnaryOperator values) {
    return () -> {
      Loop loop = new Loop(name, type, count, values);
      running.add(loop);
      return loop;
    };
  }

  int depth() {
    return running.size();
  }

  void unwindTo(int depth) {
    running.subList(depth, running.size()).clear();
  }

  /** As in {@code i = 1, j = 4} between two texts, or nothing outside all loops. */
  String values(String before, String after) {
    StringJoiner text = new StringJoiner(", ", before, after).setEmptyValue("");
    for (Loop loop : running) {
      text.add(loop.name + " = " + loop.type.text(loop.value));
    }
    return text.toString();
  }

  private final class Loop implements Iterator<Long> {
    private final String name;
    private final ValueType type;
    private final long count;
    private final LongUnaryOperator values;
    private long position;
    private long value;

    Loop(String name, ValueType type, long count, LongUnaryOperator values) {
      this.name = name;
      this.type = type;
      this.count = count;
      this.values = values;
    }

    @Override
    public boolean hasNext() {
      if (position < count) {
        return true;
      }
      running.remove(this);
      return false;
    }

    @Override
    public Long next() {
      deadline.tick();
      value = values.applyAsLong(position++);
      return value;
    }
  }
}
