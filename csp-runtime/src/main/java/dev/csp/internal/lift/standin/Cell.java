package dev.csp.internal.lift.standin;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Stands in for AtomicReference and AtomicBoolean. */
@SuppressWarnings("EqualsIncompatibleType") // The class is the one that is stood in for.
final class Cell {
  private @Nullable Object value;

  Cell() {
    value = getClass().equals(AtomicBoolean.class) ? false : null;
  }

  Cell(Object source) {
    boolean isCopy = getClass().isInstance(source);
    value =
        !isCopy
            ? source
            : source instanceof AtomicBoolean flag
                ? flag.get()
                : ((AtomicReference<?>) source).get();
  }

  @Nullable Object get() {
    return value;
  }

  void set(Object replacement) {
    value = replacement;
  }

  @Nullable Object getAndSet(Object replacement) {
    Object before = value;
    value = replacement;
    return before;
  }
}
