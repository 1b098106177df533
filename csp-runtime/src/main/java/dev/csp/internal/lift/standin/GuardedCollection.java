package dev.csp.internal.lift.standin;

import java.lang.reflect.Array;
import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Iterator;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What all collections do by way of their iterator. */
@SuppressWarnings("ShortCircuitBoolean") // A jump on an unknown would split the path.
abstract class GuardedCollection extends AbstractCollection<Object> {
  @Override
  public boolean contains(Object wanted) {
    boolean isFound = false;
    for (Object element : this) {
      isFound |= Objects.equals(wanted, element);
    }
    return isFound;
  }

  @Override
  public boolean containsAll(Collection<?> others) {
    boolean hasAll = true;
    for (Object other : others) {
      hasAll &= contains(other);
    }
    return hasAll;
  }

  @Override
  public boolean addAll(Collection<?> others) {
    boolean hasChanged = false;
    for (Object other : others == this ? GuardedList.copyOf(others) : others) {
      hasChanged |= add(other);
    }
    return hasChanged;
  }

  @Override
  public boolean removeAll(Collection<?> others) {
    return removeIf(others::contains);
  }

  @Override
  public boolean retainAll(Collection<?> others) {
    return removeIf(element -> !others.contains(element));
  }

  @Override
  public boolean removeIf(Predicate<? super Object> filter) {
    boolean hasChanged = false;
    for (Iterator<Object> rest = iterator(); rest.hasNext(); ) {
      if (filter.test(rest.next())) {
        rest.remove();
        hasChanged = true;
      }
    }
    return hasChanged;
  }

  @Override
  public void clear() {
    removeIf(element -> true);
  }

  @Override
  public void forEach(Consumer<? super Object> action) {
    for (Object element : this) {
      action.accept(element);
    }
  }

  @Override
  public Stream<Object> stream() {
    return Pipeline.over(this).asStream();
  }

  @Override
  public Stream<Object> parallelStream() {
    return stream();
  }

  @Override
  public Object[] toArray() {
    return (Object[]) GuardedList.copyOf(this).copyInto(new Object[size()]);
  }

  @Override
  @SuppressWarnings("unchecked") // The new array has the class of the given one.
  public <T> T[] toArray(T[] given) {
    boolean fits = given.length > 0 && given.length >= size();
    Object array = fits ? given : Array.newInstance(given.getClass().getComponentType(), size());
    return (T[]) GuardedList.copyOf(this).copyInto(array);
  }

  @Override
  public String toString() {
    return "[" + Collecting.joined(Pipeline.over(this), ", ") + "]";
  }

  /** The equality of sets. */
  final boolean hasSameMembersAs(@Nullable Object other) {
    return other instanceof Set<?> set && (containsAll(set) & set.containsAll(this));
  }
}
