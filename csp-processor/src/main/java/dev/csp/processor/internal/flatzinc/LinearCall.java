package dev.csp.processor.internal.flatzinc;

import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The arguments of {@code int_lin_eq} and its like, as a sum that is compared with 0. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record LinearCall(long[] coefficients, List<Term> terms) {
  static LinearCall of(Arguments arguments) {
    long[] coefficients = arguments.numbers(0);
    List<Term> terms = arguments.terms(1);
    if (coefficients.length != terms.size()) {
      throw new Mistake(
          arguments.call().position(),
          "there are " + coefficients.length + " coefficients for " + terms.size() + " variables");
    }
    long[] withTotal = Arrays.copyOf(coefficients, coefficients.length + 1);
    withTotal[coefficients.length] = -1;
    terms.add(arguments.term(2));
    return new LinearCall(withTotal, terms);
  }

  /** With the negative terms on the right, so that {@code x - y != 0} is {@code x != y}. */
  Term compared(Operator operator) {
    return Term.apply(operator, side(1, -1), side(-1, -1));
  }

  /**
   * The equation as a definition of a variable; null unless it has that once, with a coefficient of
   * 1 or -1.
   */
  @Nullable Meaning solvedFor(Term variable) {
    int place = terms.indexOf(variable);
    if (place < 0 || place != terms.lastIndexOf(variable) || Math.abs(coefficients[place]) != 1) {
      return null;
    }
    long sign = coefficients[place];
    Term subtracted = side(sign, place);
    return Meaning.function(
        variable,
        subtracted.equals(Term.constant(0))
            ? side(-sign, place)
            : side(-sign, place).minus(subtracted));
  }

  /** The terms of one sign but for one, without that sign. */
  private Term side(long sign, int except) {
    List<Term> addends = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      long factor = sign * coefficients[i];
      if (factor > 0 && i != except && !terms.get(i).equals(Term.constant(0))) {
        addends.add(factor == 1 ? terms.get(i) : Term.constant(factor).times(terms.get(i)));
      }
    }
    return addends.size() == 2 ? addends.get(0).plus(addends.get(1)) : Aggregation.SUM.of(addends);
  }
}
