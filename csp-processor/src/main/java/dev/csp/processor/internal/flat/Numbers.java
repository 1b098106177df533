package dev.csp.processor.internal.flat;

import dev.csp.internal.constraints.PackedConstraints;
import dev.csp.processor.internal.model.Item;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A growing list of ints. */
final class Numbers {
  private static final int BLOCK_BITS = 12;
  private static final int BLOCK_MASK = (1 << BLOCK_BITS) - 1;

  /** Full blocks stay where they are, so a long list is copied only once. */
  private final List<int[]> blocks = new ArrayList<>(List.of(new int[4]));

  private int size;

  void add(int value) {
    int block = size >>> BLOCK_BITS;
    if (block == blocks.size()) {
      blocks.add(new int[BLOCK_MASK + 1]);
    } else if (block == 0 && size == blocks.get(0).length) {
      blocks.set(0, Arrays.copyOf(blocks.get(0), 2 * size));
    }
    blocks.get(block)[size++ & BLOCK_MASK] = value;
  }

  int size() {
    return size;
  }

  void increment(int index) {
    blocks.get(index >>> BLOCK_BITS)[index & BLOCK_MASK]++;
  }

  void addTo(Numbers other) {
    for (int i = 0; i < size; i++) {
      other.add(get(i));
    }
  }

  Item asItem(PackedConstraints kind) {
    int[] values = new int[size];
    Arrays.setAll(values, this::get);
    return new Item.Flat(kind, values);
  }

  private int get(int index) {
    return blocks.get(index >>> BLOCK_BITS)[index & BLOCK_MASK];
  }
}
