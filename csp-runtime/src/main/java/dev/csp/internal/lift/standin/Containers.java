package dev.csp.internal.lift.standin;

import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;

/** Goes through the elements of the JVM's own collections. */
public final class Containers {
  private Containers() {}

  /** A removal has a stand-in take the collection over. */
  static Iterator<Object> iterator(Collection<?> collection) {
    return new Cursor(slotsOf(collection.toArray())) {
      private int removed;

      @Override
      void removeAt(int slot) {
        if (collection instanceof List<?> list) {
          list.remove(slot - removed++);
        } else {
          collection.remove(slots.get(slot));
        }
      }
    };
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
    return new Pipeline(sink -> Streams.feed(collection.toArray(), sink));
  }

  static Pipeline parallelStream(Collection<?> collection) {
    return stream(collection);
  }

  static Pipeline streamOf(Object[] elements) {
    return new Pipeline(sink -> Streams.feed(elements, sink));
  }

  static void forEach(Collection<?> collection, Consumer<Object> action) {
    for (Object element : collection.toArray()) {
      action.accept(element);
    }
  }

  private static Slots slotsOf(Object[] elements) {
    Slots slots = new Slots();
    for (Object element : elements) {
      slots.append(element);
    }
    return slots;
  }
}
