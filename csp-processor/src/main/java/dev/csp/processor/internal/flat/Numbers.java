package dev.csp.processor.internal.flat;

import dev.csp.internal.network.FlatConstraints;
import dev.csp.processor.internal.model.Item;
import java.util.Arrays;

/** A growing list of ints. */
final class Numbers {
  private int[] values = new int[16];
  private int size;

  void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
    }
    values[size++] = value;
  }

  int size() {
    return size;
  }

  void increment(int index) {
    values[index]++;
  }

  void addTo(Numbers other) {
    for (int i = 0; i < size; i++) {
      other.add(values[i]);
    }
  }

  Item asItem(FlatConstraints kind) {
    return new Item.Flat(kind, Arrays.copyOf(values, size));
  }
}
