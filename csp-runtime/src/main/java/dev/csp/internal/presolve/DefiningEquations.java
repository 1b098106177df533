package dev.csp.internal.presolve;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.flat.LinearSum;
import dev.csp.internal.flat.Scopes;
import dev.csp.internal.model.Composite;
import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Shape;
import dev.csp.internal.model.Term;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Solves equations among a model's constraints for some variables. Each equation serves once, and
 * no variable is defined through itself.
 */
final class DefiningEquations {
  private final Scopes scopes;

  /** No conjunctions. */
  private final List<Term> constraints = new ArrayList<>();

  /** By their places among the constraints. */
  private final Map<Integer, Term> equations = new LinkedHashMap<>();

  /** The places of those that define a variable. */
  private final BitSet used = new BitSet();

  private final Map<Integer, Term> definitions = new HashMap<>();
  private final int[][] sources;

  DefiningEquations(int variableCount, List<Term> stated, Scopes scopes) {
    this.scopes = scopes;
    sources = new int[variableCount][0];
    stated.forEach(this::add);
  }

  private void add(Term constraint) {
    if (Forms.isConjunction(constraint)) {
      constraint.operands().forEach(this::add);
      return;
    }
    Term opened =
        (constraint instanceof Term.Application call
                && call.shape() instanceof Composite shape
                && shape.equation() == Shape.Equation.HOLDS_AT_ROOTS)
            ? shape.inParts(constraint.operands().toArray(new Term[0]))
            : constraint;
    if (Forms.is(opened, Operator.EQUAL)) {
      equations.put(constraints.size(), opened);
    }
    constraints.add(constraint);
  }

  /** Whether no equation does more than give a variable a number. */
  boolean areNone() {
    for (Term equation : equations.values()) {
      if (!(equation.operands().get(0) instanceof Term.Variable
          && equation.operands().get(1).isConstant())) {
        return false;
      }
    }
    return true;
  }

  boolean haveDefined(BitSet variables) {
    return variables.stream().allMatch(definitions::containsKey);
  }

  /**
   * Defines as many of some variables as it can. An equation that is written as a definition comes
   * before one that must be rearranged.
   */
  void define(BitSet wanted) {
    if (wanted.isEmpty()) {
      return;
    }
    for (int place : equations.keySet()) {
      for (int side = 0; side < 2; side++) {
        int variable = variableOn(side, place);
        if (variable >= 0 && wanted.get(variable) && variableOn(1 - side, place) < 0) {
          take(variable, sideOf(1 - side, place), place);
        }
      }
    }
    for (int place : equations.keySet()) {
      for (int variable : scopes.of(constraints.get(place))) {
        if (wanted.get(variable) && !definitions.containsKey(variable) && !used.get(place)) {
          take(variable, solved(sideOf(0, place).minus(sideOf(1, place)), variable), place);
        }
      }
    }
  }

  /** For each variable that stands alone on a side of some equations, their other sides. */
  Map<Integer, List<Term>> namedTerms() {
    Map<Integer, List<Term>> named = new LinkedHashMap<>();
    for (int place : equations.keySet()) {
      for (int side = 0; side < 2; side++) {
        int variable = variableOn(side, place);
        if (variable >= 0) {
          named.computeIfAbsent(variable, key -> new ArrayList<>()).add(sideOf(1 - side, place));
        }
      }
    }
    return named;
  }

  /** Each comes after those that it reads. */
  Map<Integer, Term> definitions() {
    Map<Integer, Term> ordered = new LinkedHashMap<>();
    for (int variable = 0; variable < sources.length; variable++) {
      addAfterItsSources(variable, ordered);
    }
    return ordered;
  }

  /** The constraints that define nothing. */
  List<Term> rest() {
    List<Term> rest = new ArrayList<>();
    for (int place = used.nextClearBit(0);
        place < constraints.size();
        place = used.nextClearBit(place + 1)) {
      rest.add(constraints.get(place));
    }
    return rest;
  }

  private void addAfterItsSources(int variable, Map<Integer, Term> ordered) {
    Term definition = definitions.get(variable);
    if (definition != null && !ordered.containsKey(variable)) {
      for (int source : sources[variable]) {
        addAfterItsSources(source, ordered);
      }
      ordered.put(variable, definition);
    }
  }

  private Term sideOf(int side, int place) {
    return requireNonNull(equations.get(place)).operands().get(side);
  }

  /** -1 if the side is more than a variable, or the equation is used up. */
  private int variableOn(int side, int place) {
    return (!used.get(place) && sideOf(side, place) instanceof Term.Variable variable)
        ? variable.index()
        : -1;
  }

  private void take(int variable, @Nullable Term value, int place) {
    if (value == null || definitions.containsKey(variable)) {
      return;
    }
    int[] scope = scopes.of(value);
    if (!leadsTo(variable, scope, new BitSet())) {
      definitions.put(variable, value);
      sources[variable] = scope;
      used.set(place);
    }
  }

  private boolean leadsTo(int variable, int[] scope, BitSet visited) {
    for (int source : scope) {
      if (!visited.get(source)) {
        visited.set(source);
        if (source == variable || leadsTo(variable, sources[source], visited)) {
          return true;
        }
      }
    }
    return false;
  }

  /** What a variable is where a term is 0; null unless the term adds or subtracts it once. */
  private @Nullable Term solved(Term zero, int variable) {
    Term sought = new Term.Variable(variable);
    List<Term> addends = new ArrayList<>(List.of(sought));
    LinearSum sum =
        new LinearSum.Builder()
            .add(
                1,
                zero,
                addend -> {
                  addends.add(addend);
                  return addend.equals(sought) ? 0 : addends.size() - 1;
                })
            .build();
    long sign = sum.coefficientOf(0);
    LinearSum rest = sum.without(0, 0);
    return Math.abs(sign) == 1 ? (sign == 1 ? rest.negated() : rest).toTerm(addends::get) : null;
  }
}
