package dev.csp.internal.portfolio;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.ModelFault;
import dev.csp.internal.constraints.cumulative.Cumulative;
import dev.csp.internal.flat.Scopes;
import dev.csp.internal.lcg.AnnotatedBrancher;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Labelling;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Term;
import dev.csp.internal.run.Techniques;
import dev.csp.internal.textbook.BoxEnumeration;
import dev.csp.options.Engine;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Picks the engine from the structure of a problem. */
public final class EngineChoice {
  /** Two variables with no more values than this are served well by masks, whatever ties them. */
  private static final int MAX_MASKED_SPAN = 16;

  /** Looking for more solutions than this is an enumeration. */
  private static final int FEW_SOLUTIONS = 1000;

  /** A second engine must not cost much memory. */
  private static final long MAX_COMPANION_SIZE = 1_000_000;

  private EngineChoice() {}

  public static Searcher searcherFor(Problem problem) {
    Techniques asked = problem.settings().techniques();
    boolean hasTasks =
        Set.of(Engine.AUTO, Engine.PROPAGATE).contains(asked.engine()) && !asked.shareTree();
    if (problem.resumption() != null
        && !hasTasks
        && !(asked.engine() == Engine.LEARN && problem.goal().wantsOne())) {
      throw new ModelFault(
          "a checkpoint needs the engine auto or propagate without a shared tree, or learn for one solution or the best");
    }
    return switch (problem.settings().techniques().engine()) {
      case AUTO -> callsForLearning(problem) ? learning(problem) : new TreeSearcher(problem);
      case PROPAGATE -> new TreeSearcher(problem);
      case SPLIT -> new BoxEnumeration(problem, false);
      case DEDUCE -> new BoxEnumeration(problem, true);
      case LEARN -> learning(problem);
    };
  }

  /** Whether a learner should work beside the tree search once that has proved long. */
  static boolean allowsCompanion(Problem problem) {
    if (problem.settings().techniques().engine() != Engine.AUTO
        || !problem.settings().isFree()
        || !problem.goal().wantsOne()) {
      return false;
    }
    Scopes scopes = new Scopes(problem.deadline());
    List<Domain> domains = problem.network().domains();
    long size = 0;
    for (int i = 0; i < problem.constraints().size() && size <= MAX_COMPANION_SIZE; i++) {
      for (int variable : scopes.of(problem.constraints().get(i))) {
        size += Math.min(domains.get(variable).size(), MAX_MASKED_SPAN);
      }
    }
    return size <= MAX_COMPANION_SIZE;
  }

  /**
   * Few solutions are wanted, and there is a resource, or the search is free and a third of the
   * constraints are real disjunctions.
   */
  private static boolean callsForLearning(Problem problem) {
    List<Labelling> asked = problem.network().labellings();
    boolean mayLearn =
        asked.isEmpty()
            ? problem.settings().isFree()
            : (AnnotatedBrancher.canFollow(asked) && problem.tracer() == null);
    if (!mayLearn || problem.goal().limit() > (problem.resumption() == null ? FEW_SOLUTIONS : 1)) {
      return false;
    }
    Scopes scopes = new Scopes(problem.deadline());
    List<Domain> domains = problem.network().domains();
    long disjunctions = 0;
    for (Term constraint : problem.constraints()) {
      if (Forms.globalOf(constraint) instanceof Cumulative) {
        return true;
      }
      if (Forms.is(constraint, Aggregation.ANY, Operator.OR)) {
        int[] scope = scopes.of(constraint);
        boolean isWide = IntStream.of(scope).anyMatch(v -> domains.get(v).size() > MAX_MASKED_SPAN);
        disjunctions += (scope.length > 2 || isWide) ? 1 : 0;
      }
    }
    return asked.isEmpty() && disjunctions > 0 && 3 * disjunctions >= problem.constraints().size();
  }

  private static Searcher learning(Problem problem) {
    return problem.goal().wantsOne() ? new Portfolio(problem) : new Enumerator(problem);
  }
}
