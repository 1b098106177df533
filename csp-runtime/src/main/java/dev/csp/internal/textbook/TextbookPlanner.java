package dev.csp.internal.textbook;

import dev.csp.internal.base.Arithmetic;
import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.base.ModelFault;
import dev.csp.internal.fd.plan.ConstraintGraph;
import dev.csp.internal.fd.plan.FdForm;
import dev.csp.internal.fd.plan.Lowering;
import dev.csp.internal.fd.plan.Plan;
import dev.csp.internal.fd.plan.Planner;
import dev.csp.internal.fd.propagation.Propagator;
import dev.csp.internal.fd.state.Layout;
import dev.csp.internal.flat.AllDifferent;
import dev.csp.internal.flat.Call;
import dev.csp.internal.flat.Contradiction;
import dev.csp.internal.flat.EngineVariables;
import dev.csp.internal.flat.Expression;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.model.Evaluation;
import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Term;
import dev.csp.internal.run.Run;
import dev.csp.internal.run.Techniques;
import dev.csp.internal.run.Tracer;
import dev.csp.options.ArcAlgorithm;
import dev.csp.options.Preprocess;
import dev.csp.options.Propagation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Plans a model as the textbooks see it: one arc-consistency propagator for each pair of variables,
 * with an alldiff as its pairs. Larger constraints get their usual propagators.
 */
public final class TextbookPlanner {
  /** The pairs of values in all relations, whose bits then take 64 MB. */
  private static final long MAX_PAIRS = 1L << 28;

  /** Those in one relation, which then takes under a second to fill. */
  private static final long MAX_PAIRS_OF_ONE = 1L << 24;

  private final FlatModel model;
  private final Planner planner;
  private final EngineVariables variables;
  private final Lowering lowering;
  private final Techniques techniques;
  private final @Nullable Tracer tracer;
  private final Deadline deadline;
  private final Map<List<Integer>, Pair> pairs = new LinkedHashMap<>();
  private long pairsLeft = MAX_PAIRS;

  /** A constraint written out for evaluation, and its place in the source. */
  private record Stated(Term term, String origin) {}

  private record Pair(Relation relation, Set<String> origins) {}

  /** Takes a model as it is written. */
  public TextbookPlanner(FlatModel model, Function<Global, FdForm<Global>> forms, Run run) {
    this.model = model;
    planner = new Planner(model, forms, run);
    lowering = planner.lowering;
    variables = lowering.variables;
    techniques = run.techniques();
    tracer = run.tracer();
    deadline = run.deadline();
  }

  /**
   * Makes the plan.
   *
   * @param graph null unless the variable order needs it
   * @throws Contradiction if planning shows that there is no solution
   */
  public Plan plan(@Nullable ConstraintGraph graph) {
    List<Stated> larger = new ArrayList<>();
    for (int i = 0; i < model.constraints().size(); i++) {
      for (Term part : partsOf(model.constraints().get(i))) {
        int[] scope = lowering.scopeOf(part);
        if (scope.length == 0
            || (scope.length == 1 && techniques.preprocess() != Preprocess.NONE)) {
          makeNodeConsistent(new Stated(part, model.originOf(i)), scope);
        } else {
          larger.add(new Stated(part, model.originOf(i)));
        }
      }
    }
    larger.forEach(this::post);
    pairs.forEach(this::postPair);
    int cost = model.cost();
    return planner.finish(
        cost == FlatModel.NO_COST ? cost : lowering.variableFor(model.expand(cost)), graph);
  }

  private List<Term> partsOf(Expression constraint) {
    return (constraint instanceof Call call && call.shape() instanceof AllDifferent)
        ? Forms.pairsOf(call.operands(model::expand))
        : List.of(model.expand(constraint));
  }

  private void makeNodeConsistent(Stated constraint, int[] scope) {
    Domain before = scope.length == 0 ? Domain.EMPTY : variables.domain(scope[0]);
    try {
      lower(constraint);
    } catch (Contradiction contradiction) {
      if (tracer != null) {
        tracer.failed(scope.length == 0 ? -1 : scope[0], constraint.origin);
      }
      throw contradiction;
    }
    if (tracer != null && scope.length == 1) {
      tracer.removed(scope[0], before, variables.domain(scope[0]), constraint.origin);
    }
  }

  private void post(Stated constraint) {
    int[] scope = IntStream.of(lowering.scopeOf(constraint.term)).sorted().toArray();
    lowering.link(scope);
    boolean fits = variables.ranges().fitsLong(constraint.term);
    if (scope.length == 2 && isSmallEnough(scope)) {
      Pair pair =
          pairs.computeIfAbsent(
              List.of(scope[0], scope[1]),
              key ->
                  new Pair(
                      new Relation(variables.domain(scope[0]), variables.domain(scope[1])),
                      new LinkedHashSet<>()));
      pair.relation.keep(
          (x, y) ->
              Arithmetic.truth(
                  Evaluation.holds(
                      constraint.term, fits, variable -> variable == scope[0] ? x : y)),
          deadline);
      pair.origins.add(constraint.origin);
    } else if (scope.length == 1 || techniques.propagation() == Propagation.NONE) {
      lowering.postings.from(
          constraint.origin,
          () -> lowering.postings.add(new PlainCheck(constraint.term, scope, fits)));
    } else {
      lower(constraint);
    }
  }

  private boolean isSmallEnough(int[] pair) {
    double size =
        (double) variables.domain(pair[0]).size() * (double) variables.domain(pair[1]).size();
    if (size <= Math.min(pairsLeft, MAX_PAIRS_OF_ONE)) {
      pairsLeft -= (long) size;
      return true;
    }
    if (techniques.arc() != ArcAlgorithm.AUTO) {
      throw new ModelFault(
          "the domains are too large for "
              + techniques.arc()
              + ": the limit is 2^24 pairs of values in a constraint, and 2^28 in all");
    }
    return false;
  }

  private void postPair(List<Integer> scope, Pair pair) {
    int first = lowering.postings.reserve(PairPropagator.cellsFor(techniques.arc(), pair.relation));
    int[] both = {scope.get(0), scope.get(1)};
    Function<Layout, Propagator> factory =
        layout ->
            PairPropagator.of(techniques.arc(), both, pair.relation, layout.reservedCell(first));
    lowering.postings.from(
        String.join(" and ", pair.origins), () -> lowering.postings.propagators.add(factory));
  }

  private void lower(Stated constraint) {
    lowering.postings.from(constraint.origin, () -> lowering.require(constraint.term));
  }
}
