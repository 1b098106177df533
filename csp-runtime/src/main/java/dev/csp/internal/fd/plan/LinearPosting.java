package dev.csp.internal.fd.plan;

import dev.csp.internal.base.Arithmetic;
import dev.csp.internal.base.Cycles;
import dev.csp.internal.base.Domain;
import dev.csp.internal.fd.propagation.CycleCheck;
import dev.csp.internal.fd.propagation.LinearPropagator;
import dev.csp.internal.fd.propagation.Propagator;
import dev.csp.internal.fd.propagation.WordDifference;
import dev.csp.internal.fd.propagation.WordSum;
import dev.csp.internal.fd.state.Form;
import dev.csp.internal.fd.state.Layout;
import dev.csp.internal.flat.Conjunction;
import dev.csp.internal.flat.Contradiction;
import dev.csp.internal.flat.EngineVariables;
import dev.csp.internal.flat.Expression;
import dev.csp.internal.flat.Linear;
import dev.csp.internal.flat.Linear.Relation;
import dev.csp.internal.flat.LinearSum;
import java.util.ArrayList;
import java.util.List;

/** Posts linear constraints on the engine's variables, each as the fastest propagator that fits. */
final class LinearPosting {
  /** A longer sum is cut into partial sums, so that one change does not cost its whole length. */
  private static final int MAX_LENGTH = 128;

  /** Short enough to scan at each change, and long enough that few partial sums are needed. */
  private static final int PART_LENGTH = 48;

  private final EngineVariables variables;
  private final HiddenGroups hidden;
  private final Postings postings;
  private final List<CycleCheck.Edge> wideEdges = new ArrayList<>();

  LinearPosting(EngineVariables variables, HiddenGroups hidden, Postings postings) {
    this.variables = variables;
    this.hidden = hidden;
    this.postings = postings;
  }

  CycleCheck cycleCheck() {
    return new CycleCheck(wideEdges);
  }

  /**
   * Posts a constraint.
   *
   * @param truth the variable that says whether it holds, or {@link LinearPropagator#ALWAYS}
   * @throws TooWide if a partial sum might not fit a long
   */
  void post(Linear written, int truth) {
    written.sum().requireFit(variables::domain);
    Expression reduced = written.reduced();
    if (!(reduced instanceof Linear linear)) {
      settle(reduced.equals(Conjunction.TRUE), truth);
      return;
    }
    LinearSum sum = linear.sum();
    if (linear.relation() == Relation.NOT_EQUAL && sum.range(variables::domain).min() == 0) {
      post(new Linear(sum, Relation.AT_MOST).negated(), truth);
    } else if (sum.length() > MAX_LENGTH) {
      LinearSum.Builder parts = new LinearSum.Builder().addConstant(sum.constant());
      for (int from = 0; from < sum.length(); from += PART_LENGTH) {
        parts.add(1, partialSum(sum, from));
      }
      post(new Linear(parts.build(), linear.relation()), truth);
    } else if (sum.length() == 1 && truth == LinearPropagator.ALWAYS) {
      variables.restrict(sum.variables()[0], linear.solutions());
    } else {
      if (sum.isDifference()) {
        noteDifference(linear, truth);
      }
      postings.propagators.add(layout -> propagator(layout, linear, truth));
    }
  }

  private static Propagator propagator(Layout layout, Linear linear, int truth) {
    int[] scope = linear.arguments();
    long[] coefficients = linear.sum().coefficients();
    long total = -linear.sum().constant();
    boolean isWordSum =
        linear.relation() == Relation.EQUAL
            && truth == LinearPropagator.ALWAYS
            && scope.length <= Long.SIZE;
    long balance = 0;
    for (int i = 0; i < scope.length; i++) {
      isWordSum &= layout.form(scope[i]) == Form.WORD && Math.abs(coefficients[i]) == 1;
      balance += coefficients[i];
    }
    if (isWordSum && scope.length == 3 && Math.abs(balance) == 1) {
      return new WordDifference(layout, scope, coefficients, total);
    }
    return isWordSum
        ? new WordSum(layout, scope, coefficients, total)
        : new LinearPropagator(scope, coefficients, linear.relation(), total, truth);
  }

  /** A new variable for the addends from a place on. */
  private int partialSum(LinearSum sum, int from) {
    LinearSum.Builder addends = new LinearSum.Builder();
    for (int i = from; i < Math.min(from + PART_LENGTH, sum.length()); i++) {
      addends.add(sum.coefficients()[i], sum.variables()[i]);
    }
    LinearSum part = addends.build();
    int variable = variables.create(part.range(variables::domain));
    hidden.derive(variable, part.variables());
    Linear equation =
        new Linear(new LinearSum.Builder().add(1, part).add(-1, variable).build(), Relation.EQUAL);
    postings.propagators.add(layout -> propagator(layout, equation, LinearPropagator.ALWAYS));
    return variable;
  }

  private void settle(boolean holds, int truth) {
    if (truth != LinearPropagator.ALWAYS) {
      variables.restrict(truth, Domain.range(Arithmetic.truth(holds), Arithmetic.truth(holds)));
    } else if (!holds) {
      throw new Contradiction();
    }
  }

  /** Tells the cycle check of {@code x - y relation total} between wide variables. */
  private void noteDifference(Linear linear, int truth) {
    int first = linear.sum().coefficients()[0] > 0 ? 0 : 1;
    int x = linear.arguments()[first];
    int y = linear.arguments()[1 - first];
    if (Math.min(variables.domain(x).span(), variables.domain(y).span()) <= Cycles.MAX_CREEP) {
      return;
    }
    Relation relation = linear.relation();
    long total = -linear.sum().constant();
    boolean isReified = truth != LinearPropagator.ALWAYS;
    int value = relation == Relation.NOT_EQUAL ? 0 : 1;
    if (isReified || value == 1) {
      wideEdges.add(new CycleCheck.Edge(x, y, -total, truth, value));
    }
    if (relation == Relation.AT_MOST && isReified) {
      wideEdges.add(new CycleCheck.Edge(y, x, total + 1, truth, 0));
    } else if (relation != Relation.AT_MOST && (isReified || value == 1)) {
      wideEdges.add(new CycleCheck.Edge(y, x, total, truth, value));
    }
  }
}
