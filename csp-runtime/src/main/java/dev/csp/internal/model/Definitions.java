package dev.csp.internal.model;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Deadline;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToLongFunction;

/**
 * The hidden variables that are functions of earlier ones. Each has the constraint {@code variable
 * = term}, so it adds no solution and removes none.
 */
public final class Definitions {
  private final Map<Integer, Term> terms = new LinkedHashMap<>();

  /** Those whose terms have parts that may not fit a long. */
  private final BitSet wide = new BitSet();

  Term add(int variable, Term term, boolean fitsLong) {
    wide.set(variable, !fitsLong);
    terms.put(variable, term);
    return new Term.Variable(variable).equalTo(term);
  }

  /** The variable that a constraint defines; -1 for any other constraint. */
  @SuppressWarnings("ReferenceEquality") // An equal term would take a walk over it.
  public int variableDefinedBy(Term constraint) {
    return !terms.isEmpty()
            && Forms.is(constraint, Operator.EQUAL)
            && constraint.operands().get(0) instanceof Term.Variable variable
            && terms.get(variable.index()) == constraint.operands().get(1)
        ? variable.index()
        : -1;
  }

  /** What a defined variable stands for; any other term is itself. */
  public Term meaningOf(Term term) {
    Term definition = term instanceof Term.Variable variable ? terms.get(variable.index()) : null;
    return definition == null ? term : meaningOf(definition);
  }

  public boolean has(int variable) {
    return terms.containsKey(variable);
  }

  /** The values of all variables, given those of the ones that are not defined. */
  public IntToLongFunction extend(IntToLongFunction given) {
    if (terms.isEmpty()) {
      return given;
    }
    Map<Integer, Long> values = new HashMap<>();
    return variable -> {
      if (values.isEmpty() && has(variable)) {
        IntToLongFunction earlier =
            other -> has(other) ? requireNonNull(values.get(other)) : given.applyAsLong(other);
        terms.forEach(
            (defined, term) ->
                values.put(
                    defined,
                    wide.get(defined)
                        ? Evaluation.exact(term, earlier).longValueExact()
                        : Evaluation.value(term, earlier)));
      }
      return has(variable) ? requireNonNull(values.get(variable)) : given.applyAsLong(variable);
    };
  }

  /** A term with each defined variable written out, which may make it far larger. */
  public Term inline(Term term, Deadline deadline) {
    deadline.tick();
    Term definition = term instanceof Term.Variable variable ? terms.get(variable.index()) : null;
    return definition == null
        ? term.map(operand -> inline(operand, deadline))
        : inline(definition, deadline);
  }
}
