package dev.csp.internal.model;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Interval;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A global that is short for plainer constraints, and has no propagator that beats them. Flattening
 * writes it out, so presolve and the engines see what they would if the model had its loops.
 */
public interface Abbreviation extends Global {
  /** A list with more values than this is compared pair by pair, and not value by value. */
  int MAX_LISTED_VALUES = 1024;

  /** What it is short for, given a set that holds all values of any term. */
  default Term writtenOut(List<Term> arguments, Function<Term, Domain> domains) {
    return decompose(arguments);
  }

  /** The number of its arguments. */
  int arity();

  @Override
  default long value(long[] arguments) {
    return Evaluation.exact(
            decompose(Arrays.stream(arguments, 0, arity()).mapToObj(Term::constant).toList()))
        .longValue();
  }

  /** The values that some terms may have; null if they are too many to list. */
  static long @Nullable [] valuesOf(List<Term> terms, Function<Term, Domain> domains) {
    Domain all = Domain.unionOf(terms.stream().map(domains).toList());
    boolean isFinite = all.isEmpty() || Math.max(-all.min(), all.max()) < Interval.INFINITY / 2;
    return (isFinite && all.size() <= MAX_LISTED_VALUES) ? all.toArray() : null;
  }

  /** For each term that may have a value, the truth that it has. */
  static Terms takersOf(long value, List<Term> terms, Function<Term, Domain> domains) {
    Terms takers = new Terms();
    for (Term term : terms) {
      if (domains.apply(term).contains(value)) {
        takers.add(term.equalTo(Term.constant(value)));
      }
    }
    return takers;
  }
}
