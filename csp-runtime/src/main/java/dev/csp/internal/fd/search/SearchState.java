package dev.csp.internal.fd.search;

import dev.csp.events.SearchEvent;
import dev.csp.internal.base.Bits;
import dev.csp.internal.fd.plan.Plan;
import dev.csp.internal.fd.propagation.Fixpoint;
import dev.csp.internal.fd.state.Memory;
import dev.csp.internal.fd.state.Store;
import dev.csp.internal.run.Run;
import dev.csp.internal.run.Settings;
import dev.csp.internal.run.Techniques;
import dev.csp.internal.run.Tracer;
import dev.csp.options.Branching;
import dev.csp.options.ValueOrder;
import dev.csp.options.VariableOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A state with the means to move from it: propagation, and the choice of the next decision. */
public final class SearchState {
  /** About what a decision takes apart from copying the state, in nanoseconds. */
  private static final int DECISION_WORK = 20;

  public final Store store;
  public final Memory memory;
  public final Fixpoint fixpoint;
  public final NodeCounter counter;
  public final NextDecision next;

  final Techniques techniques;
  private final Plan plan;
  private final @Nullable Tracer tracer;
  private final SplittableRandom random;
  private final @Nullable ValueChoice values;
  private final BitSet undecided;
  private final @Nullable AnnotatedSearch annotated;
  private final int[][] permutations;
  private final int blockCount;

  /** Null unless the search has an objective. */
  public @Nullable CostGuide incumbent;

  private @Nullable Phases phases;
  private Strategy strategy;
  private VariableChoice choice;
  private int choiceWork;

  /**
   * Starts at the root.
   *
   * @param undecided visible variables that the caller accounts for, and that stay open
   */
  public SearchState(Plan plan, Strategy strategy, BitSet undecided, Run run) {
    boolean exhaustive = run.goal().isExhaustive();
    techniques = run.techniques();
    tracer = run.tracer();
    random = new SplittableRandom(run.settings().seed());
    values = techniques.valueOrder() == ValueOrder.AUTO ? null : new ValueChoice(this, random);
    this.plan = plan;
    this.undecided = undecided;
    store = plan.newStore();
    memory = store.memory();
    fixpoint = Fixpoint.of(plan.wiring(), store, run.deadline(), tracer);
    counter = new NodeCounter(fixpoint, memory);
    next = new NextDecision(store, exhaustive && techniques.branching() != Branching.D_WAY);
    annotated =
        plan.extras().labellings().isEmpty()
            ? null
            : new AnnotatedSearch(this, plan, undecided, random);
    BitSet decidable = new BitSet();
    decidable.set(0, plan.visibleCount());
    for (int variable : run.savesTasks() ? new int[0] : plan.derived()) {
      decidable.set(variable);
    }
    permutations =
        Arrays.stream(plan.wiring().countedGroups())
            .filter(group -> IntStream.of(group).allMatch(decidable::get))
            .toArray(int[][]::new);
    blockCount = Bits.wordsFor(plan.layout().variableCount());
    undecided.stream().forEach(store::close);
    use(strategy);
  }

  public Strategy strategy() {
    return strategy;
  }

  public long work() {
    return fixpoint.workspace().work();
  }

  public void use(Strategy newStrategy) {
    strategy = newStrategy;
    phases = newStrategy.order() == VariableOrder.DOM_WDEG ? phases : null;
    fixpoint.use(newStrategy.strength());
    IntStream variables = IntStream.range(0, plan.visibleCount()).filter(v -> !undecided.get(v));
    if (newStrategy.decidesDerived()) {
      variables = IntStream.concat(variables, IntStream.of(plan.derived()));
    }
    choice =
        new VariableChoice(
            store,
            fixpoint.weights(),
            newStrategy.order(),
            variables,
            plan.extras().graph(),
            random);
    choiceWork = DECISION_WORK + Math.min(plan.layout().cellCount(), Settings.MAX_COPIED_CELLS) / 4;
    choiceWork += newStrategy.order() == VariableOrder.DOM_WDEG ? choiceWork / 2 : 0;
    choiceWork += newStrategy.placesValues() ? choiceWork / 2 : 0;
  }

  /** Fills in {@link #next}, or returns false if every visible variable is fixed. */
  public boolean choose() {
    if (annotated != null && annotated.choose()) {
      fixpoint.workspace().spend(choiceWork);
      return true;
    }
    int variable = wanted();
    variable = (variable < 0 && phases != null) ? phases.conflict() : variable;
    variable =
        (variable < 0 && strategy.kernel() != null) ? strategy.kernel().firstOpen(store) : variable;
    variable = variable >= 0 ? variable : choice.next();
    if (variable < 0) {
      return false;
    }
    fixpoint.workspace().spend(choiceWork);
    chooseValue(variable);
    if (strategy.placesValues()) {
      next.preferScarceValue(permutations);
    }
    return true;
  }

  /**
   * The variable that a called method would read next, if the search is free to take it; else -1.
   */
  private int wanted() {
    int variable = fixpoint.workspace().wanted();
    boolean isTaken =
        variable >= 0
            && variable < plan.visibleCount()
            && !store.isFixed(variable)
            && techniques.variableOrder() == VariableOrder.AUTO;
    return isTaken ? variable : -1;
  }

  /** From its first restart on, a search that is free to pick its order remembers where it was. */
  void onRestart() {
    if (phases == null && techniques.variableOrder() == VariableOrder.AUTO) {
      phases = new Phases(store, plan.visibleCount(), random);
    }
  }

  /** Fills in {@link #next} for an open variable. */
  void chooseValue(int variable) {
    if (values == null) {
      next.onVariable(variable);
      if (phases != null && (incumbent == null || incumbent.values() == null)) {
        phases.steer(next);
      } else if (incumbent != null) {
        incumbent.steer(next, store, strategy.order() == VariableOrder.DOM_WDEG);
      }
    } else {
      values.choose(variable, techniques.valueOrder());
    }
  }

  /** How many values propagation would leave after an assignment; 0 if it would fail. */
  double valuesLeftAfter(int variable, long value) {
    mute(true);
    memory.save();
    double left =
        (store.fix(variable, value) && fixpoint.run())
            ? IntStream.range(0, plan.visibleCount())
                .mapToDouble(other -> (double) store.size(other))
                .sum()
            : 0;
    memory.restore();
    mute(false);
    return left;
  }

  /** Whether propagation leaves only good values to a variable whose neighbours are all fixed. */
  boolean countsLastVariable(int variable) {
    return store.hasBits(variable) && !plan.extras().isTextbook();
  }

  /** Whether each value of this variable completes a solution, because no other one is open. */
  public boolean isLastOpen(int variable) {
    if (memory.isTrailed() || store.open(variable >>> 6) != 1L << variable) {
      return false;
    }
    for (int block = 0; block < blockCount; block++) {
      if (block != variable >>> 6 && store.open(block) != 0) {
        return false;
      }
    }
    return countsLastVariable(variable);
  }

  /** Takes a branch that leaves its variable some value, and propagates it. */
  public boolean descend(int variable, Decision.Relation relation, long value) {
    if (tracer != null) {
      tracer.tell(
          SearchEvent.Kind.DECISION, memory.depth() - 1, variable, relation.symbol(), value);
    }
    boolean isEqual = relation == Decision.Relation.EQUAL;
    if ((isEqual || relation == Decision.Relation.NOT_EQUAL) && store.isWord(variable)) {
      long bit = 1L << (value - store.layout().base(variable));
      store.retain(variable, isEqual ? bit : ~bit);
    } else {
      relation.apply(store, variable, value);
    }
    if (counter.propagateNode()) {
      return true;
    }
    if (phases != null) {
      phases.onFailure(variable, work());
    }
    return false;
  }

  public boolean assign(KernelSearch.Literal literal) {
    return descend(literal.variable(), Decision.Relation.EQUAL, literal.value());
  }

  /** Takes back the latest decision that has a saved state. */
  void retreat(int variable, Decision.Relation relation, long value) {
    if (tracer != null) {
      tracer.tell(
          SearchEvent.Kind.BACKTRACK, memory.depth() - 1, variable, relation.symbol(), value);
    }
    memory.restore();
  }

  /** The smallest value of each visible variable. */
  int[] values() {
    return store.mins(plan.visibleCount());
  }

  void announceSolution() {
    if (tracer != null) {
      tracer.tell(SearchEvent.Kind.SOLUTION, memory.depth() - 1, -1, "", 0);
    }
  }

  void mute(boolean muted) {
    if (tracer != null) {
      tracer.mute(muted);
    }
  }

  public int[][] permutations() {
    return permutations;
  }

  /** Takes the decisions of a task. One may not show yet: see {@link #lastingExclusions}. */
  public boolean replay(Task task) {
    return task.decisions().stream().allMatch(this::replay);
  }

  /**
   * After a task's replay, its decisions that still do not hold. A task from another plan can
   * exclude a value inside a domain that this plan keeps as bounds.
   */
  List<Decision> lastingExclusions(Task task) {
    return task.decisions().stream().filter(decision -> !holds(decision)).toList();
  }

  /** Removes each of the values that has become a bound; false if the node fails. */
  boolean exclude(List<Decision> exclusions) {
    for (int i = 0; i < exclusions.size(); i++) {
      int variable = exclusions.get(i).variable();
      long value = exclusions.get(i).value();
      if (value == store.min(variable) || value == store.max(variable)) {
        if (!replay(exclusions.get(i))) {
          return false;
        }
        i = -1;
      }
    }
    return true;
  }

  private boolean holds(Decision decision) {
    return decision.relation().holds(store, decision.variable(), decision.value());
  }

  /** Takes a decision that another worker made, and that may already be true or false here. */
  public boolean replay(Decision decision) {
    return decision.relation().apply(store, decision.variable(), decision.value())
        && fixpoint.run();
  }
}
