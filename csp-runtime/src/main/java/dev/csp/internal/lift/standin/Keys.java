package dev.csp.internal.lift.standin;

/** Numbers the keys that a set or a map has met, on whichever path. */
public final class Keys {
  /** Numbers each value that a key may have. Gives -1 if there would be more than a limit. */
  native int numberOf(Object key, int maxValues);

  native int count();

  native Object key(int number);

  /** The numbers, in the order of a HashMap that has all the keys. */
  native int[] inHashOrder();
}
