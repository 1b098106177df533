package dev.csp.internal.lift.heap;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.lift.term.Facts;
import dev.csp.internal.lift.term.Graph;
import dev.csp.internal.lift.term.Node;
import dev.csp.internal.lift.term.Unliftable;
import dev.csp.internal.lift.term.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The open paths of a method, and the one that runs. There is one heap: each path logs its writes,
 * and a switch undoes those of the old path and redoes those of the new.
 *
 * <p>A path that ends is taken to be impossible from then on, since its guard has become a
 * constraint. So after {@code if (bad) return false;} the guard is what it was before.
 */
public final class Paths {
  /** A path keeps its guard at each multiple of this depth, so that a long chain stays linear. */
  private static final int GUARD_KEPT_EVERY = 16;

  private final Graph graph;
  private final Path root = new Path(null, Node.TRUE, HeapObject.ALWAYS);
  private Path current = root;
  private long births = 1;
  private boolean isOnEveryPath;

  /** The birth of the oldest object that was written since it was last asked for. */
  private long oldestWritten = Long.MAX_VALUE;

  public Paths(Graph graph) {
    this.graph = graph;
    root.facts = new ArrayList<>();
  }

  public Path current() {
    return current;
  }

  /** Whether no other path is open. */
  public boolean isAlone() {
    return current == root;
  }

  /** Whether no path lies under the current one. */
  public boolean isLeaf() {
    return current.childCount == 0;
  }

  /** The birth of a new object. */
  public long nextBirth() {
    return isOnEveryPath ? HeapObject.ALWAYS : births++;
  }

  /** Whether something with this birth belongs to the current path alone. */
  public boolean owns(long birth) {
    return birth >= current.firstBirth;
  }

  /** Runs a step whose objects and writes every path has. It must not branch on an unknown. */
  public <T> T onEveryPath(Supplier<T> step) {
    boolean before = isOnEveryPath;
    isOnEveryPath = true;
    try {
      return step.get();
    } finally {
      isOnEveryPath = before;
    }
  }

  public void write(HeapObject object, int cell, Value value) {
    oldestWritten = Math.min(oldestWritten, object.birth);
    if (!isOnEveryPath && !owns(object.birth)) {
      current.writes.add(new Path.Write(object, cell, object.peek(cell), value));
    }
    object.set(cell, value);
  }

  /** Runs a step, and gives its result if it wrote only to objects that it made; else null. */
  @Nullable Value unlessWriting(Supplier<Value> step, Consumer<Value> anyway) {
    long before = oldestWritten;
    long start = births;
    oldestWritten = Long.MAX_VALUE;
    try {
      Value result = step.get();
      anyway.accept(result);
      return oldestWritten >= start ? result : null;
    } finally {
      oldestWritten = Math.min(oldestWritten, before);
    }
  }

  /** A path under the current one. Their conditions must exclude each other and cover it. */
  public Path branch(Node condition) {
    if (isOnEveryPath) {
      throw new Unliftable("it changes a collection whose elements depend on variables");
    }
    graph.spend(1);
    current.childCount++;
    return new Path(current, condition, births);
  }

  /** The same for one value of an index. */
  public Path branch(Node condition, Node index, long value) {
    Path path = branch(condition);
    path.index = index;
    path.indexValue = value;
    return path;
  }

  /** Makes a path that has none under it the current one. */
  public void enter(Path path) {
    moveTo(path);
    while (current.isImplied()) {
      Path child = current;
      current = child.parent();
      current.childCount = 0;
      requireNonNull(current.facts).addAll(requireNonNull(child.facts));
      for (Path.Write write : child.writes) {
        if (!owns(write.object().birth)) {
          current.writes.add(write);
        }
      }
    }
  }

  /** The condition of the current path. */
  public Node guard() {
    Deque<Path> chain = new ArrayDeque<>();
    Path top = current;
    for (; top.parent != null && top.guard == null; top = top.parent) {
      chain.push(top);
    }
    Node guard = top.guard == null ? Node.TRUE : top.guard;
    for (Path path : chain) {
      guard = path.isImplied() ? guard : graph.logic.and(guard, path.condition);
      path.guard = path.depth % GUARD_KEPT_EVERY == 0 ? guard : null;
    }
    return guard;
  }

  /** Ends the current path, and gives its guard. Another must be entered next. */
  public Node end() {
    Node guard = guard();
    Path path = current;
    while (path.parent != null && --path.parent.childCount == 0) {
      path = path.parent;
    }
    return guard;
  }

  /**
   * Enters a path that has the current one's assignments, and from which nothing is ever merged
   * into it.
   */
  public Path beginTrial() {
    Path trial = branch(Node.TRUE);
    current.childCount++;
    moveTo(trial);
    return trial;
  }

  /** Undoes all that was done on a trial, and goes back to the path that it began on. */
  public void endTrial(Path trial) {
    moveTo(trial.parent());
    current.childCount = 0;
  }

  /** The condition of a path under a trial, within that. */
  public Node conditionOf(Path path, Path trial) {
    Node condition = Node.TRUE;
    for (Path step = path; step != trial; step = step.parent()) {
      condition = graph.logic.and(condition, step.condition);
    }
    return condition;
  }

  /**
   * Hands on each cell that was written on the way from a trial to a path, in an object older than
   * the trial.
   */
  public void forEachWrite(Path path, Path trial, ObjIntConsumer<HeapObject> visitor) {
    for (Path step = path; step != trial.parent(); step = step.parent()) {
      for (Path.Write write : step.writes) {
        if (trial.isYoungerThan(write.object())) {
          visitor.accept(write.object(), write.cell());
        }
      }
    }
  }

  /** Takes all facts out of the nodes. */
  public void close() {
    moveTo(root);
    undo(root);
  }

  void moveTo(Path target) {
    if (target.parent == current) {
      current = target;
      redo(target);
      return;
    }
    Deque<Path> down = new ArrayDeque<>();
    Path other = target;
    while (current != other) {
      if (current.depth >= other.depth) {
        undo(current);
        current = current.parent();
      } else {
        down.push(other);
        other = other.parent();
      }
    }
    for (Path path : down) {
      redo(path);
    }
    current = target;
  }

  private static void undo(Path path) {
    for (int i = path.writes.size() - 1; i >= 0; i--) {
      Path.Write write = path.writes.get(i);
      write.object().set(write.cell(), write.before());
    }
    List<Facts.Fact> facts = requireNonNull(path.facts);
    for (int i = facts.size() - 1; i >= 0; i--) {
      facts.get(i).undo();
    }
  }

  private static void redo(Path path) {
    for (Path.Write write : path.writes) {
      write.object().set(write.cell(), write.after());
    }
    if (path.facts == null) {
      path.facts = new ArrayList<>(2);
      Facts.assume(path.condition, path.facts);
    } else {
      for (Facts.Fact fact : path.facts) {
        fact.apply();
      }
    }
  }
}
