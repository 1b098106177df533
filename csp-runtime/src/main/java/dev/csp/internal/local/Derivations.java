package dev.csp.internal.local;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.LongList;
import dev.csp.internal.flat.Equality;
import dev.csp.internal.flat.Expression;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.Linear;
import dev.csp.internal.flat.LinearSum;
import dev.csp.internal.flat.Sum;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Splits a model's declared variables into those that local search decides and those that a
 * constraint derives from others, and orders all variables so that each follows its arguments.
 */
final class Derivations {
  /** The variables, each after those that its value depends on. */
  final int[] order;

  /** The constraints that derive no variable. */
  final List<Expression> checks = new ArrayList<>();

  private final FlatModel model;
  private final @Nullable Expression[] values;
  private final @Nullable Expression[] sources;

  Derivations(FlatModel model, Deadline deadline) {
    this.model = model;
    values = new Expression[model.declaredCount()];
    sources = values.clone();
    BitSet named = new BitSet();
    Stream.concat(model.labellings().stream(), model.hints().stream())
        .forEach(phase -> phase.variables().forEach(named::set));
    for (Expression constraint : model.constraints()) {
      deadline.tick();
      if (!(constraint instanceof Equality equality
              && derives(constraint, equality.variable(), equality.value()))
          && !(constraint instanceof Linear row && derivesByEquation(row, named))) {
        checks.add(constraint);
      }
    }
    order = sorted();
  }

  /** What gives a variable its value; null for one that is decided or fixed. */
  @Nullable Expression valueOf(int variable) {
    return model.isDeclared(variable)
        ? values[variable]
        : model.isConstant(variable) ? null : model.definition(variable);
  }

  private boolean derives(Expression constraint, int variable, Expression value) {
    if (values[variable] != null || model.domain(variable).isFixed()) {
      return false;
    }
    values[variable] = value;
    sources[variable] = constraint;
    return true;
  }

  /**
   * An equation derives its widest declared variable. Among equals, as in a magic square, none is a
   * total of the others, and deriving one would only spoil the swaps between them.
   */
  private boolean derivesByEquation(Linear row, BitSet named) {
    LinearSum sum = row.sum();
    int widest = -1;
    boolean isTied = false;
    for (int i = 0; row.relation() == Linear.Relation.EQUAL && i < sum.length(); i++) {
      int variable = sum.variables()[i];
      if (model.isDeclared(variable)
          && values[variable] == null
          && !named.get(variable)
          && Math.abs(sum.coefficients()[i]) == 1) {
        int wider =
            widest < 0
                ? 1
                : Long.compare(model.domain(variable).span(), model.domain(widest).span());
        isTied = wider == 0 || (isTied && wider < 0);
        widest = wider >= 0 ? variable : widest;
      }
    }
    if (widest < 0 || (sum.length() > 2 && (isTied || model.isBoolean(widest)))) {
      return false;
    }
    LinearSum rest =
        new LinearSum.Builder().add(-sum.coefficientOf(widest), sum).add(1, widest).build();
    return derives(row, widest, new Sum(rest));
  }

  /**
   * Kahn's method (1962). Where derivations go round a cycle, its first variable is decided after
   * all.
   */
  private int[] sorted() {
    int count = model.variableCount();
    int[] missing = new int[count];
    LongList[] users = new LongList[count];
    int[] sorted = new int[count];
    int size = 0;
    for (int variable = 0; variable < count; variable++) {
      Expression value = valueOf(variable);
      for (int argument : value == null ? new int[0] : value.arguments()) {
        users[argument] = users[argument] == null ? new LongList() : users[argument];
        users[argument].add(variable);
        missing[variable]++;
      }
      if (missing[variable] == 0) {
        sorted[size++] = variable;
      }
    }
    for (int next = 0, stuck = 0; next < count; next++) {
      if (next == size) {
        while (missing[stuck] <= 0) {
          stuck++;
        }
        checks.add(requireNonNull(sources[stuck]));
        values[stuck] = null;
        missing[stuck] = -1;
        sorted[size++] = stuck;
      }
      LongList own = users[sorted[next]];
      for (int i = 0; own != null && i < own.size; i++) {
        if (--missing[(int) own.items[i]] == 0) {
          sorted[size++] = (int) own.items[i];
        }
      }
    }
    return sorted;
  }
}
