package dev.csp.internal.lift.standin;

/** A row of slots, each with an element or with none. All paths see the same slots. */
public final class Slots {
  native int first();

  native int end();

  /** Adds a slot, which has the element on the current path and is empty on all others. */
  native void append(Object element);

  native void prepend(Object element);

  native boolean has(int slot);

  native Object get(int slot);

  native void set(int slot, Object element);

  native void drop(int slot);

  /** The slot of the element that has so many others before it. */
  native int slotOf(int rank);

  /** How many slots the current path knows to have an element. */
  native int certainCount();
}
