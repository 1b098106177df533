package dev.csp.internal.fd.plan;

import dev.csp.internal.base.Bits;
import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.LongList;
import dev.csp.internal.fd.propagation.Arc;
import dev.csp.internal.fd.propagation.CycleCheck;
import dev.csp.internal.fd.propagation.ForwardMasks;
import dev.csp.internal.fd.propagation.Propagator;
import dev.csp.internal.fd.propagation.Wiring;
import dev.csp.internal.fd.state.BlockSet;
import dev.csp.internal.fd.state.Layout;
import dev.csp.internal.presolve.DisequalityGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Merges all tables and differences on each pair of words into forward masks and arcs. */
final class BinaryMasks {
  private static final Arc[] NO_ARCS = {};

  private final Layout layout;
  private final DisequalityGraph differences;
  private final Predicate<int[]> isMasked;
  private final Map<Integer, List<Postings.TableUse>> tablesOf = new HashMap<>();
  private final @Nullable ForwardMasks[] forward;
  private final Arc[][] arcs;
  private final int[] degrees;

  /** The predicate says which groups of different variables the masks must enforce. */
  BinaryMasks(
      Layout layout,
      List<Postings.TableUse> tables,
      DisequalityGraph differences,
      Predicate<int[]> isMasked) {
    this.layout = layout;
    this.differences = differences;
    this.isMasked = isMasked;
    for (Postings.TableUse use : tables) {
      for (int variable : use.scope().length == 2 ? use.scope() : new int[0]) {
        tablesOf.computeIfAbsent(variable, v -> new ArrayList<>()).add(use);
      }
    }
    forward = new ForwardMasks[layout.variableCount()];
    arcs = new Arc[layout.variableCount()][];
    degrees = new int[layout.variableCount()];
    Arrays.fill(arcs, NO_ARCS);
  }

  Wiring wire(List<Propagator> propagators, CycleCheck cycles, Deadline deadline) {
    for (int variable = 0; variable < layout.variableCount(); variable++) {
      deadline.tick();
      connect(variable);
    }
    return new Wiring(forward, arcs, degrees, propagators, cycles);
  }

  private void connect(int source) {
    SortedMap<Integer, long[]> masksTo = mergeTables(source);
    LongList onlyDifferent = new LongList();
    for (int[] group : differences.groupsOf(source)) {
      for (int other : isMasked.test(group) ? group : new int[0]) {
        long[] masks = masksTo.get(other);
        if (masks != null) {
          for (int bit = 0; bit < masks.length; bit++) {
            masks[bit] &= ~(1L << bit);
          }
        } else if (other != source) {
          onlyDifferent.add(other);
        }
      }
    }
    int[] different = onlyDifferent.toInts();
    degrees[source] = masksTo.size() + different.length;
    if (degrees[source] == 0) {
      return;
    }
    Arrays.sort(different);
    long word = word(source);
    int firstBit = Bits.lowest(word);
    int[] tabled = new int[masksTo.size()];
    long[] rows = new long[(Bits.highest(word) - firstBit + 1) * tabled.length];
    List<Arc> useful = new ArrayList<>();
    int column = 0;
    for (Map.Entry<Integer, long[]> entry : masksTo.entrySet()) {
      long[] masks = entry.getValue();
      for (int bit = firstBit; bit < masks.length; bit++) {
        rows[(bit - firstBit) * tabled.length + column] = masks[bit];
      }
      tabled[column++] = entry.getKey();
      Arc arc = new Arc(entry.getKey(), masks, word, word(entry.getKey()));
      if (arc.isUseful()) {
        useful.add(arc);
      }
    }
    arcs[source] = useful.toArray(NO_ARCS);
    forward[source] =
        new ForwardMasks(
            BlockSet.ofSorted(tabled), rows, tabled.length, firstBit, BlockSet.ofSorted(different));
  }

  /** For each neighbour, its allowed bits for each bit of the source. */
  private SortedMap<Integer, long[]> mergeTables(int source) {
    SortedMap<Integer, long[]> masksTo = new TreeMap<>();
    for (Postings.TableUse use : tablesOf.getOrDefault(source, List.of())) {
      long word = word(source);
      int position = use.scope()[0] == source ? 0 : 1;
      int target = use.scope()[1 - position];
      long[] masks = masksTo.computeIfAbsent(target, t -> everything(Bits.highest(word) + 1));
      long distance = use.table().min(1 - position) - layout.base(target);
      for (long rest = word; rest != 0; rest = Bits.withoutLowest(rest)) {
        int bit = Bits.lowest(rest);
        masks[bit] &=
            Bits.shift(use.table().supports(position, layout.base(source) + bit), distance);
      }
    }
    return masksTo;
  }

  private long word(int variable) {
    return layout.domain(variable).word(layout.base(variable));
  }

  private static long[] everything(int length) {
    long[] masks = new long[length];
    Arrays.fill(masks, -1);
    return masks;
  }
}
