package dev.csp.internal.lift.heap;

import dev.csp.internal.lift.term.Value;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The options of a choice. {@link Merging#options} gives equal lists one object. */
public final class Options {
  private final List<Value> values;
  private final Set<Class<?>> classes = new LinkedHashSet<>();
  private boolean areKnown = true;

  /** The {@linkplain Heap#epoch epoch} in which none of them reached an unknown; else -1. */
  int plainIn = -1;

  Options(List<Value> values) {
    this.values = values;
    for (Value value : values) {
      areKnown &= value instanceof Known || value instanceof Floating;
      if (value instanceof Known known && known.object() != null) {
        classes.add(known.object().getClass());
      }
    }
  }

  public List<Value> values() {
    return values;
  }

  public Value get(int position) {
    return values.get(position);
  }

  /** Whether each is an object of the JVM, null or a known number. */
  public boolean areKnown() {
    return areKnown;
  }

  /** The classes of the objects of the JVM among them. */
  public Set<Class<?>> classes() {
    return classes;
  }
}
