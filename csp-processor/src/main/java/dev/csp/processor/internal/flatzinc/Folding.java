package dev.csp.processor.internal.flatzinc;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Interval;
import dev.csp.internal.model.ConstantElement;
import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Ranges;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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
  private final Instance.@Nullable Stated[] definitions;
  private final @Nullable Term[] folded;

  /** The variables that are known to stay. */
  private final BitSet kept = new BitSet();

  private final BitSet inHand = new BitSet();
  private int chain;

  /** Outputs and the variables of search annotations stay. */
  Folding(Instance instance) {
    this.instance = instance;
    uses = new int[instance.unknowns.size()];
    definitions = new Instance.Stated[uses.length];
    folded = new Term[uses.length];
    instance.outputs.forEach(
        output -> output.elements().forEach(term -> forEachVariable(term, kept::set)));
    instance.phases.forEach(phase -> phase.variables().forEach(kept::set));
    for (Instance.Stated stated : instance.constraints) {
      Meaning meaning = stated.meaning();
      if (stated.isDefinition()
          && meaning.result() instanceof Term.Variable variable
          && definitions[variable.index()] == null) {
        definitions[variable.index()] = stated;
        forEachVariable(meaning.value(), used -> uses[used]++);
      } else {
        forEachVariable(meaning.truth(), used -> uses[used]++);
      }
    }
    IntStream.range(0, uses.length).forEach(this::resolve);
  }

  boolean isFolded(int variable) {
    return folded[variable] != null;
  }

  Term expand(Term term) {
    return term instanceof Term.Variable variable
        ? Objects.requireNonNullElse(folded[variable.index()], term)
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
    return definitions[variable.index()] == stated;
  }

  /**
   * A variable that is met again while its own definition is expanded stays, which cuts every
   * cycle.
   */
  private void resolve(int variable) {
    Instance.Stated definition = definitions[variable];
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
      folded[variable] = value;
    } else {
      kept.set(variable);
    }
  }

  private static void forEachVariable(Term term, IntConsumer visitor) {
    if (term instanceof Term.Variable variable) {
      visitor.accept(variable.index());
    }
    List<Term> operands = term.operands();
    for (int i = 0; i < operands.size(); i++) {
      forEachVariable(operands.get(i), visitor);
    }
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
