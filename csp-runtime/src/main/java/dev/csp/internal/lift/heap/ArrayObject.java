package dev.csp.internal.lift.heap;

import dev.csp.internal.lift.term.Node;
import dev.csp.internal.lift.term.Value;
import org.jspecify.annotations.Nullable;

/** An array. The first cell has the {@link Stores} that lie over its elements, which follow. */
public final class ArrayObject extends HeapObject {
  static final int STORES = 0;

  public final Node length;
  private final Value zero;

  /**
   * The latest read at an unknown index, by which the next write may turn out to be an addition.
   */
  @Nullable Read lastRead;

  record Read(Stores stores, Node index, Node result) {}

  /**
   * The element under all stores that an index has picked, as the array then was. A long loop picks
   * it again in each run.
   */
  @Nullable Pick lastPick;

  record Pick(Node index, int version, Value element) {}

  ArrayObject(Class<?> type, Node length, long birth) {
    super(type, birth, 1);
    this.length = length;
    zero = Boxed.zeroOf(type.getComponentType());
  }

  public static int cellOf(long index) {
    return 1 + (int) index;
  }

  @Override
  Value initial(int cell) {
    return cell == STORES ? Stores.NONE : zero;
  }
}
