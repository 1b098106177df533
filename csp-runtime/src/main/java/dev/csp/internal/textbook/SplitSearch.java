package dev.csp.internal.textbook;

import dev.csp.events.SearchEvent;
import dev.csp.internal.base.Cycles;
import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Interval;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.interval.Atom;
import dev.csp.internal.flat.interval.SimpleBound;
import dev.csp.internal.flat.interval.Truth;
import dev.csp.internal.run.Run;
import dev.csp.internal.run.SearchCounts;
import dev.csp.internal.run.Tracer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Algorithms A and B of Fraenzle, Eggers and Teige (2007): check every constraint on the intervals,
 * deduce if it is B, and halve an interval. It stops at each box in which all constraints are true.
 *
 * <p>Hidden variables are split only once no inconclusive constraint has an open visible one, and
 * need one witness. So the boxes share no visible point.
 */
public final class SplitSearch {
  private static final int NONE = -1;

  private final FlatModel model;
  private final Deadline deadline;
  private final List<Disjunction> constraints;
  private final Valuation valuation;
  private final @Nullable Deduction deduction;
  private final @Nullable Tracer tracer;
  private final Deque<Split> splits = new ArrayDeque<>();

  /** The constraints before this one are true. */
  private int firstUnsettled;

  private boolean isLive;
  private long nodes;
  private long failures;
  private long checks;
  private int deepest;

  /** A decision for the lower part, with the state to return to for the upper one. */
  private record Split(int variable, long middle, int mark, int firstUnsettled) {}

  public SplitSearch(FlatModel model, List<Disjunction> constraints, boolean deduces, Run run) {
    this.model = model;
    this.constraints = constraints;
    deadline = run.deadline();
    tracer = run.tracer();
    valuation = new Valuation(model.declaredDomains());
    deduction = deduces ? new Deduction(valuation, model.declaredCount(), deadline, tracer) : null;
    Stream<Atom> wide =
        constraints.stream()
            .filter(constraint -> constraint.atoms().size() == 1)
            .map(constraint -> constraint.atoms().get(0))
            .filter(
                atom ->
                    IntStream.of(atom.scope())
                        .allMatch(v -> model.domain(v).span() > Cycles.MAX_CREEP));
    isLive =
        !failsByCycle(wide, tracer)
            && (deduction == null || constraints.stream().allMatch(deduction::add))
            && isConsistent();
  }

  /** The values that each visible variable has in the next box; null if there is none. */
  public @Nullable List<Domain> nextBox() {
    while (isLive || backtrack()) {
      int variable = choose();
      if (variable == NONE) {
        isLive = false;
        tell(SearchEvent.Kind.SOLUTION, NONE, "", 0);
        List<Domain> box =
            IntStream.range(0, model.visibleCount()).mapToObj(valuation::domain).toList();
        while (!splits.isEmpty() && splits.element().variable >= model.visibleCount()) {
          splits.pop();
        }
        return box;
      }
      long middle = (valuation.min(variable) + valuation.max(variable)) >> 1;
      splits.push(new Split(variable, middle, valuation.mark(), firstUnsettled));
      deepest = Math.max(deepest, splits.size());
      tell(SearchEvent.Kind.DECISION, variable, "<=", middle);
      isLive = descend(variable, -Interval.INFINITY, middle);
    }
    return null;
  }

  public SearchCounts counts() {
    return SearchCounts.of(
        nodes, failures, checks + (deduction == null ? 0 : deduction.revisions), deepest);
  }

  /** Whether some bounds that must all hold go round in a cycle that no values satisfy. */
  static boolean failsByCycle(Stream<Atom> atoms, @Nullable Tracer tracer) {
    Cycles cycles = new Cycles();
    atoms.forEach(
        atom -> {
          if (atom instanceof SimpleBound bound) {
            cycles.add(bound.y(), bound.x(), bound.gap());
          }
        });
    boolean fails = cycles.hasPositive();
    if (fails && tracer != null) {
      tracer.failed(NONE, "a cycle of differences");
    }
    return fails;
  }

  private boolean backtrack() {
    while (!isLive && !splits.isEmpty()) {
      Split split = splits.pop();
      valuation.returnTo(split.mark);
      firstUnsettled = split.firstUnsettled;
      tell(SearchEvent.Kind.BACKTRACK, split.variable, "<=", split.middle);
      tell(SearchEvent.Kind.DECISION, split.variable, ">", split.middle);
      isLive = descend(split.variable, split.middle + 1, Interval.INFINITY);
    }
    return isLive;
  }

  private boolean descend(int variable, long low, long high) {
    nodes++;
    valuation.narrow(variable, low, high);
    boolean consistent = isConsistent();
    failures += consistent ? 0 : 1;
    return consistent;
  }

  private boolean isConsistent() {
    deadline.tick();
    if (deduction != null) {
      return deduction.run();
    }
    for (Disjunction constraint : constraints.subList(firstUnsettled, constraints.size())) {
      checks++;
      deadline.tick();
      if (constraint.truth(valuation) == Truth.FALSE) {
        if (tracer != null) {
          tracer.failed(NONE, constraint.origin());
        }
        return false;
      }
    }
    return true;
  }

  /**
   * The widest variable of the first inconclusive constraint, but any visible one before a hidden
   * one.
   */
  private int choose() {
    int hidden = NONE;
    for (int i = firstUnsettled; i < constraints.size(); i++) {
      if (constraints.get(i).truth(valuation) == Truth.TRUE) {
        firstUnsettled += i == firstUnsettled ? 1 : 0;
        continue;
      }
      int visible = widest(constraints.get(i), model.visibleCount());
      if (visible != NONE) {
        return visible;
      }
      hidden = hidden == NONE ? widest(constraints.get(i), Integer.MAX_VALUE) : hidden;
    }
    return hidden;
  }

  private int widest(Disjunction constraint, int variableLimit) {
    int widest = NONE;
    long width = 0;
    for (Atom atom : constraint.atoms()) {
      for (int variable : atom.truth(valuation) == Truth.FALSE ? new int[0] : atom.scope()) {
        if (variable < variableLimit && valuation.max(variable) - valuation.min(variable) > width) {
          widest = variable;
          width = valuation.max(variable) - valuation.min(variable);
        }
      }
    }
    return widest;
  }

  private void tell(SearchEvent.Kind kind, int variable, String symbol, long value) {
    if (tracer != null) {
      tracer.tell(kind, splits.size(), variable, symbol, value);
    }
  }
}
