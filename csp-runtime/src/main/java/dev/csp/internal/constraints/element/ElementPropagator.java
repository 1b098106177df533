package dev.csp.internal.constraints.element;

import dev.csp.internal.base.Bits;
import dev.csp.internal.base.Interval;
import dev.csp.internal.fd.propagation.GlobalPropagator;
import dev.csp.internal.fd.propagation.Workspace;
import dev.csp.internal.fd.state.Store;
import dev.csp.internal.model.Element;

/**
 * {@code result = choices[index]}. The index keeps the values whose choice can meet the result, and
 * the result keeps the hull of those. Once the index is fixed, its choice and the result share
 * their bounds.
 */
final class ElementPropagator extends GlobalPropagator {
  /** An index with more values outside its list is not scanned until it has been narrowed. */
  private static final int MAX_SCANNED = 1 << 16;

  private final Element element;

  ElementPropagator(Element element, int[] arguments, int result) {
    super(element, arguments, result, Wake.ON_CHANGE);
    this.element = element;
  }

  @Override
  public boolean filter(Store store, Workspace workspace) {
    int index = arguments[0];
    if (store.size(index) > MAX_SCANNED + element.length()) {
      return true;
    }
    if (store.isFixed(result) && store.isWord(index) && !store.isFixed(index)) {
      return keepPlacesOfResult(store, workspace, index);
    }
    long low = Interval.INFINITY;
    long high = -Interval.INFINITY;
    workspace.spend(8 * store.size(index));
    workspace.first.start(store, index);
    for (long value = store.min(index);
        value != Long.MAX_VALUE;
        value = store.after(index, value)) {
      int choice = arguments[1 + element.place(value)];
      if (canMeet(store, choice, result) && canMeet(store, result, choice)) {
        workspace.first.add(value);
        low = Math.min(low, store.min(choice));
        high = Math.max(high, store.max(choice));
      }
    }
    return store.retain(workspace.first)
        && store.restrict(result, low, high)
        && (!store.isFixed(index)
            || store.restrict(
                arguments[1 + element.place(store.min(index))],
                store.min(result),
                store.max(result)));
  }

  /** The common case {@code x[i] = 3}. Once it fixes the index, the fixing wakes it again. */
  private boolean keepPlacesOfResult(Store store, Workspace workspace, int index) {
    long wanted = store.min(result);
    long base = store.layout().base(index);
    long kept = 0;
    for (long rest = store.word(index); rest != 0; rest = Bits.withoutLowest(rest)) {
      int choice = arguments[1 + element.place(base + Bits.lowest(rest))];
      kept |= store.contains(choice, wanted) ? Long.lowestOneBit(rest) : 0;
    }
    workspace.spend(2 * store.size(index));
    return store.retain(index, kept);
  }

  private static boolean canMeet(Store store, int x, int y) {
    return store.isFixed(x) ? store.contains(y, store.min(x)) : store.min(x) <= store.max(y);
  }
}
