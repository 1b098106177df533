package dev.csp.internal.local.lists;

import dev.csp.internal.base.LongList;

/**
 * Hands out some items in the order of their costs. Taking only the first few costs little more
 * than adding them all.
 */
final class Cheapest {
  private final LongList costs = new LongList();
  private final LongList items = new LongList();
  private boolean isHeap;

  void clear() {
    costs.clear();
    items.clear();
    isHeap = false;
  }

  /** All are added before any is taken. */
  void add(long item, long cost) {
    items.add(item);
    costs.add(cost);
  }

  boolean isEmpty() {
    return items.size == 0;
  }

  long take() {
    for (int place = items.size / 2 - 1; !isHeap && place >= 0; place--) {
      sink(place, items.items[place], costs.items[place]);
    }
    isHeap = true;
    long first = items.items[0];
    sink(0, items.items[--items.size], costs.items[--costs.size]);
    return first;
  }

  private void sink(int from, long item, long cost) {
    int place = from;
    for (int child = 2 * place + 1; child < items.size; child = 2 * place + 1) {
      child += (child + 1 < items.size && costs.items[child + 1] < costs.items[child]) ? 1 : 0;
      if (costs.items[child] >= cost) {
        break;
      }
      items.items[place] = items.items[child];
      costs.items[place] = costs.items[child];
      place = child;
    }
    items.items[place] = item;
    costs.items[place] = cost;
  }
}
