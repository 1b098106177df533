package dev.csp.internal.fd.plan;

import dev.csp.internal.fd.propagation.Propagator;
import dev.csp.internal.fd.state.Layout;
import dev.csp.internal.presolve.DisequalityGraph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** What lowering has made of the constraints so far. */
public final class Postings {
  /** A table and the variables that it applies to. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in tight loops.
  public record TableUse(MaskTable table, int[] scope) {}

  public final DisequalityGraph differences = new DisequalityGraph();
  public final List<TableUse> tables = new ArrayList<>();
  public final List<Function<Layout, Propagator>> propagators = new ArrayList<>();
  final List<Consumer<Predicate<int[]>>> deferred = new ArrayList<>();
  private final Map<Class<?>, Object> collectors = new HashMap<>();
  private final IdentityHashMap<TableUse, String> tableOrigins = new IdentityHashMap<>();
  private int reservedCells;

  /** An eighth of the heap. */
  private long wordsLeft = Runtime.getRuntime().maxMemory() / 64;

  /** Reserves cells of the state for a propagator, and returns the number of the first. */
  public int reserve(int cells) {
    reservedCells += cells;
    return reservedCells - cells;
  }

  public void add(Propagator propagator) {
    propagators.add(layout -> propagator);
  }

  /**
   * Puts off a step until the domains have their forms. The step is given a test of whether masks
   * keep apart a group of the {@link #differences}.
   */
  public void onceLaidOut(Consumer<Predicate<int[]>> step) {
    deferred.add(step);
  }

  /** This plan's one object of a class, in which a global gathers its uses. */
  public <T> T collector(Class<T> type, Supplier<T> maker) {
    return type.cast(collectors.computeIfAbsent(type, absent -> maker.get()));
  }

  /**
   * Runs the posting of one constraint so that it shares no propagator with another, and has each
   * of its own name a place in the source, whenever it is made.
   */
  public void from(String origin, Runnable posting) {
    collectors.clear();
    int first = deferred.size();
    label(origin, posting);
    deferred
        .subList(first, deferred.size())
        .replaceAll(step -> isMasked -> label(origin, () -> step.accept(isMasked)));
  }

  /** Adds the propagator of one of the {@link #tables}. */
  void addFor(TableUse use, Function<Layout, Propagator> factory) {
    String origin = tableOrigins.get(use);
    propagators.add(origin == null ? factory : labelled(factory, origin));
  }

  private void label(String origin, Runnable posting) {
    int firstPropagator = propagators.size();
    int firstTable = tables.size();
    posting.run();
    propagators
        .subList(firstPropagator, propagators.size())
        .replaceAll(factory -> labelled(factory, origin));
    tables.subList(firstTable, tables.size()).forEach(use -> tableOrigins.put(use, origin));
  }

  private static Function<Layout, Propagator> labelled(
      Function<Layout, Propagator> factory, String origin) {
    return layout -> {
      Propagator propagator = factory.apply(layout);
      propagator.origin = origin;
      return propagator;
    };
  }

  /** Takes words from the memory that large propagators share, if that many are left. */
  public boolean affords(long words) {
    boolean isAffordable = words <= wordsLeft;
    wordsLeft -= isAffordable ? words : 0;
    return isAffordable;
  }

  int reservedCells() {
    return reservedCells;
  }
}
