package dev.csp.internal.fd.propagation;

import dev.csp.internal.base.BitQueue;
import dev.csp.internal.base.Deadline;
import dev.csp.internal.fd.state.BlockSet;
import dev.csp.internal.fd.state.Memory;
import dev.csp.internal.fd.state.Store;
import dev.csp.internal.run.Tracer;
import org.jspecify.annotations.Nullable;

/**
 * Propagates one worker's events until none is left, cheapest first: forward masks, arcs,
 * propagators, redundant propagators. Afterwards the open variables are just the unfixed ones.
 */
public sealed class Fixpoint permits TracedFixpoint {
  // About what each step takes, in nanoseconds.
  private static final int FIXING_WORK = 25;
  private static final int CHANGE_WORK = 5;
  private static final int ARC_WORK = 5;
  private static final int PROPAGATOR_WORK = 12;

  /** A propagation as long as this may be going round a cycle of differences. */
  private static final int CREEPING_STEPS = 1 << 12;

  private final Wiring wiring;
  private final Store store;
  private final Memory memory;
  private final int restAt;
  private final Workspace workspace;
  private final BitQueue fixed;
  private final BitQueue changed;
  private final BitQueue arcSources;
  private final BitQueue pending;
  private final BitQueue pendingRedundant;
  private final Weights weights;
  private boolean arcs;
  private boolean counting;
  private long revisions;

  /** A fixpoint that tells the tracer of each step, if there is one. */
  public static Fixpoint of(
      Wiring wiring, Store store, Deadline deadline, @Nullable Tracer tracer) {
    return tracer == null
        ? new Fixpoint(wiring, store, deadline)
        : TracedFixpoint.create(wiring, store, deadline, tracer);
  }

  Fixpoint(Wiring wiring, Store store, Deadline deadline) {
    this.wiring = wiring;
    this.store = store;
    memory = store.memory();
    restAt = store.layout().restAt();
    workspace = new Workspace(deadline);
    fixed = store.fixedEvents();
    changed = store.changeEvents();
    arcSources = new BitQueue(wiring.arcs.length);
    pending = new BitQueue(wiring.essential.length);
    pendingRedundant = new BitQueue(wiring.redundant.length);
    weights = new Weights(wiring, store);
  }

  public Workspace workspace() {
    return workspace;
  }

  public Weights weights() {
    return weights;
  }

  /** How often a propagator, an arc or a fixed variable's masks were applied. */
  public long revisions() {
    return revisions + workspace.arcRevisions;
  }

  public void use(Strength strength) {
    arcs = strength.arcs();
    counting = strength.counting();
    workspace.arcs = arcs;
    workspace.matches = strength.matching();
    workspace.looksAhead = strength.looksAhead();
    store.watch(wiring.watched(strength));
  }

  /** Runs every constraint, as the first state needs. */
  public boolean runAll() {
    for (int variable = store.layout().variableCount() - 1; variable >= 0; variable--) {
      (store.isFixed(variable) ? fixed : changed).add(variable);
    }
    for (int number = wiring.essential.length - 1; number >= 0; number--) {
      pending.add(number);
    }
    for (int number = 0; counting && number < wiring.redundant.length; number++) {
      pendingRedundant.add(number);
    }
    return run();
  }

  /** Returns false if the state has no solution. The events are used up either way. */
  public boolean run() {
    boolean consistent = true;
    int steps = 0;
    while (consistent) {
      if (fixed.hasNext()) {
        consistent = propagateFixing(fixed.next());
      } else if (changed.hasNext()) {
        wakeOnChanges();
      } else if (arcSources.hasNext()) {
        consistent = reviseArcs(arcSources.next());
      } else if (pending.hasNext()) {
        consistent =
            propagateEssential(pending.next())
                && (++steps < CREEPING_STEPS
                    || Integer.bitCount(steps) > 1
                    || wiring.cycles.passes(store, workspace));
      } else if (pendingRedundant.hasNext()) {
        consistent = propagate(wiring.redundant[pendingRedundant.next()]);
      } else {
        return true;
      }
    }
    fixed.clear();
    changed.clear();
    arcSources.clear();
    pending.clear();
    pendingRedundant.clear();
    return false;
  }

  boolean propagateFixing(int variable) {
    workspace.add(FIXING_WORK);
    store.close(variable);
    ForwardMasks masks = wiring.forward[variable];
    if (masks != null) {
      revisions++;
      int emptied = masks.apply(store, store.word(variable));
      if (emptied >= 0) {
        weights.blame(variable, emptied);
        return false;
      }
    }
    wake(wiring.onFixing[variable], variable, restAt + 1);
    return true;
  }

  private void wakeOnChanges() {
    while (changed.hasNext()) {
      int variable = changed.next();
      workspace.add(CHANGE_WORK);
      wake(wiring.onChange[variable], variable, restAt);
      if (arcs && wiring.arcs[variable].length > 0) {
        arcSources.add(variable);
      }
    }
  }

  private boolean propagateEssential(int number) {
    workspace.rest = Workspace.Rest.NONE;
    if (!propagate(wiring.essential[number])) {
      return false;
    }
    Workspace.Rest rest = workspace.rest;
    int cell = restAt + 2 * (number >>> 6);
    long bit = 1L << number;
    if (rest == Workspace.Rest.UNTIL_BACKTRACKING) {
      memory.set(cell + 1, memory.get(cell + 1) | bit);
    }
    if (rest == Workspace.Rest.UNTIL_BACKTRACKING || rest == Workspace.Rest.UNTIL_A_FIXING) {
      memory.set(cell, memory.get(cell) | bit);
    } else if ((memory.get(cell) & bit) != 0) {
      memory.set(cell, memory.get(cell) & ~bit);
    }
    if (rest == Workspace.Rest.UNTIL_ANOTHER_CHANGE && changed.hasNext()) {
      wakeOnChanges();
      pending.removeInHand(number);
    }
    return true;
  }

  /**
   * The cells of the propagators that ignore the event are every second one from {@code deafAt}.
   */
  private void wake(BlockSet watchers, int variable, int deafAt) {
    int[] blocks = watchers.blocks;
    for (int i = 0; i < blocks.length; i++) {
      pending.addAll(blocks[i], watchers.members[i] & ~memory.get(deafAt + 2 * blocks[i]));
    }
    if (counting) {
      wiring.redundantOnChange[variable].addTo(pendingRedundant);
    }
  }

  boolean reviseArcs(int source) {
    long word = store.word(source);
    int size = Long.bitCount(word);
    for (Arc arc : wiring.arcs[source]) {
      if (size > arc.maxConflicts) {
        break;
      }
      revisions++;
      workspace.spend(arc.isShift() ? ARC_WORK : ARC_WORK + size);
      if (!store.retain(arc.target, arc.supports(word))) {
        weights.blame(source, arc.target);
        return false;
      }
    }
    return true;
  }

  boolean propagate(Propagator propagator) {
    revisions += propagator.revisionsPerRun;
    workspace.spend(PROPAGATOR_WORK + 2L * propagator.scope.length);
    if (propagator.propagate(store, workspace)) {
      return true;
    }
    propagator.blame(weights, workspace);
    return false;
  }
}
