package dev.csp.internal.fd.plan;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Partition;
import dev.csp.internal.constraints.alldifferent.HallIntervals;
import dev.csp.internal.constraints.alldifferent.ValueCounting;
import dev.csp.internal.constraints.alldifferent.WordHallIntervals;
import dev.csp.internal.fd.propagation.Fixpoint;
import dev.csp.internal.fd.propagation.Propagator;
import dev.csp.internal.fd.propagation.Strength;
import dev.csp.internal.fd.propagation.Wiring;
import dev.csp.internal.fd.state.Form;
import dev.csp.internal.fd.state.Layout;
import dev.csp.internal.fd.state.Store;
import dev.csp.internal.flat.Contradiction;
import dev.csp.internal.flat.Variables;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Objective;
import dev.csp.internal.model.Term;
import dev.csp.internal.presolve.LagrangianBounds;
import dev.csp.internal.run.Techniques;
import dev.csp.internal.run.Tracer;
import dev.csp.internal.textbook.TextbookLowering;
import dev.csp.options.VariableOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes the plan of a network: lowers its constraints, lays out its domains, and wires the two. */
public final class Planner {
  private static final int MAX_DECLARED_BITS = 1 << 16;
  private static final int MAX_DERIVED_BITS = 1 << 12;

  /** All multi-word domains together get at most this many bits. */
  private static final long BIT_BUDGET = 1L << 25;

  /** Reasoning on the bounds of an alldiff is quadratic. */
  private static final int MAX_HALL_VARIABLES = 128;

  private final Variables variables;
  private final Lowering lowering;
  private final Postings postings;
  private final Deadline deadline;

  private Planner(Network network, Deadline deadline) {
    this.deadline = deadline;
    variables = new Variables(network);
    lowering = new Lowering(variables, deadline);
    postings = lowering.postings;
  }

  /**
   * Plans a network.
   *
   * @param origins the place in the source of each constraint, for the tracer
   * @param maxCopiedCells the size past which the state is trailed
   * @return null if planning showed that there is no solution
   */
  public static @Nullable Plan plan(
      Network network,
      List<Term> constraints,
      IntFunction<String> origins,
      @Nullable Objective objective,
      Techniques techniques,
      @Nullable Tracer tracer,
      int maxCopiedCells) {
    Deadline deadline = network.deadline();
    try {
      Planner planner = new Planner(network, deadline);
      boolean isTextbook = techniques.isTextbook() || tracer != null;
      if (isTextbook) {
        new TextbookLowering(planner.variables, planner.lowering, techniques, tracer, deadline)
            .requireAll(constraints, origins);
      } else {
        DisequationRows disequations = new DisequationRows(planner.variables);
        planner.lowering.requireAll(constraints, network.definitions(), disequations::add);
        disequations.postTo(planner.postings);
        planner.lowering.addImplied();
      }
      int cost = objective == null ? -1 : planner.lowering.costVariable(objective.cost());
      if (objective != null && !isTextbook) {
        LagrangianBounds.bounds(objective.cost(), cost, constraints, planner.variables)
            .forEach(planner.lowering::require);
      }

      boolean needsGraph =
          Set.of(
                  VariableOrder.DEGREE,
                  VariableOrder.MOST_CONNECTED,
                  VariableOrder.MIN_DOMAIN_THEN_DEGREE,
                  VariableOrder.MIN_DOMAIN_THEN_MOST_CONNECTED)
              .contains(techniques.variableOrder());
      ConstraintGraph graph =
          needsGraph ? new ConstraintGraph(network.domains().size(), constraints, deadline) : null;
      return planner.finish(
          network.visibleCount(),
          techniques.rootStrength(),
          maxCopiedCells,
          new Plan.Extras(isTextbook, graph, tracer, cost, network.labellings()));
    } catch (Contradiction contradiction) {
      return null;
    }
  }

  private @Nullable Plan finish(
      int visibleCount, Strength strength, int maxCopiedCells, Plan.Extras extras) {
    long[] bases = chooseBases();
    TernaryPosting ternaries = new TernaryPosting(variables, postings.differences);
    Form[] forms = chooseForms();
    for (Postings.TableUse use : postings.tables) {
      deadline.tick();
      if (use.scope().length == 3) {
        postings.propagators.add(ternaries.plan(use.table(), use.scope()));
      }
    }
    Predicate<int[]> isMasked = group -> shareBase(group, forms, bases);
    planAllDifferent(isMasked);
    planCounting(isMasked);
    Domain[] domains = new Domain[variables.count()];
    Arrays.setAll(domains, variables::domain);
    Layout layout =
        new Layout(domains, forms, bases, postings.reservedCells(), postings.propagators.size());
    List<Propagator> propagators = new ArrayList<>();
    for (Function<Layout, Propagator> factory : postings.propagators) {
      deadline.tick();
      propagators.add(factory.apply(layout));
    }
    Wiring wiring =
        new BinaryMasks(layout, postings.tables, postings.differences, isMasked)
            .wire(propagators, lowering.cycleCheck(), deadline);
    Store root = new Store(layout, layout.initialCells(), layout.cellCount() > maxCopiedCells);
    Fixpoint fixpoint = Fixpoint.of(wiring, root, deadline, extras.tracer());
    fixpoint.use(strength);
    return fixpoint.runAll()
        ? new Plan(wiring, root, visibleCount, variables, extras, fixpoint)
        : null;
  }

  /** Words that must differ share a base where they can, so that equal values are equal bits. */
  private long[] chooseBases() {
    long[] bases = new long[variables.count()];
    Arrays.setAll(bases, variable -> variables.domain(variable).min());
    for (Postings.TableUse use : postings.tables) {
      for (int position = 0; position < use.scope().length; position++) {
        int variable = use.scope()[position];
        bases[variable] = Math.min(bases[variable], use.table().min(position));
      }
    }
    Partition linked = new Partition();
    for (int[] group : postings.differences.groups()) {
      for (int variable : variables.areWords(group) ? group : new int[0]) {
        linked.join(group[0], variable);
      }
    }
    long[] lowest = bases.clone();
    long[] highest = bases.clone();
    for (int variable = 0; variable < bases.length; variable++) {
      int root = linked.root(variable);
      lowest[root] = Math.min(lowest[root], bases[variable]);
      highest[root] = Math.max(highest[root], variables.domain(variable).max());
    }
    for (int variable = 0; variable < bases.length; variable++) {
      int root = linked.root(variable);
      if (highest[root] - lowest[root] < Long.SIZE) {
        bases[variable] = lowest[root];
      }
    }
    return bases;
  }

  private Form[] chooseForms() {
    long limit = MAX_DECLARED_BITS;
    while (bitsNeeded(limit) > BIT_BUDGET) {
      limit /= 2;
    }
    Form[] forms = new Form[variables.count()];
    for (int variable = 0; variable < forms.length; variable++) {
      forms[variable] = form(variable, limit);
    }
    return forms;
  }

  private long bitsNeeded(long limit) {
    return IntStream.range(0, variables.count())
        .filter(variable -> form(variable, limit) == Form.WORDS)
        .mapToLong(variable -> variables.domain(variable).span())
        .sum();
  }

  private Form form(int variable, long limit) {
    if (variables.isWord(variable)) {
      return Form.WORD;
    }
    long allowed = variable < variables.declaredCount() ? limit : Math.min(limit, MAX_DERIVED_BITS);
    return variables.domain(variable).span() <= allowed ? Form.WORDS : Form.BOUNDS;
  }

  private static boolean shareBase(int[] group, Form[] forms, long[] bases) {
    for (int variable : group) {
      if (forms[variable] != Form.WORD || bases[variable] != bases[group[0]]) {
        return false;
      }
    }
    return true;
  }

  /** Gives a propagator to each group that masks cannot enforce. */
  private void planAllDifferent(Predicate<int[]> isMasked) {
    for (int[] group : postings.differences.groups()) {
      if (!isMasked.test(group)) {
        postings.addAllDifferent(group, new long[group.length]);
      }
    }
  }

  /** Counting values pays only in a group that has few to spare. */
  private void planCounting(Predicate<int[]> isMasked) {
    List<int[]> groups = new ArrayList<>(postings.differences.groups());
    groups.addAll(postings.differences.cliques(variables::isWord));
    for (int[] group : groups) {
      if (group.length > 2 && group.length <= MAX_HALL_VARIABLES && !isMasked.test(group)) {
        postings.propagators.add(layout -> new HallIntervals(group));
      }
      if (group.length > 2 && isMasked.test(group)) {
        // Equal domains give no Hall intervals until the search is nearly over.
        if (IntStream.of(group).allMatch(variable -> variable >= variables.declaredCount())
            && IntStream.of(group)
                    .mapToLong(variable -> variables.domain(variable).min())
                    .distinct()
                    .count()
                > 2) {
          postings.propagators.add(layout -> new WordHallIntervals(group));
        }
        long values =
            Domain.unionOf(IntStream.of(group).mapToObj(variables::domain).toList()).size();
        if (values <= group.length + group.length / 4) {
          postings.propagators.add(layout -> new ValueCounting(group));
        }
      }
    }
  }
}
