package dev.csp.internal.lift.standin;

import java.util.Iterator;
import java.util.NoSuchElementException;

/** An iterator over slots. */
abstract class Cursor implements Iterator<Object> {
  final Slots slots;
  private int position;
  private int last;

  Cursor(Slots slots) {
    this.slots = slots;
    position = slots.first();
  }

  /** The lifter asks this before each {@code hasNext()}, and then has the slot skipped. */
  static boolean isAtEmptySlot(Object iterator) {
    return iterator instanceof Cursor cursor
        && cursor.position < cursor.slots.end()
        && !cursor.slots.has(cursor.position);
  }

  static void skip(Object iterator) {
    ((Cursor) iterator).position++;
  }

  abstract void removeAt(int slot);

  Object elementAt(int slot) {
    return slots.get(slot);
  }

  @Override
  public boolean hasNext() {
    for (int slot = position; slot < slots.end(); slot++) {
      if (slots.has(slot)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Object next() {
    for (int slot = position; slot < slots.end(); slot++) {
      if (slots.has(slot)) {
        last = slot;
        position = slot + 1;
        return elementAt(slot);
      }
    }
    throw new NoSuchElementException();
  }

  @Override
  public void remove() {
    removeAt(last);
  }
}
