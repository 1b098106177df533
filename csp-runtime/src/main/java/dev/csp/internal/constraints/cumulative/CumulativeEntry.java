package dev.csp.internal.constraints.cumulative;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Interval;
import dev.csp.internal.constraints.entry.Entry;
import dev.csp.internal.fd.plan.Lowering;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.Sum;
import dev.csp.internal.lcg.BoundLiteral;
import dev.csp.internal.lcg.encoding.Encoder;
import dev.csp.internal.model.Argument;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Ranges;
import dev.csp.internal.model.Signature;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import dev.csp.internal.presolve.Rule;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The entry of {@link Cumulative}, on a unary resource or on one with a capacity. */
public final class CumulativeEntry extends Entry<Cumulative> {
  /**
   * The learner gives each pair of tasks a literal for its order, if they are no more than this.
   */
  private static final int MAX_PAIRED_TASKS = 200;

  /** Below this, a demand times any duration and any number of tasks fits a long. */
  private static final int MAX_CHECKED_DEMAND = 1 << 16;

  private static final Domain NOT_NEGATIVE = Domain.range(0, Long.MAX_VALUE);

  private final boolean isUnary;

  public CumulativeEntry(boolean isUnary) {
    super(Cumulative.class, signatureOf(isUnary));
    this.isUnary = isUnary;
  }

  private static Signature signatureOf(boolean isUnary) {
    Signature.Parameter starts = Signature.Kind.LIST.named("starts");
    Signature.Parameter durations = Signature.Kind.LIST.named("durations");
    return isUnary
        ? Signature.constraint("noOverlap", Signature.Typing.NUMBERS, starts, durations)
        : Signature.constraint(
            "cumulative",
            Signature.Typing.NUMBERS,
            starts,
            durations,
            Signature.Kind.LIST.named("demands"),
            Signature.Kind.VALUE.named("capacity"));
  }

  @Override
  public Global create(List<Argument> arguments) {
    return new Cumulative(
        commonLength("task", arguments.stream().limit(3).mapToInt(Argument::length).toArray()),
        isUnary);
  }

  @Override
  public List<String> flatZincNames() {
    return List.of(isUnary ? "fzn_disjunctive" : "fzn_cumulative");
  }

  @Override
  public String miniZincLibrary() {
    return isUnary
        ? """
          %%% fzn_disjunctive.mzn
          predicate fzn_disjunctive(array[int] of var int: start, array[int] of var int: duration);
          %%% fzn_disjunctive_strict.mzn
          include "fzn_disjunctive.mzn";
          % Here even a task of no length may not lie inside another.
          predicate fzn_disjunctive_strict(array[int] of var int: start, array[int] of var int: duration) =
            fzn_disjunctive(start, duration) /\\
            forall (i, j in index_set(start) where i != j /\\ lb(duration[i]) <= 0) (
              start[i] + duration[i] <= start[j] \\/ start[j] + duration[j] <= start[i]);
          """
        : """
          %%% fzn_cumulative.mzn
          predicate fzn_cumulative(array[int] of var int: start, array[int] of var int: duration,
            array[int] of var int: demand, var int: capacity);
          """;
  }

  @Override
  public List<Rule> rules() {
    return isUnary ? List.of(new DisjunctiveCliques()) : List.of();
  }

  @Override
  public boolean require(Lowering lowering, Cumulative resource, List<Term> operands) {
    Ranges ranges = Ranges.over(lowering.variables.model()::domain);
    for (Term operand : operands) {
      Interval range = ranges.of(operand);
      if (Math.max(-range.low(), range.high()) > Cumulative.MAX_MAGNITUDE) {
        return false;
      }
    }
    int[] arguments = lowering.variablesFor(operands);
    for (int i = resource.taskCount(); i < arguments.length; i++) {
      lowering.variables.restrict(arguments[i], NOT_NEGATIVE);
    }
    lowering.postings.add(
        resource.isUnary()
            ? new NoOverlapPropagator(resource, arguments)
            : new CumulativePropagator(resource, arguments));
    return true;
  }

  @Override
  public boolean imply(Encoder encoder, long guard, Cumulative resource, List<Term> operands) {
    if (guard != BoundLiteral.TRUE) {
      return false;
    }
    int count = resource.taskCount();
    int[] arguments = encoder.variablesFor(operands);
    for (int i = count; i < arguments.length; i++) {
      encoder.literals.confine(guard, arguments[i], NOT_NEGATIVE);
    }
    if (resource.isUnary() && count <= MAX_PAIRED_TASKS) {
      orderPairs(encoder, operands.subList(0, count), operands.subList(count, 2 * count));
    } else {
      Tasks tasks = tasksOf(encoder, resource, arguments);
      encoder.engine.add(new TimeTabling(encoder.engine, tasks));
      for (int task = 0; task < count && !resource.isUnary(); task++) {
        Term fits = operands.get(2 * count + task).atMost(operands.get(3 * count));
        encoder.imply(BoundLiteral.atLeast(tasks.durations[task], 1), fits);
      }
    }
    strengthen(encoder, resource, operands);
    return true;
  }

  @Override
  public void strengthen(Encoder encoder, Cumulative resource, List<Term> operands) {
    int[] arguments = encoder.variablesFor(operands);
    if (resource.taskCount() <= OverloadCheck.MAX_TASKS
        && IntStream.of(arguments)
            .skip(2L * resource.taskCount())
            .allMatch(amount -> encoder.literals.domain(amount).max() < MAX_CHECKED_DEMAND)) {
      encoder.engine.add(new OverloadCheck(encoder.engine, tasksOf(encoder, resource, arguments)));
    }
  }

  private static Tasks tasksOf(Encoder encoder, Cumulative resource, int[] arguments) {
    int count = resource.taskCount();
    int capacity = resource.isUnary() ? encoder.literals.constant(1) : arguments[3 * count];
    int[] demands = new int[count];
    Arrays.setAll(demands, task -> resource.isUnary() ? capacity : arguments[2 * count + task]);
    return new Tasks(
        Arrays.copyOf(arguments, count),
        Arrays.copyOfRange(arguments, count, 2 * count),
        demands,
        capacity);
  }

  /**
   * An optional task of a fixed length has that whenever its order matters, so its pairs are plain
   * edges.
   */
  private static Term lengthIfAny(Term duration, FlatModel model) {
    return (duration instanceof Term.Variable variable
            && model.definition(variable.index()) instanceof Sum product
            && product.sum().length() == 1
            && model.isBoolean(product.arguments()[0])
            && model.domain(variable.index()).min() == 0
            && product.sum().constant() == 0)
        ? Term.constant(product.sum().coefficients()[0])
        : duration;
  }

  /** One of two tasks ends before the other starts, or one of them takes no time. */
  private static void orderPairs(Encoder encoder, List<Term> starts, List<Term> durations) {
    List<Term> lengths =
        durations.stream().map(duration -> lengthIfAny(duration, encoder.model)).toList();
    for (int i = 0; i < starts.size(); i++) {
      for (int j = i + 1; j < starts.size(); j++) {
        Terms ways =
            Terms.of(
                starts.get(i).plus(lengths.get(i)).atMost(starts.get(j)),
                starts.get(j).plus(lengths.get(j)).atMost(starts.get(i)),
                durations.get(i).atMost(Term.constant(0)),
                durations.get(j).atMost(Term.constant(0)));
        encoder.imply(BoundLiteral.TRUE, ways.any());
      }
    }
  }
}
