package dev.csp.processor.internal.flatzinc;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Limits;
import dev.csp.internal.flat.Scopes;
import dev.csp.internal.model.Objective;
import dev.csp.internal.model.Ranges;
import dev.csp.internal.model.Term;
import dev.csp.internal.presolve.ImpliedBounds;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides what becomes of each variable whose declared values do not fit 32 bits. In this order:
 * its constraints narrow it enough; it is <em>wide</em>, and takes two variables of the network; or
 * it is <em>cut</em> to 32 bits.
 *
 * <p>Two digits propagate less well than one variable, so only those variables are wide that follow
 * from others, that are the objective, or that a cut would leave without a value.
 */
final class Widths {
  static final Domain ALL_INTS = Domain.range(Integer.MIN_VALUE, Integer.MAX_VALUE);
  static final Domain CUT_RANGE = Domain.range(-Limits.DEFAULT_BOUND, Limits.DEFAULT_BOUND);

  /** With these, a value and the sum of its digits' terms together still fit an interval. */
  private static final Domain WIDE_RANGE = Domain.range(-(1L << 61), 1L << 61);

  private static final Domain UNBOUNDED = Domain.EMPTY.complement();

  /** Each pass over the constraints follows a chain of equations at least one step further. */
  private static final int MAX_PASSES = 8;

  private final Instance instance;

  /** The values that the model allows each variable, and those of them that are searched. */
  private final List<Domain> allowed = new ArrayList<>();

  private final List<Domain> searched;
  private final BitSet undecided = new BitSet();
  private final BitSet wide = new BitSet();

  /** The terms that give some of the undecided variables their values. */
  private final Map<Integer, Term> definitions = new HashMap<>();

  /** A folded variable is as wide as its term, and so calls for no decision. */
  Widths(Instance instance, IntPredicate isFolded) {
    this.instance = instance;
    for (Instance.Unknown unknown : instance.unknowns) {
      Domain declared = Objects.requireNonNullElse(unknown.domain(), UNBOUNDED);
      undecided.set(allowed.size(), !fitsInt(declared));
      allowed.add(declared);
    }
    if (!undecided.stream().allMatch(isFolded)) {
      narrow(allowed);
      IntStream.range(0, allowed.size())
          .filter(variable -> fitsInt(allowed(variable)))
          .forEach(undecided::clear);
    }
    searched = new ArrayList<>(allowed);
    if (!undecided.stream().allMatch(isFolded)) {
      decide();
      IntStream.range(0, allowed.size()).filter(isFolded).forEach(wide::clear);
    }
  }

  /** The values of a variable that are searched. */
  Domain searched(int variable) {
    return searched.get(variable);
  }

  Domain allowed(int variable) {
    return allowed.get(variable);
  }

  boolean isWide(int variable) {
    return wide.get(variable);
  }

  boolean hasWide() {
    return !wide.isEmpty();
  }

  /** Whether the model allows a variable values that are not searched. */
  boolean isCut(int variable) {
    return !searched(variable).equals(allowed(variable));
  }

  /** Null unless the variable is wide, and follows from others. */
  @Nullable Term definitionOf(int variable) {
    return isWide(variable) ? definitions.get(variable) : null;
  }

  private void decide() {
    findDefinitions();
    for (int variable : undecided.stream().toArray()) {
      if (!definitions.containsKey(variable)) {
        searched.set(variable, allowed(variable).intersect(freeRange(variable)));
      }
    }
    List<Domain> reached = new ArrayList<>(searched);
    narrow(reached);
    for (int variable : undecided.stream().toArray()) {
      if (definitions.containsKey(variable)) {
        Domain values = reached.get(variable);
        searched.set(
            variable,
            fitsInt(values) ? allowed(variable).intersect(ALL_INTS) : values.intersect(WIDE_RANGE));
      }
      wide.set(variable, !fitsInt(searched(variable)));
    }
  }

  /** The range for a variable that the search has to decide. */
  private Domain freeRange(int variable) {
    Objective objective = instance.objective;
    boolean isWideObjective =
        objective != null
            && objective.term().equals(new Term.Variable(variable))
            && (isBounded(variable) || meetsWideNumber(variable));
    return (isWideObjective || allowed(variable).intersect(CUT_RANGE).isEmpty())
        ? WIDE_RANGE
        : CUT_RANGE;
  }

  private boolean isBounded(int variable) {
    Domain values = allowed(variable);
    return !values.isEmpty() && WIDE_RANGE.covers(values.min(), values.max());
  }

  /**
   * Whether a constraint on an unbounded variable reaches past 32 bits without any such variable.
   */
  private boolean meetsWideNumber(int variable) {
    Ranges ranges =
        new Ranges(
            other -> isBounded(other) ? allowed(other).min() : 0,
            other -> isBounded(other) ? allowed(other).max() : 0);
    Scopes scopes = new Scopes(Deadline.endless());
    return instance.constraints.stream()
        .map(stated -> stated.meaning().truth())
        .anyMatch(
            truth ->
                IntStream.of(scopes.of(truth)).anyMatch(other -> other == variable)
                    && !ranges.fitsInt(truth));
  }

  /**
   * Takes the marked definitions, and then each equation whose other variables are settled.
   * MiniZinc marks none for a variable that the model declares, as it often does the objective.
   */
  private void findDefinitions() {
    for (Instance.Stated stated : instance.constraints) {
      if (stated.isDefinition()
          && stated.meaning().result() instanceof Term.Variable result
          && undecided.get(result.index())) {
        definitions.putIfAbsent(result.index(), stated.meaning().value());
      }
    }
    Scopes scopes = new Scopes(Deadline.endless());
    for (int pass = 0, known = -1; pass < MAX_PASSES && known < definitions.size(); pass++) {
      known = definitions.size();
      for (Instance.Stated stated : instance.constraints) {
        int[] open =
            IntStream.of(scopes.of(stated.meaning().truth()))
                .filter(variable -> undecided.get(variable) && !definitions.containsKey(variable))
                .toArray();
        Term value =
            (open.length == 1 && !stated.isDefinition())
                ? stated.valueOf(new Term.Variable(open[0]))
                : null;
        if (value != null) {
          definitions.put(open[0], value);
        }
      }
    }
  }

  /** Where the constraints cannot hold, the variables in question lose all their values. */
  private void narrow(List<Domain> domains) {
    List<Term> truths =
        instance.constraints.stream().map(stated -> stated.meaning().truth()).toList();
    ImpliedBounds bounds =
        domains.stream().anyMatch(Domain::isEmpty)
            ? null
            : new ImpliedBounds(domains, truths, undecided::get, Deadline.endless());
    for (int variable : undecided.stream().toArray()) {
      Domain implied =
          (bounds == null || !bounds.isFeasible()) ? Domain.EMPTY : bounds.rangeOf(variable);
      domains.set(variable, domains.get(variable).intersect(implied));
    }
  }

  static boolean fitsInt(Domain domain) {
    return domain.isEmpty() || ALL_INTS.covers(domain.min(), domain.max());
  }
}
