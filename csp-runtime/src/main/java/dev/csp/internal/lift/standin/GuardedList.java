package dev.csp.internal.lift.standin;

import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Stands in for the lists: a list of guarded elements. */
class GuardedList extends GuardedCollection implements List<Object> {
  final Slots slots = new Slots();
  private int size;

  GuardedList() {}

  /** Takes a collection to copy, or a capacity. */
  GuardedList(Object source) {
    if (source instanceof Collection<?> elements) {
      addAll(elements);
    }
  }

  static GuardedList copyOf(Iterable<?> elements) {
    GuardedList copy = new GuardedList();
    for (Object element : elements) {
      copy.add(element);
    }
    return copy;
  }

  /** Whether each slot is known to have an element, so that an index needs no search. */
  final boolean isDense() {
    return Unknowns.isKnown(size) && size == slots.end() - slots.first();
  }

  private int slotOf(int index) {
    if (index < 0 || index >= size) {
      throw new IndexOutOfBoundsException();
    }
    return isDense() ? slots.first() + index : slots.slotOf(index);
  }

  /** A call on a choice of lists is made for each list, whose elements then stay apart. */
  final Object collect(Object collector) {
    return Pipeline.over(this).collect(collector);
  }

  final Object copyInto(Object array) {
    for (int index = 0; index < Unknowns.highest(size); index++) {
      if (index < size) {
        Array.set(array, index, get(index));
      }
    }
    return array;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Object get(int index) {
    return slots.get(slotOf(index));
  }

  @Override
  public Object set(int index, Object element) {
    int slot = slotOf(index);
    Object before = slots.get(slot);
    slots.set(slot, element);
    return before;
  }

  @Override
  public boolean add(Object element) {
    slots.append(element);
    size++;
    return true;
  }

  /** The elements from the index on move to new slots at the end. */
  @Override
  public void add(int index, Object element) {
    if (index < 0 || index > size) {
      throw new IndexOutOfBoundsException();
    }
    if (Unknowns.isKnown(index) && index == 0) {
      addFirst(element);
      return;
    }
    int end = slots.end();
    slots.append(element);
    for (int slot = slots.first(), rank = 0; slot < end; slot++) {
      if (slots.has(slot) && rank++ >= index) {
        moveToEnd(slot);
      }
    }
    size++;
  }

  final void moveToEnd(int slot) {
    slots.append(slots.get(slot));
    slots.drop(slot);
  }

  @Override
  public boolean addAll(int index, Collection<?> others) {
    int next = index;
    for (Object other : copyOf(others)) {
      add(next++, other);
    }
    return next > index;
  }

  @Override
  public Object remove(int index) {
    int slot = slotOf(index);
    slots.drop(slot);
    size--;
    return slots.get(slot);
  }

  @Override
  public int indexOf(Object wanted) {
    int index = 0;
    for (Object element : this) {
      if (Objects.equals(wanted, element)) {
        return index;
      }
      index++;
    }
    return -1;
  }

  @Override
  public int lastIndexOf(Object wanted) {
    int found = -1;
    int index = 0;
    for (Object element : this) {
      found = Objects.equals(wanted, element) ? index : found;
      index++;
    }
    return found;
  }

  @Override
  public Iterator<Object> iterator() {
    return new Cursor(slots) {
      @Override
      void removeAt(int slot) {
        slots.drop(slot);
        size--;
      }
    };
  }

  @Override
  public ListIterator<Object> listIterator() {
    return listIterator(0);
  }

  @Override
  public ListIterator<Object> listIterator(int index) {
    return new Window(this, 0, size).listIterator(index);
  }

  @Override
  public List<Object> subList(int from, int to) {
    return new Window(this, 0, size).subList(from, to);
  }

  @Override
  public void replaceAll(UnaryOperator<Object> operator) {
    for (int slot = slots.first(); slot < slots.end(); slot++) {
      if (slots.has(slot)) {
        slots.set(slot, operator.apply(slots.get(slot)));
      }
    }
  }

  @Override
  public void sort(@Nullable Comparator<? super Object> comparator) {
    new Sorting(this, comparator).run();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof List<?> list) || list.size() != size) {
      return false;
    }
    boolean areEqual = true;
    for (int index = 0; index < size; index++) {
      areEqual &= Objects.equals(get(index), list.get(index));
    }
    return areEqual;
  }

  @Override
  public int hashCode() {
    int hash = 1;
    for (Object element : this) {
      hash = 31 * hash + Objects.hashCode(element);
    }
    return hash;
  }

  public List<Object> reversed() {
    GuardedList reversed = new GuardedList();
    for (Object element : this) {
      reversed.addFirst(element);
    }
    return reversed;
  }

  public Iterator<Object> descendingIterator() {
    return reversed().iterator();
  }

  public void addFirst(Object element) {
    slots.prepend(element);
    size++;
  }

  public void addLast(Object element) {
    add(element);
  }

  public Object getFirst() {
    return get(end(0));
  }

  public Object getLast() {
    return get(end(size - 1));
  }

  public Object removeFirst() {
    return remove(end(0));
  }

  public Object removeLast() {
    return remove(end(size - 1));
  }

  private int end(int index) {
    if (size == 0) {
      throw new NoSuchElementException();
    }
    return index;
  }
}
