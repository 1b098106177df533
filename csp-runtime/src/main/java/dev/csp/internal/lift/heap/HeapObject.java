package dev.csp.internal.lift.heap;

import dev.csp.internal.lift.term.Value;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An object in the lifter's own heap. Its cells show the current path, and are written through
 * {@link Paths#write}.
 */
public abstract class HeapObject implements Value {
  /** The birth of an object that every path has. */
  static final long ALWAYS = 0;

  public final Class<?> type;

  /** Objects are numbered as they are made. */
  long birth;

  @Nullable Value[] cells;

  /** How often a cell has been set. */
  int version;

  HeapObject(Class<?> type, long birth, int cellCount) {
    this.type = type;
    this.birth = birth;
    cells = new Value[cellCount];
  }

  /** What a cell holds that was never written. */
  abstract Value initial(int cell);

  public final Value get(int cell) {
    Value value = peek(cell);
    return value instanceof Deferred deferred ? deferred.read() : value;
  }

  final Value peek(int cell) {
    Value value = cell < cells.length ? cells[cell] : null;
    return value == null ? initial(cell) : value;
  }

  /** Gives a fresh object the content of another. */
  public final void setAll(HeapObject original) {
    cells = original.cells.clone();
    version++;
  }

  /** Sets a cell on every path. */
  public final void set(int cell, Value value) {
    if (cell >= cells.length) {
      cells = Arrays.copyOf(cells, Math.max(cell + 1, 2 * cells.length));
    }
    cells[cell] = value;
    version++;
  }
}
