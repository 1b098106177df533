package dev.csp.internal.lift.standin;

import java.lang.reflect.Array;
import java.util.AbstractList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.RandomAccess;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A part of a list or of an array, which shows its changes and passes its own on. */
final class Window extends AbstractList<Object> implements RandomAccess {
  private final Object whole;
  private final int from;
  private int size;

  Window(Object whole, int from, int to) {
    this.whole = whole;
    this.from = from;
    size = to - from;
  }

  private int placeOf(int index) {
    if (index < 0 || index >= size) {
      throw new IndexOutOfBoundsException();
    }
    return from + index;
  }

  @SuppressWarnings("unchecked") // A list of anything takes any object.
  private List<Object> list() {
    return (List<Object>) whole;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Object get(int index) {
    return whole instanceof List ? list().get(placeOf(index)) : Array.get(whole, placeOf(index));
  }

  @Override
  public Object set(int index, Object element) {
    Object before = get(index);
    if (whole instanceof List) {
      list().set(from + index, element);
    } else {
      Array.set(whole, from + index, element);
    }
    return before;
  }

  @Override
  public void add(int index, Object element) {
    list().add(from + index, element);
    size++;
  }

  @Override
  public Object remove(int index) {
    Object removed = list().remove(placeOf(index));
    size--;
    return removed;
  }

  @Override
  public List<Object> subList(int first, int end) {
    if (first < 0 || end > size) {
      throw new IndexOutOfBoundsException();
    }
    if (first > end) {
      throw new IllegalArgumentException();
    }
    return new Window(this, first, end);
  }

  @Override
  public Iterator<Object> iterator() {
    return new Cursor(copy().slots) {
      private int removed;

      @Override
      Object elementAt(int slot) {
        return get(slot - removed);
      }

      @Override
      void removeAt(int slot) {
        Window.this.remove(slot - removed++);
      }
    };
  }

  /** A slot for each place, with no element in it yet. */
  private GuardedList copy() {
    GuardedList places = new GuardedList();
    for (int index = 0; index < Unknowns.highest(size); index++) {
      if (index < size) {
        places.add(Unknowns.unset());
      }
    }
    return places;
  }

  @Override
  public Stream<Object> stream() {
    return Pipeline.over(this).asStream();
  }

  @Override
  public Object[] toArray() {
    return GuardedList.copyOf(this).toArray();
  }

  @Override
  public void sort(@Nullable Comparator<? super Object> comparator) {
    GuardedList sorted = GuardedList.copyOf(this);
    sorted.sort(comparator);
    for (int index = 0; index < size; index++) {
      set(index, sorted.get(index));
    }
  }
}
