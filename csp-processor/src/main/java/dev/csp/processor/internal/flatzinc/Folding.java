package dev.csp.processor.internal.flatzinc;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Interval;
import dev.csp.internal.model.ConstantElement;
import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Ranges;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Puts the definitions of variables back into the terms that use them. A definition that is used
 * once always fits; one that is used more often must be small, so the terms grow by a bounded
 * factor.
 */
final class Folding {
  // These decide which variables a checkpoint names, so they stay as release 0.1.0 had them.
  private static final int MAX_SHARED_SIZE = 12;
  private static final int MAX_DEPTH = 24;

  /** A longer chain of definitions is cut, so that the recursion stays shallow. */
  private static final int MAX_CHAIN = 200;

  private final Instance instance;
  private final int[] uses;
  private final Map<Integer, Instance.Stated> definitions = new HashMap<>();
  private final Map<Integer, Term> folded = new HashMap<>();

  /** The variables that are known to stay. */
  private final BitSet kept = new BitSet();

  private final BitSet inHand = new BitSet();
  private int chain;

  /** Outputs and the variables of search annotations stay. */
  Folding(Instance instance) {
    this.instance = instance;
    uses = new int[instance.unknowns.size()];
    instance.outputs.forEach(
        output -> output.elements().forEach(term -> forEachVariable(term, kept::set)));
    instance.phases.forEach(phase -> phase.variables().forEach(kept::set));
    for (Instance.Stated stated : instance.constraints) {
      Meaning meaning = stated.meaning();
      boolean defines =
          stated.isDefinition()
              && meaning.result() instanceof Term.Variable variable
              && definitions.putIfAbsent(variable.index(), stated) == null;
      forEachVariable(defines ? meaning.value() : meaning.truth(), variable -> uses[variable]++);
    }
    IntStream.range(0, uses.length).forEach(this::resolve);
  }

  boolean isFolded(int variable) {
    return folded.containsKey(variable);
  }

  Term expand(Term term) {
    return term instanceof Term.Variable variable
        ? folded.getOrDefault(variable.index(), term)
        : term.map(this::expand);
  }

  /**
   * What is left of a constraint. A folded definition leaves its condition, and its variable's
   * domain where that matters.
   */
  Term rest(Instance.Stated stated, Ranges ranges) {
    Meaning meaning = stated.meaning();
    if (!(meaning.result() instanceof Term.Variable variable
        && isFolded(variable.index())
        && isDefinedBy(variable, stated))) {
      return expand(meaning.truth());
    }
    Term value = expand(variable);
    Domain domain = instance.unknowns.get(variable.index()).domain();
    Interval range = ranges.of(value);
    Terms parts = Terms.of(expand(meaning.condition()));
    if (domain != null && !(range.isFinite() && domain.covers(range.low(), range.high()))) {
      parts.add(Digits.within(value, domain));
    }
    return parts.all();
  }

  @SuppressWarnings(
      "ReferenceEquality") // An equal constraint on the same line is not the definition.
  private boolean isDefinedBy(Term.Variable variable, Instance.Stated stated) {
    return definitions.get(variable.index()) == stated;
  }

  /**
   * A variable that is met again while its own definition is expanded stays, which cuts every
   * cycle.
   */
  private void resolve(int variable) {
    Instance.Stated definition = definitions.get(variable);
    if (definition == null || kept.get(variable) || isFolded(variable)) {
      return;
    }
    if (inHand.get(variable) || chain == MAX_CHAIN) {
      kept.set(variable);
      return;
    }
    inHand.set(variable);
    chain++;
    forEachVariable(definition.meaning().value(), this::resolve);
    chain--;
    Term value = expand(definition.meaning().value());
    if (!kept.get(variable)
        && depthOf(value) <= MAX_DEPTH
        && (uses[variable] <= 1 || sizeOf(value) <= MAX_SHARED_SIZE)) {
      folded.put(variable, value);
    } else {
      kept.set(variable);
    }
  }

  private static void forEachVariable(Term term, IntConsumer visitor) {
    if (term instanceof Term.Variable variable) {
      visitor.accept(variable.index());
    }
    term.operands().forEach(operand -> forEachVariable(operand, visitor));
  }

  private static int depthOf(Term term) {
    int deepest = 0;
    for (Term operand : term.operands()) {
      deepest = Math.max(deepest, depthOf(operand));
    }
    return 1 + deepest;
  }

  /** A list of numbers counts in full, since it is written out for each use. */
  private static int sizeOf(Term term) {
    int size = Forms.globalOf(term) instanceof ConstantElement data ? data.element().length() : 1;
    for (Term operand : term.operands()) {
      size += sizeOf(operand);
    }
    return size;
  }
}
