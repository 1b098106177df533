package dev.csp.internal.fd.plan;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Partition;
import dev.csp.internal.fd.propagation.Fixpoint;
import dev.csp.internal.fd.propagation.Propagator;
import dev.csp.internal.fd.propagation.Strength;
import dev.csp.internal.fd.propagation.Wiring;
import dev.csp.internal.fd.state.Form;
import dev.csp.internal.fd.state.Layout;
import dev.csp.internal.fd.state.Store;
import dev.csp.internal.flat.Contradiction;
import dev.csp.internal.flat.EngineVariables;
import dev.csp.internal.flat.Expression;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.model.Global;
import dev.csp.internal.run.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Makes the plan of a flat model: lowers its constraints, lays out its domains, and wires both. */
public final class Planner {
  /** A wider domain keeps only its bounds. This many bits are 8 KB for each saved state. */
  private static final int MAX_DECLARED_BITS = 1 << 16;

  /** Holes in a derived variable seldom prune, so it gets fewer. */
  private static final int MAX_DERIVED_BITS = 1 << 12;

  /** All multi-word domains together get at most 4 MB. */
  private static final long BIT_BUDGET = 1L << 25;

  public final Lowering lowering;
  private final EngineVariables variables;
  private final Postings postings;
  private final FlatModel model;
  private final Run run;

  public Planner(FlatModel model, Function<Global, FdForm<Global>> forms, Run run) {
    this.model = model;
    this.run = run;
    lowering = new Lowering(model, forms, run.deadline());
    variables = lowering.variables;
    postings = lowering.postings;
  }

  /**
   * Plans a simplified model.
   *
   * @param graph null unless the variable order needs it
   * @throws Contradiction if planning shows that there is no solution
   */
  public Plan plan(@Nullable ConstraintGraph graph) {
    DisequationRows disequations = new DisequationRows(lowering);
    for (Expression constraint : model.constraints()) {
      if (!disequations.add(constraint)) {
        lowering.require(constraint);
      }
    }
    disequations.postTo(postings);
    int cost =
        model.cost() == FlatModel.NO_COST ? model.cost() : lowering.variableFor(model.cost());
    model.implied().forEach(lowering::strengthen);
    return finish(cost, graph);
  }

  /**
   * Makes the plan of what has been posted, with one of the engine's variables as its cost.
   *
   * @throws Contradiction if the first propagation fails
   */
  public Plan finish(int cost, @Nullable ConstraintGraph graph) {
    Deadline deadline = run.deadline();
    long[] bases = chooseBases();
    TernaryPosting ternaries = new TernaryPosting(variables, postings.differences);
    Form[] forms = chooseForms();
    for (Postings.TableUse use : postings.tables) {
      deadline.tick();
      if (use.scope().length == 3) {
        postings.addFor(use, ternaries.plan(use.table(), use.scope()));
      }
    }
    Predicate<int[]> isMasked = group -> shareBase(group, forms, bases);
    postings.deferred.forEach(step -> step.accept(isMasked));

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

    boolean isTrailed = layout.cellCount() > run.settings().maxCopiedCells();
    Store root = new Store(layout, layout.initialCells(), isTrailed);
    Fixpoint fixpoint = Fixpoint.of(wiring, root, deadline, run.tracer());
    fixpoint.use(Strength.atRoot(run.techniques()));
    if (!fixpoint.runAll()) {
      throw new Contradiction();
    }
    Plan.Extras extras = new Plan.Extras(run.isTextbook(), graph, cost, model.labellings());
    return new Plan(wiring, root, lowering, extras, fixpoint);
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
    long bits = 0;
    for (int variable = 0; variable < variables.count(); variable++) {
      bits += form(variable, limit) == Form.WORDS ? variables.domain(variable).span() : 0;
    }
    return bits;
  }

  private Form form(int variable, long limit) {
    if (variables.isWord(variable)) {
      return Form.WORD;
    }
    long allowed = model.isDeclared(variable) ? limit : Math.min(limit, MAX_DERIVED_BITS);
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
}
