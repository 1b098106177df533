package dev.csp.internal.host;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;

/** A list of some objects by their numbers, as the methods of a class see a list variable. */
final class ListView extends AbstractList<Object> implements RandomAccess {
  private static final int[] NONE = {};

  private final Object[] objects;
  private int[] numbers = NONE;
  private int size;

  /** It is empty at first. */
  ListView(Object[] objects) {
    this.objects = objects;
  }

  /** Shows the first few of some numbers, which are not copied. */
  ListView show(int[] shown, int length) {
    numbers = shown;
    size = length;
    return this;
  }

  @Override
  public Object get(int index) {
    return objects[numbers[Objects.checkIndex(index, size)]];
  }

  @Override
  public int size() {
    return size;
  }
}
