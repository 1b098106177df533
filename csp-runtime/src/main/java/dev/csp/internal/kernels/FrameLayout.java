package dev.csp.internal.kernels;

import dev.csp.internal.base.Bits;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Says where a frame holds the cells that deeper stages read. Small cells share words, and keep
 * their places from stage to stage, so that handing them on costs one copy. No other bit is set, so
 * two nodes with the same future have the same frame.
 */
final class FrameLayout {
  /** Few wider cells would fit one word. */
  private static final int MAX_SHARED_BITS = 21;

  /** The place of a cell in a word. One that has the word to itself is stored as it is. */
  private record Field(Cell cell, int shift, int width, int lastRead) {
    long bits() {
      return Bits.range(shift, shift + width - 1L);
    }

    Cell from(Cell word) {
      return width == Long.SIZE
          ? word
          : word.shiftedDown(Cell.of(shift)).and(bits() >>> shift).plus(cell.low);
    }

    Cell inWord() {
      return width == Long.SIZE ? cell : cell.plus(-cell.low).shiftedUp(Cell.of(shift));
    }
  }

  private final Map<Cell, Integer> lastReads;
  private List<List<Field>> words = List.of();

  /** Takes the last stage that reads each cell. */
  FrameLayout(Map<Cell, Integer> lastReads) {
    this.lastReads = lastReads;
  }

  /** Tells how the next stage gets those cells of its frame that it reads. */
  void unpack(Set<Cell> read, Map<Cell, Cell> meanings) {
    for (int place = 0; place < words.size(); place++) {
      for (Field field : words.get(place)) {
        if (read.contains(field.cell)) {
          meanings.put(field.cell, field.from(wordAt(place)));
        }
      }
    }
  }

  /** Moves on past a stage that defines some cells, and returns the words that it hands on. */
  List<Cell> pack(int stage, List<Cell> defined) {
    List<List<Field>> next = new ArrayList<>();
    List<Cell> values = new ArrayList<>();
    for (int place = 0; place < words.size(); place++) {
      List<Field> kept = new ArrayList<>();
      for (Field field : words.get(place)) {
        if (field.lastRead > stage) {
          kept.add(field);
        }
      }
      if (!kept.isEmpty()) {
        next.add(kept);
        values.add(wordAt(place).and(kept.size() == words.get(place).size() ? -1 : bitsOf(kept)));
      }
    }
    words = next;
    for (Cell cell : defined) {
      if (lastRead(cell) > stage) {
        add(cell, lastRead(cell) > stage + 1, values);
      }
    }
    return values;
  }

  /** Packing a cell that only the next stage reads would cost more than it saves. */
  private void add(Cell cell, boolean lasts, List<Cell> values) {
    int needed = Bits.highest(cell.spread()) + 1;
    int width = (lasts && needed <= MAX_SHARED_BITS) ? needed : Long.SIZE;
    for (int place = 0; ; place++) {
      if (place == words.size()) {
        words.add(new ArrayList<>());
        values.add(Cell.ZERO);
      }
      long starts = startsOfGaps(bitsOf(words.get(place)), width);
      if (starts != 0) {
        Field field = new Field(cell, Bits.lowest(starts), width, lastRead(cell));
        words.get(place).add(field);
        values.set(place, values.get(place).or(field.inWord()));
        return;
      }
    }
  }

  private static long startsOfGaps(long used, int width) {
    long starts = ~used;
    for (int bit = 1; bit < width && starts != 0; bit++) {
      starts &= ~used >>> bit;
    }
    return starts;
  }

  private int lastRead(Cell cell) {
    return lastReads.getOrDefault(cell, -1);
  }

  private static long bitsOf(List<Field> fields) {
    long bits = 0;
    for (Field field : fields) {
      bits |= field.bits();
    }
    return bits;
  }

  private static Cell wordAt(int place) {
    return Frames.register(Frames.FROM).plus(place + 1L).read(Cell.Kind.FRAME_WORD);
  }
}
