package dev.csp.internal.constraints.element;

import dev.csp.internal.base.Bits;
import dev.csp.internal.fd.propagation.Propagator;
import dev.csp.internal.fd.propagation.Workspace;
import dev.csp.internal.fd.state.Layout;
import dev.csp.internal.fd.state.Store;
import java.util.Arrays;

/**
 * Some {@link WordElement}s of one list. Each value that is left has a support in each of them.
 *
 * <p>Where there are many, a run first notes for each value the set of places that can hold it. One
 * word of such a set then gives the supported columns of a whole row.
 */
final class WordElementPropagator extends Propagator {
  /** For fewer elements, noting the places of the values costs more than it saves. */
  private static final int MIN_SHARING = 8;

  // About what each step takes, in nanoseconds.
  private static final int ELEMENT_WORK = 8;
  private static final int PAIR_WORK = 3;

  private final int[] list;
  private final long[] bases;
  private final WordElement[] elements;

  /** The first of the cells that have a bit for each element that holds whatever happens. */
  private final int entailedAt;

  /** The least value of the list, and how many it may have; 0 if no places are noted. */
  private final long lowest;

  private final int valueCount;

  /** The length of a set of places, with a spare word so that any 64 of them can be read. */
  private final int words;

  WordElementPropagator(
      Layout layout, int[] scope, int[] list, WordElement[] elements, int entailedAt) {
    super(scope, Wake.ON_CHANGE);
    this.list = list;
    this.elements = elements;
    this.entailedAt = entailedAt;
    bases = new long[list.length];
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (int place = 0; place < list.length; place++) {
      bases[place] = layout.base(list[place]);
      least = Math.min(least, layout.domain(list[place]).min());
      most = Math.max(most, layout.domain(list[place]).max());
    }
    lowest = least;
    valueCount =
        (elements.length >= MIN_SHARING && most - least < Long.SIZE) ? (int) (most - least + 1) : 0;
    words = Bits.wordsFor(list.length) + 1;
  }

  @Override
  protected boolean dependsOnArcs() {
    return Arrays.stream(elements).anyMatch(element -> element.row != WordElement.NO_ROW);
  }

  @Override
  public boolean propagate(Store store, Workspace workspace) {
    // With one variable open, each value that is left must be a solution, which takes a scan.
    long[] placesOfValues =
        (valueCount > 0 && hasTwoOpen(store)) ? notePlaces(store, workspace) : null;
    boolean isEntailed = true;
    boolean waitsForAFixing = true;
    long work = 0;
    for (int block = 0; block << 6 < elements.length; block++) {
      long entailed = store.memory().get(entailedAt + block);
      for (long rest = ~entailed & Bits.range(0, elements.length - 1L - (block << 6));
          rest != 0;
          rest = Bits.withoutLowest(rest)) {
        WordElement element = elements[(block << 6) + Bits.lowest(rest)];
        long rows = element.rowsIn(store);
        long columns = store.word(element.column);
        boolean areBothOpen = !Bits.hasAtMostOne(rows) && !Bits.hasAtMostOne(columns);
        boolean areBothFixed = Bits.hasAtMostOne(rows) && Bits.hasAtMostOne(columns);
        boolean lives;
        work += ELEMENT_WORK;
        if (areBothOpen && !workspace.arcs) {
          isEntailed = false;
          continue;
        } else if (placesOfValues != null && !areBothFixed && element.places.areConsecutive) {
          lives = keepSupported(store, element, placesOfValues);
          work += (long) PAIR_WORK * Long.bitCount(rows) * store.size(element.result);
        } else {
          lives = element.scan(store, list, bases);
          work += (long) PAIR_WORK * Long.bitCount(rows) * Long.bitCount(columns);
        }
        if (!lives) {
          workspace.spend(work);
          return workspace.failsBy(elements.length > 1 ? element.indices : scope);
        }
        waitsForAFixing = false;
        if (areBothFixed && store.isFixed(element.result)) {
          entailed |= Long.lowestOneBit(rest);
        } else {
          isEntailed = false;
        }
      }
      if (entailed != store.memory().get(entailedAt + block)) {
        store.memory().set(entailedAt + block, entailed);
      }
    }
    workspace.spend(work);
    return isEntailed ? workspace.entailed() : (!waitsForAFixing || workspace.sleeps());
  }

  private boolean hasTwoOpen(Store store) {
    int open = -1;
    for (int choice : list) {
      if (!store.isFixed(choice) && choice != open) {
        if (open >= 0) {
          return true;
        }
        open = choice;
      }
    }
    return false;
  }

  /** Later removals leave these sets too large, which is safe, and they wake this again. */
  private long[] notePlaces(Store store, Workspace workspace) {
    long[] sets = workspace.longs(valueCount * words);
    Arrays.fill(sets, 0, valueCount * words, 0);
    for (int place = 0; place < list.length; place++) {
      for (long rest = Bits.shift(store.word(list[place]), bases[place] - lowest);
          rest != 0;
          rest = Bits.withoutLowest(rest)) {
        sets[Bits.lowest(rest) * words + (place >>> 6)] |= 1L << place;
      }
    }
    workspace.spend((long) PAIR_WORK * list.length);
    return sets;
  }

  private boolean keepSupported(Store store, WordElement element, long[] placesOfValues) {
    long rows = element.rowsIn(store);
    long columns = store.word(element.column);
    int firstColumn = Bits.lowest(columns);
    long lead = store.layout().base(element.result) - lowest;
    long keptRows = 0;
    long keptColumns = 0;
    long keptValues = 0;
    for (long values = Bits.shift(store.word(element.result), lead) & Bits.range(0, valueCount - 1);
        values != 0;
        values = Bits.withoutLowest(values)) {
      int set = Bits.lowest(values) * words;
      long rowsOfValue = 0;
      for (long rest = rows; rest != 0; rest = Bits.withoutLowest(rest)) {
        int place = element.places.table[element.places.width * Bits.lowest(rest) + firstColumn];
        long supported = window(placesOfValues, set, place) << firstColumn & columns;
        keptColumns |= supported;
        rowsOfValue |= Long.lowestOneBit(rest) & ~Bits.allIfEmpty(supported);
      }
      keptRows |= rowsOfValue;
      keptValues |= Long.lowestOneBit(values) & ~Bits.allIfEmpty(rowsOfValue);
    }
    return element.keep(store, keptRows, keptColumns, Bits.shift(keptValues, -lead));
  }

  /** The 64 members of a set from a place on. */
  private static long window(long[] sets, int set, int place) {
    int at = set + (place >>> 6);
    return sets[at] >>> place | sets[at + 1] << 1 << ~place;
  }
}
