package dev.csp.internal.lift.standin;

import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Consumer;

/** Goes through the elements of the JVM's own collections. */
public final class Containers {
  private Containers() {}

  /** A removal has a stand-in take the collection over. */
  static Iterator<Object> iterator(Collection<?> collection) {
    return new OverArray(collection);
  }

  /** It has no empty slots to skip, so it is no {@link Cursor}. */
  private static final class OverArray implements Iterator<Object> {
    private final Collection<?> collection;
    private final Object[] elements;
    private int position;
    private int removed;

    OverArray(Collection<?> collection) {
      this.collection = collection;
      elements = Unknowns.elementsOf(collection);
    }

    @Override
    public boolean hasNext() {
      return position < elements.length;
    }

    @Override
    public Object next() {
      if (position >= elements.length) {
        throw new NoSuchElementException();
      }
      return elements[position++];
    }

    @Override
    public void remove() {
      if (collection instanceof List<?> list) {
        list.remove(position - 1 - removed++);
      } else {
        collection.remove(elements[position - 1]);
      }
    }
  }

  /** Each option appends its elements on its own path, so one row of slots has them all. */
  static Iterator<Object> iteratorOfAny(Iterable<?> collection) {
    Slots all = new Slots();
    collection.forEach(all::append);
    return new Cursor(all) {
      @Override
      void removeAt(int slot) {
        throw Unknowns.unsupported("it removes from a collection that a variable picks");
      }
    };
  }

  static Pipeline stream(Collection<?> collection) {
    return streamOf(Unknowns.elementsOf(collection));
  }

  static Pipeline parallelStream(Collection<?> collection) {
    return stream(collection);
  }

  static Pipeline streamOf(Object[] elements) {
    return new Pipeline(sink -> Streams.feed(elements, sink));
  }

  static void forEach(Collection<?> collection, Consumer<Object> action) {
    for (Object element : Unknowns.elementsOf(collection)) {
      action.accept(element);
    }
  }
}
