package dev.csp.internal.lcg;

import java.util.Arrays;

/** A binary heap of variables, the most active first. */
final class ActivityHeap {
  static final int NONE = -1;

  private final double[] activities;
  private final int[] heap;
  private final int[] places;
  private int size;

  /** The caller may raise an activity, and then calls {@link #raised}. */
  ActivityHeap(double[] activities) {
    this.activities = activities;
    heap = new int[activities.length];
    places = new int[activities.length];
    Arrays.fill(places, NONE);
  }

  int top() {
    return size == 0 ? NONE : heap[0];
  }

  void add(int variable) {
    if (places[variable] == NONE) {
      places[variable] = size++;
      raised(variable);
    }
  }

  void raised(int variable) {
    int place = places[variable];
    if (place == NONE) {
      return;
    }
    while (place > 0 && activities[heap[(place - 1) / 2]] < activities[variable]) {
      put(heap[(place - 1) / 2], place);
      place = (place - 1) / 2;
    }
    put(variable, place);
  }

  void removeTop() {
    int removed = heap[0];
    int last = heap[--size];
    int place = 0;
    for (int child = 1; child < size; child = 2 * place + 1) {
      child += (child + 1 < size && activities[heap[child + 1]] > activities[heap[child]]) ? 1 : 0;
      if (activities[heap[child]] <= activities[last]) {
        break;
      }
      put(heap[child], place);
      place = child;
    }
    put(last, place);
    places[removed] = NONE;
  }

  private void put(int variable, int place) {
    heap[place] = variable;
    places[variable] = place;
  }
}
