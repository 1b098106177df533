package dev.csp.internal.fd.propagation;

import dev.csp.internal.base.Bits;
import dev.csp.internal.base.Box;
import dev.csp.internal.base.Interval;
import dev.csp.internal.base.Roots;
import dev.csp.internal.fd.state.Store;
import dev.csp.internal.fd.state.Survivors;
import dev.csp.internal.model.Shape;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * {@code shape(arguments) = result}, by calls to the shape's compiled code, for any arity.
 *
 * <p>With many variables open it runs the shape's bounds rule. With one it solves for it, or tries
 * each value. With two it is arc consistent where that is cheap: it tries the values of one and
 * solves for the other.
 */
public final class CompiledPredicate extends Propagator {
  /** In place of a variable, for a slot that holds a constant. */
  public static final int CONSTANT = -1;

  // These hold one run to a fraction of a millisecond: the values for which the shape is solved,
  // the pairs on which it is tried, and the values of a domain that cannot keep the holes found.
  private static final int MAX_SOLVED_SCAN = 1 << 16;
  private static final int MAX_TRIED_PAIRS = 1 << 12;
  private static final int MAX_TRIED_VALUES = 64;

  /** A scan of more values than this costs more than narrowing the bounds first. */
  private static final int FEW_VALUES = 6;

  // About what each step takes, in nanoseconds.
  private static final int CALL_WORK = 6;
  private static final int BOUNDS_WORK_PER_SLOT = 30;
  private static final int EXACT_CALL_WORK = 500;

  private final Shape shape;

  /** The variable of each argument, and last that of the result. */
  private final int[] slots;

  private final long[] constants;
  private final int resultSlot;
  private final boolean fitsLong;

  /** Whether a variable fills several slots, which rules out solving for it. */
  private final boolean hasRepeats;

  /** Both arrays have an entry for each argument, and a last one for the result. */
  public CompiledPredicate(Shape shape, int[] slots, long[] constants, boolean fitsLong) {
    super(
        variablesOf(slots),
        isDisequation(shape, slots, constants) ? Wake.ON_FIXING : Wake.ON_CHANGE);
    this.shape = shape;
    this.slots = slots;
    this.constants = constants;
    this.fitsLong = fitsLong;
    resultSlot = slots.length - 1;
    int used = 0;
    for (int slot : slots) {
      used += slot == CONSTANT ? 0 : 1;
    }
    hasRepeats = used > scope.length;
  }

  private static int[] variablesOf(int[] slots) {
    int[] variables = new int[slots.length];
    int size = 0;
    for (int slot : slots) {
      int known = 0;
      while (known < size && variables[known] != slot) {
        known++;
      }
      if (slot != CONSTANT && known == size) {
        variables[size++] = slot;
      }
    }
    return Arrays.copyOf(variables, size);
  }

  /** Such a constraint rules out next to nothing while two variables are open. */
  private static boolean isDisequation(Shape shape, int[] slots, long[] constants) {
    return shape.equation() == Shape.Equation.FAILS_AT_ROOTS
        && slots[slots.length - 1] == CONSTANT
        && constants[slots.length - 1] == 1;
  }

  @Override
  protected boolean dependsOnArcs() {
    return true;
  }

  @Override
  public boolean propagate(Store store, Workspace workspace) {
    int openCount = 0;
    int last = CONSTANT;
    int lastButOne = CONSTANT;
    for (int variable : scope) {
      if (!store.isFixed(variable)) {
        openCount++;
        lastButOne = last;
        last = variable;
        if (openCount > (wake == Wake.ON_FIXING ? 1 : 2)) {
          return (shape.hasBoundsRule() && wake != Wake.ON_FIXING)
              ? narrowBounds(store, workspace)
              : workspace.sleeps();
        }
      }
    }

    long[] values = loadValues(store, workspace);
    if (openCount == 0) {
      return holds(values, workspace);
    }
    return openCount == 1
        ? propagateLast(store, workspace, last)
        : propagatePair(store, workspace, lastButOne, last);
  }

  private boolean propagateLast(Store store, Workspace workspace, int variable) {
    long[] values = workspace.arguments;
    int slot = slotOf(variable);
    if (slot == resultSlot) {
      return store.fix(variable, value(values, workspace));
    }
    if (isSolvable() && solve(slot, values, workspace.roots)) {
      return failsAtRoots(values)
          ? removeRoots(store, workspace, slot)
          : keepRoots(store, workspace, slot);
    }
    if (!store.hasBits(variable) && store.size(variable) > MAX_TRIED_VALUES) {
      return narrowBounds(store, workspace);
    }
    workspace.first.start(store, variable);
    bisect(store, workspace, variable, store.min(variable), store.max(variable));
    return store.retain(workspace.first);
  }

  private boolean propagatePair(Store store, Workspace workspace, int x, int y) {
    if (store.size(x) > FEW_VALUES && store.size(y) > FEW_VALUES) {

      if (!narrowBounds(store, workspace)) {
        return false;
      }
      if (store.isFixed(x) || store.isFixed(y)) {
        return true; // The fixing wakes this again.
      }
    }
    int smaller = store.size(x) <= store.size(y) ? x : y;
    int larger = x + y - smaller;
    if (y != slots[resultSlot] && failsAtRoots(workspace.arguments)) {
      return true; // A disequation rules out too few pairs to be worth a scan.
    }
    if (isDetermined(workspace, larger) && isWorthScanning(store, smaller)) {
      return keepPairs(store, workspace, smaller, larger);
    }
    if (isDetermined(workspace, smaller) && isWorthScanning(store, larger)) {
      return keepPairs(store, workspace, larger, smaller);
    }
    boolean few = store.size(larger) <= MAX_TRIED_PAIRS / store.size(smaller);
    return (few && workspace.arcs)
        ? keepPairs(store, workspace, smaller, larger)
        : narrowBounds(store, workspace);
  }

  /** A domain without bits forgets the holes that a scan finds, and would be scanned again. */
  private static boolean isWorthScanning(Store store, int variable) {
    return store.size(variable) <= (store.hasBits(variable) ? MAX_SOLVED_SCAN : MAX_TRIED_VALUES);
  }

  /** Whether the other variables leave this one a few computable candidates. */
  private boolean isDetermined(Workspace workspace, int variable) {
    int slot = slotOf(variable);
    long[] values = workspace.arguments;
    return slot == resultSlot
        || (isSolvable() && !failsAtRoots(values) && solve(slot, values, workspace.roots));
  }

  private boolean keepPairs(Store store, Workspace workspace, int scanned, int partner) {
    long[] values = workspace.arguments;
    int scannedSlot = slotOf(scanned);
    int partnerSlot = slotOf(partner);
    boolean resultIsFixed = scannedSlot != resultSlot;
    boolean solvable =
        isSolvable()
            && (resultIsFixed ? !failsAtRoots(values) : shape.equation() == Shape.Equation.VALUE);
    workspace.first.start(store, scanned);
    workspace.second.start(store, partner);
    long last = store.max(scanned);
    for (long start = store.min(scanned);
        start <= last;
        start = store.after(scanned, Math.min(last, start + 63))) {
      for (long rest = store.window(scanned, start); rest != 0; rest = Bits.withoutLowest(rest)) {
        long value = start + Bits.lowest(rest);
        values[scannedSlot] = value;
        if (hasRepeats) {
          assign(values, scanned, value);
        }
        boolean supported;
        if (partnerSlot == resultSlot) {
          supported = addResult(store, workspace, workspace.second);
        } else if (solvable && solve(partnerSlot, values, workspace.roots)) {
          supported =
              workspace.roots.size() > 0
                  && addRoots(store, workspace, partnerSlot, workspace.second);
        } else if (store.size(partner) <= MAX_SOLVED_SCAN) {
          supported =
              addSupports(
                  store,
                  workspace,
                  partner,
                  store.min(partner),
                  store.max(partner),
                  workspace.second);
        } else {
          return narrowBounds(store, workspace);
        }
        if (supported) {
          workspace.first.add(value);
        }
      }
    }
    workspace.spend(CALL_WORK * store.size(scanned));
    return store.retain(workspace.first)
        && store.retain(workspace.second)
        && (!store.hasBits(scanned) || !store.hasBits(partner) || workspace.settled());
  }

  private boolean keepRoots(Store store, Workspace workspace, int slot) {
    workspace.first.start(store, slots[slot]);
    addRoots(store, workspace, slot, workspace.first);
    return store.retain(workspace.first);
  }

  private boolean removeRoots(Store store, Workspace workspace, int slot) {
    for (int i = 0; i < workspace.roots.size(); i++) {
      long root = workspace.roots.get(i);
      workspace.arguments[slot] = root;
      if (store.contains(slots[slot], root)
          && !holds(workspace.arguments, workspace)
          && !store.remove(slots[slot], root)) {
        return false;
      }
    }
    return true;
  }

  private boolean addResult(Store store, Workspace workspace, Survivors survivors) {
    long result = value(workspace.arguments, workspace);
    boolean found = store.contains(slots[resultSlot], result);
    if (found) {
      survivors.add(result);
    }
    return found;
  }

  private boolean addRoots(Store store, Workspace workspace, int slot, Survivors survivors) {
    boolean found = false;
    for (int i = 0; i < workspace.roots.size(); i++) {
      long root = workspace.roots.get(i);
      workspace.arguments[slot] = root;
      if (store.contains(slots[slot], root) && holds(workspace.arguments, workspace)) {
        survivors.add(root);
        found = true;
      }
    }
    return found;
  }

  /** Tries the last open variable's values in a range, but for the parts that bounds rule out. */
  private void bisect(Store store, Workspace workspace, int variable, long low, long high) {
    if (high - low < MAX_TRIED_VALUES || !shape.hasBoundsRule()) {
      addSupports(store, workspace, variable, low, high, workspace.first);
      return;
    }
    workspace.spend((long) BOUNDS_WORK_PER_SLOT * slots.length);
    Box box = workspace.box;
    box.start(min(store, resultSlot), max(store, resultSlot));
    for (int slot = 0; slot < resultSlot; slot++) {
      boolean isOpen = slots[slot] == variable;
      box.between(isOpen ? low : min(store, slot), isOpen ? high : max(store, slot));
    }
    shape.bound(box);
    if (!box.isEmpty()) {
      Interval range = box.argument(slotOf(variable));
      long from = range.low();
      long to = range.high();
      long middle = (from + to) >> 1;
      bisect(store, workspace, variable, from, middle);
      bisect(store, workspace, variable, middle + 1, to);
    }
  }

  private boolean addSupports(
      Store store, Workspace workspace, int variable, long low, long high, Survivors survivors) {
    boolean found = false;
    int tried = 0;
    for (long value =
            (low > high || store.contains(variable, low)) ? low : store.after(variable, low);
        value <= high;
        value = store.after(variable, value)) {
      assign(workspace.arguments, variable, value);
      tried++;
      if (holds(workspace.arguments, workspace)) {
        survivors.add(value);
        found = true;
      }
    }
    workspace.spend((long) CALL_WORK * tried);
    return found;
  }

  private boolean narrowBounds(Store store, Workspace workspace) {
    workspace.spend((long) BOUNDS_WORK_PER_SLOT * slots.length);
    Box box = workspace.box;
    box.start(min(store, resultSlot), max(store, resultSlot));
    for (int slot = 0; slot < resultSlot; slot++) {
      box.between(min(store, slot), max(store, slot));
    }
    shape.bound(box);
    if (box.isEmpty()) {
      return false;
    }
    for (int slot = 0; slot <= resultSlot; slot++) {
      Interval range = slot == resultSlot ? box.result() : box.argument(slot);
      if (slots[slot] != CONSTANT && !store.restrict(slots[slot], range.low(), range.high())) {
        return false;
      }
    }
    return true;
  }

  private boolean isSolvable() {
    return fitsLong && !hasRepeats;
  }

  private boolean solve(int slot, long[] values, Roots roots) {
    roots.clear();
    return shape.solve(slot, values, values[resultSlot], roots);
  }

  /** Whether the roots are the values to remove, and not the ones to keep. */
  private boolean failsAtRoots(long[] values) {
    return switch (shape.equation()) {
      case VALUE -> false;
      case HOLDS_AT_ROOTS -> values[resultSlot] == 0;
      case FAILS_AT_ROOTS -> values[resultSlot] == 1;
    };
  }

  private boolean holds(long[] values, Workspace workspace) {
    return value(values, workspace) == values[resultSlot];
  }

  /** The result always fits a long, even where the steps towards it do not. */
  private long value(long[] values, Workspace workspace) {
    if (fitsLong) {
      return shape.value(values);
    }
    workspace.spend(EXACT_CALL_WORK);
    BigInteger[] exact = new BigInteger[resultSlot];
    Arrays.setAll(exact, slot -> BigInteger.valueOf(values[slot]));
    return shape.exactValue(exact).longValueExact();
  }

  private long[] loadValues(Store store, Workspace workspace) {
    if (workspace.arguments.length < slots.length) {
      workspace.arguments = new long[slots.length];
    }
    for (int slot = 0; slot < slots.length; slot++) {
      workspace.arguments[slot] = min(store, slot);
    }
    return workspace.arguments;
  }

  private void assign(long[] values, int variable, long value) {
    for (int slot = 0; slot < slots.length; slot++) {
      if (slots[slot] == variable) {
        values[slot] = value;
      }
    }
  }

  private int slotOf(int variable) {
    int slot = 0;
    while (slots[slot] != variable) {
      slot++;
    }
    return slot;
  }

  private long min(Store store, int slot) {
    return slots[slot] == CONSTANT ? constants[slot] : store.min(slots[slot]);
  }

  private long max(Store store, int slot) {
    return slots[slot] == CONSTANT ? constants[slot] : store.max(slots[slot]);
  }
}
