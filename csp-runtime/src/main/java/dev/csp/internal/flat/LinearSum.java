package dev.csp.internal.flat;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Interval;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * {@code sum(coefficient * variable) + constant}, immutable. Its variables rise, no coefficient is
 * 0, and every number in it is smaller in magnitude than {@link Interval#INFINITY}.
 */
public final class LinearSum {
  private final int[] variables;
  private final long[] coefficients;
  private final long constant;

  private LinearSum(int[] variables, long[] coefficients, long constant) {
    this.variables = variables;
    this.coefficients = coefficients;
    this.constant = constant;
  }

  /** Reads a linear term of plain variables; null for any other term. */
  public static @Nullable LinearSum ofVariables(Term term) {
    Linear linear = term.isConstant() ? null : Linear.ofVariables(term.atMost(Term.constant(0)));
    return linear == null ? null : linear.sum();
  }

  public int length() {
    return variables.length;
  }

  /** The caller must not change the array. */
  public int[] variables() {
    return variables;
  }

  /** The caller must not change the array. */
  public long[] coefficients() {
    return coefficients;
  }

  public long coefficientOf(int variable) {
    int place = Arrays.binarySearch(variables, variable);
    return place < 0 ? 0 : coefficients[place];
  }

  public long constant() {
    return constant;
  }

  /** Whether it is one variable minus another, plus its constant. */
  public boolean isDifference() {
    return length() == 2 && Math.abs(coefficients[0]) == 1 && coefficients[0] == -coefficients[1];
  }

  /** Takes a value for each variable of the model. */
  long valueIn(long[] values) {
    long total = constant;
    for (int i = 0; i < variables.length; i++) {
      total += coefficients[i] * values[variables[i]];
    }
    return total;
  }

  public LinearSum plus(long addend) {
    return new LinearSum(variables, coefficients, add(constant, addend));
  }

  /** The sum without two variables, which it need not have. */
  public LinearSum without(int one, int other) {
    int[] kept = new int[variables.length];
    long[] factors = new long[variables.length];
    int size = 0;
    for (int i = 0; i < variables.length; i++) {
      if (variables[i] != one && variables[i] != other) {
        kept[size] = variables[i];
        factors[size++] = coefficients[i];
      }
    }
    return new LinearSum(Arrays.copyOf(kept, size), Arrays.copyOf(factors, size), constant);
  }

  public LinearSum negated() {
    return dividedBy(-1);
  }

  /** The divisor divides each coefficient. The constant is rounded up. */
  LinearSum dividedBy(long divisor) {
    long[] quotients = new long[coefficients.length];
    for (int i = 0; i < quotients.length; i++) {
      quotients[i] = coefficients[i] / divisor;
    }
    return new LinearSum(variables, quotients, -Math.floorDiv(-constant, divisor));
  }

  /** The same sum over the variables that a function gives for its own. */
  public LinearSum renumbered(IntUnaryOperator numbers) {
    Builder sum = new Builder().addConstant(constant);
    for (int i = 0; i < variables.length; i++) {
      sum.add(coefficients[i], numbers.applyAsInt(variables[i]));
    }
    return sum.build();
  }

  /** Its least and greatest value, for a sum that has passed {@link #requireFit}. */
  public Domain range(IntFunction<Domain> domains) {
    long low = constant;
    long high = constant;
    for (int i = 0; i < variables.length; i++) {
      Domain domain = domains.apply(variables[i]);
      low += coefficients[i] * (coefficients[i] > 0 ? domain.min() : domain.max());
      high += coefficients[i] * (coefficients[i] > 0 ? domain.max() : domain.min());
    }
    return Domain.range(low, high);
  }

  /**
   * Checks that each partial sum, and the difference of any two, fits a long.
   *
   * @throws TooWide if one might not
   */
  public void requireFit(IntFunction<Domain> domains) {
    requireBelow(Interval.INFINITY, domains);
  }

  /**
   * Checks that the magnitudes of the constant and of all terms add up to less than a limit.
   *
   * @throws TooWide if they might not
   */
  public void requireBelow(long limit, IntFunction<Domain> domains) {
    long magnitude = Math.abs(constant);
    for (int i = 0; i < variables.length; i++) {
      Domain domain = domains.apply(variables[i]);
      long largest = Math.max(-domain.min(), domain.max());
      magnitude = add(magnitude, multiply(Math.abs(coefficients[i]), largest));
    }
    if (magnitude >= limit) {
      throw new TooWide();
    }
  }

  public Term toTerm(IntFunction<Term> terms) {
    Term subtracted = side(-1, terms);
    return subtracted.equals(Term.constant(0)) ? side(1, terms) : side(1, terms).minus(subtracted);
  }

  /** The sum of the addends that have one sign, without that sign. */
  Term side(long sign, IntFunction<Term> terms) {
    List<Term> addends = new ArrayList<>();
    for (int i = 0; i < variables.length; i++) {
      long factor = sign * coefficients[i];
      if (factor > 0) {
        Term variable = terms.apply(variables[i]);
        addends.add(factor == 1 ? variable : Term.constant(factor).times(variable));
      }
    }
    if (sign * constant > 0 || addends.isEmpty()) {
      addends.add(Term.constant(Math.max(0, sign * constant)));
    }
    return addends.size() == 2 ? addends.get(0).plus(addends.get(1)) : Aggregation.SUM.of(addends);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LinearSum that
        && constant == that.constant
        && Arrays.equals(variables, that.variables)
        && Arrays.equals(coefficients, that.coefficients);
  }

  @Override
  public int hashCode() {
    int hash = Hashes.of(variables) + Arrays.hashCode(coefficients);
    return hash * Hashes.FACTOR + Long.hashCode(constant);
  }

  private static long add(long a, long b) {
    if (Math.abs(a + b) >= Interval.INFINITY) {
      throw new TooWide();
    }
    return a + b;
  }

  private static long multiply(long a, long b) {
    if (b != 0 && Math.abs(a) > (Interval.INFINITY - 1) / Math.abs(b)) {
      throw new TooWide();
    }
    return a * b;
  }

  /** Collects addends in any order. Each method throws {@link TooWide} if a number does not fit. */
  public static final class Builder {
    /** Each addend's variable in the high half, and its place in the low half, ready to sort. */
    private long[] keys = new long[4];

    private long[] factors = new long[4];
    private int count;
    private long constant;

    public Builder addConstant(long addend) {
      constant = LinearSum.add(constant, addend);
      return this;
    }

    public Builder add(long factor, int variable) {
      if (count == keys.length) {
        keys = Arrays.copyOf(keys, 2 * count);
        factors = Arrays.copyOf(factors, 2 * count);
      }
      keys[count] = (long) variable << Integer.SIZE | count;
      factors[count++] = factor;
      return this;
    }

    public Builder add(long factor, LinearSum sum) {
      for (int i = 0; i < sum.length(); i++) {
        add(multiply(factor, sum.coefficients[i]), sum.variables[i]);
      }
      return addConstant(multiply(factor, sum.constant));
    }

    /** Adds a multiple of a term. The function gives a variable for each nonlinear part. */
    public Builder add(long factor, Term term, ToIntFunction<Term> variableFor) {
      if (term.isConstant()) {
        return addConstant(multiply(factor, valueOf(term)));
      }
      if (!Forms.isLinear(term)) {
        return add(factor, variableFor.applyAsInt(term));
      }
      List<Term> operands = term.operands();
      if (!(term instanceof Term.Application application)) {
        operands.forEach(operand -> add(factor, operand, variableFor));
        return this;
      }
      Term first = operands.get(0);
      Term last = operands.get(operands.size() - 1);
      return switch ((Operator) application.shape()) {
        case ADD -> add(factor, first, variableFor).add(factor, last, variableFor);
        case SUBTRACT -> add(factor, first, variableFor).add(-factor, last, variableFor);
        case NEGATE -> add(-factor, first, variableFor);
        case NOT -> addConstant(factor).add(-factor, first, variableFor);
        default ->
            first.isConstant()
                ? add(multiply(factor, valueOf(first)), last, variableFor)
                : add(multiply(factor, valueOf(last)), first, variableFor);
      };
    }

    public LinearSum build() {
      Arrays.sort(keys, 0, count);
      int[] variables = new int[count];
      long[] coefficients = new long[count];
      int size = 0;
      for (int i = 0; i < count; i++) {
        int variable = (int) (keys[i] >> Integer.SIZE);
        size -= (size > 0 && variables[size - 1] == variable) ? 1 : 0;
        variables[size] = variable;
        coefficients[size] = LinearSum.add(coefficients[size], factors[(int) keys[i]]);
        size += coefficients[size] == 0 ? 0 : 1;
      }
      return size == variables.length
          ? new LinearSum(variables, coefficients, constant)
          : new LinearSum(
              Arrays.copyOf(variables, size), Arrays.copyOf(coefficients, size), constant);
    }

    private static long valueOf(Term constant) {
      if (constant instanceof Term.Constant small) {
        return small.value();
      }
      throw new TooWide();
    }
  }
}
