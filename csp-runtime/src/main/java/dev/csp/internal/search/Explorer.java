package dev.csp.internal.search;

import dev.csp.internal.network.Deadline;
import dev.csp.internal.plan.Plan;
import dev.csp.internal.propagation.Fixpoint;
import dev.csp.internal.state.Bits;
import dev.csp.internal.state.Memory;
import dev.csp.internal.state.Store;
import dev.csp.options.VariableOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** A state with the means to move from it: propagation, and the choice of the next decision. */
final class Explorer {
  private static final int DECISION_WORK = 20;

  final Store store;
  final Memory memory;
  final Fixpoint fixpoint;
  final Branching branching;

  private final Plan plan;
  private final BitSet undecided;
  private final int[][] permutations;
  private final int blockCount;
  private Tactic tactic;
  private VariableChoice choice;
  private int choiceWork;
  private long nodes;
  private long failures;
  private long coverNodes;

  /**
   * Starts at the root.
   *
   * @param undecided visible variables that the caller accounts for, and that stay open
   */
  Explorer(Plan plan, Tactic tactic, BitSet undecided, boolean exhaustive, Deadline deadline) {
    this.plan = plan;
    this.undecided = undecided;
    store = plan.newStore();
    memory = store.memory();
    fixpoint = new Fixpoint(plan.wiring(), store, deadline);
    branching = new Branching(store, exhaustive);
    BitSet decidable = new BitSet();
    decidable.set(0, plan.visibleCount());
    plan.derived().forEach(decidable::set);
    permutations =
        Arrays.stream(plan.wiring().countedGroups())
            .filter(group -> IntStream.of(group).allMatch(decidable::get))
            .toArray(int[][]::new);
    blockCount = Bits.wordsFor(plan.layout().variableCount());
    undecided.stream().forEach(store::close);
    use(tactic);
  }

  Tactic tactic() {
    return tactic;
  }

  long work() {
    return fixpoint.workspace().work();
  }

  long nodes() {
    return nodes;
  }

  long failures() {
    return failures;
  }

  void use(Tactic newTactic) {
    tactic = newTactic;
    fixpoint.use(newTactic.strength());
    IntStream variables = IntStream.range(0, plan.visibleCount()).filter(v -> !undecided.get(v));
    if (newTactic.decidesDerived()) {
      variables = IntStream.concat(variables, plan.derived());
    }
    choice = new VariableChoice(store, fixpoint.weights(), newTactic.order(), variables);
    choiceWork = DECISION_WORK + Math.min(plan.layout().cellCount(), Memory.MAX_COPIED_CELLS) / 4;
    choiceWork += newTactic.order() == VariableOrder.DOM_WDEG ? choiceWork / 2 : 0;
    choiceWork += newTactic.placesValues() ? choiceWork / 2 : 0;
  }

  /** Fills in {@link #branching}, or returns false if every visible variable is fixed. */
  boolean choose() {
    int variable = choice.next();
    if (variable < 0) {
      return false;
    }
    fixpoint.workspace().spend(choiceWork);
    branching.onVariable(variable);
    if (tactic.placesValues()) {
      branching.preferScarceValue(permutations);
    }
    return true;
  }

  /** Whether each value of this variable completes a solution, because no other one is open. */
  boolean isLastOpen(int variable) {
    if (memory.isTrailed() || store.open(variable >>> 6) != 1L << variable) {
      return false;
    }
    for (int block = 0; block < blockCount; block++) {
      if (block != variable >>> 6 && store.open(block) != 0) {
        return false;
      }
    }
    return store.hasBits(variable);
  }

  /** Takes one side of a decision on an open variable and propagates it. */
  boolean descend(int variable, long value, boolean halves, boolean agrees) {
    if (halves) {
      (agrees ? Decision.Relation.AT_MOST : Decision.Relation.GREATER)
          .apply(store, variable, value);
    } else if (store.isWord(variable)) {
      long bit = 1L << (value - store.layout().base(variable));
      store.retain(variable, agrees ? bit : ~bit);
    } else {
      (agrees ? Decision.Relation.EQUAL : Decision.Relation.NOT_EQUAL)
          .apply(store, variable, value);
    }
    nodes++;
    if (fixpoint.run()) {
      return true;
    }
    failures++;
    return false;
  }

  /** Records what a search of its own under the current node has done. */
  void account(long moreNodes, long moreFailures, long work) {
    nodes += moreNodes;
    failures += moreFailures;
    coverNodes += moreNodes;
    fixpoint.workspace().spend(work);
  }

  long revisions() {
    return fixpoint.revisions() + coverNodes;
  }

  int[][] permutations() {
    return permutations;
  }

  /** Takes a decision that another worker made, and that may already be true or false here. */
  boolean replay(Decision decision) {
    return decision.relation().apply(store, decision.variable(), decision.value())
        && fixpoint.run();
  }
}
