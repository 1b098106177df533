package dev.csp.internal.lift.heap;

import dev.csp.internal.lift.term.Facts;
import dev.csp.internal.lift.term.Node;
import dev.csp.internal.lift.term.Value;

/**
 * A row of slots, each of which holds an element under a guard. Slots are added at either end, on
 * every path at once, so their positions are always known.
 */
public final class SlotList extends HeapObject {
  private int first;
  private int end;

  SlotList(Class<?> type, long birth) {
    super(type, birth, 8);
  }

  public int first() {
    return first;
  }

  public int end() {
    return end;
  }

  public int append() {
    return end++;
  }

  public int prepend() {
    return --first;
  }

  /** Positions from 0 up and from -1 down take turns. */
  public static int guardCell(long position) {
    return (int) (position >= 0 ? 4 * position : -4 * position - 2);
  }

  public static int elementCell(long position) {
    return guardCell(position) + 1;
  }

  /** Whether a slot holds an element. */
  public Node has(long position) {
    return Facts.decide((Node) get(guardCell(position)));
  }

  @Override
  Value initial(int cell) {
    return cell % 2 == 0 ? Node.FALSE : Unset.VALUE;
  }
}
