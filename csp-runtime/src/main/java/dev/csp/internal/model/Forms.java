package dev.csp.internal.model;

import dev.csp.internal.base.Limits;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells what sort of term a term is. */
public final class Forms {
  private Forms() {}

  public static boolean is(Term term, Operator operator) {
    return term instanceof Term.Application application && application.shape() == operator;
  }

  /** Whether it is a function of a list, or the operator that means the same for two. */
  public static boolean is(Term term, Aggregation aggregation, @Nullable Operator operator) {
    return (term instanceof Term.Aggregate aggregate && aggregate.aggregation() == aggregation)
        || (operator != null && is(term, operator));
  }

  public static boolean isConjunction(Term term) {
    return is(term, Aggregation.ALL, Operator.AND);
  }

  public static boolean isDisjunction(Term term) {
    return is(term, Aggregation.ANY, Operator.OR);
  }

  /** Whether its outermost operation is linear. */
  public static boolean isLinear(Term term) {
    if (term instanceof Term.Application application
        && application.shape() instanceof Operator operator) {
      return switch (operator) {
        case ADD, SUBTRACT, NEGATE, NOT -> true;
        case MULTIPLY -> term.operands().get(0).isConstant() || term.operands().get(1).isConstant();
        default -> false;
      };
    }
    return is(term, Aggregation.SUM, null);
  }

  public static boolean isComparison(Term term) {
    return term instanceof Term.Application application
        && application.shape() instanceof Operator operator
        && operator.isComparison();
  }

  /** Whether its form alone shows that its value is a truth value. */
  public static boolean givesTruth(Term term) {
    if (term instanceof Term.Application application) {
      Shape shape = application.shape();
      return (shape instanceof Operator operator && operator.givesTruth())
          || (shape instanceof Global global && global.givesTruth());
    }
    return term instanceof Term.Membership
        || (term instanceof Term.Aggregate aggregate && aggregate.aggregation().givesTruth());
  }

  /** The global that a term applies, or null. */
  public static @Nullable Global globalOf(Term term) {
    return (term instanceof Term.Application application
            && application.shape() instanceof Global global)
        ? global
        : null;
  }

  /** An alldiff as a {@code !=} for each pair. */
  public static List<Term> pairsOf(List<Term> operands) {
    if ((long) operands.size() * operands.size() > 2L * Limits.CONSTRAINTS) {
      throw Limits.tooManyConstraints();
    }
    List<Term> pairs = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      for (int j = i + 1; j < operands.size(); j++) {
        pairs.add(operands.get(i).notEqualTo(operands.get(j)));
      }
    }
    return pairs;
  }
}
