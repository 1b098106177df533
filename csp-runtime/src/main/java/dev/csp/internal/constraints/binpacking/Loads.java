package dev.csp.internal.constraints.binpacking;

import dev.csp.internal.base.Assignment;
import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.flat.Call;
import dev.csp.internal.flat.Clause;
import dev.csp.internal.flat.Conjunction;
import dev.csp.internal.flat.Contradiction;
import dev.csp.internal.flat.Expression;
import dev.csp.internal.flat.Extremum;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.Flattener;
import dev.csp.internal.flat.Linear;
import dev.csp.internal.flat.LinearSum;
import dev.csp.internal.flat.Literal;
import dev.csp.internal.flat.Sum;
import dev.csp.internal.flat.TooWide;
import dev.csp.internal.presolve.Rule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds bin packing and cardinality in sums such as {@code size[i] * (bin[i] = b)}, and implies
 * what no one of them shows: that the loads add up to the total size, that a bin takes what the
 * others cannot, and how many bins are needed at least.
 */
final class Loads implements Rule {
  /**
   * A bin is offered to so many packings of its first item at most, which keeps the search linear.
   */
  private static final int MAX_CANDIDATES = 16;

  @Override
  public void apply(Flattener flattener) {
    FlatModel model = flattener.model();
    if (model.variableCount() == model.declaredCount()) {
      return;
    }
    for (Packing packing : packingsOf(model, flattener.deadline())) {
      flattener.deadline().check();
      try {
        if (packing.bins.size() > 1 && packing.isComplete(model)) {
          imply(packing, model, flattener.deadline());
        }
      } catch (TooWide tooWide) {
        // An implied constraint may be left out.
      }
    }
  }

  private static List<Packing> packingsOf(FlatModel model, Deadline deadline) {
    List<Packing> all = new ArrayList<>();
    Map<Integer, Set<Packing>> byItem = new HashMap<>();
    for (Linear row : rowsOf(model)) {
      deadline.tick();
      Packing.Bin bin = Packing.Bin.of(row, model);
      if (bin != null) {
        deadline.check();
        Packing home = join(bin, byItem);
        if (home.bins.size() == 1) {
          all.add(home);
        }
        for (int item : bin.weights().keySet()) {
          byItem.computeIfAbsent(item, key -> new LinkedHashSet<>()).add(home);
        }
      }
    }
    return all;
  }

  /** The linear constraints, and an equation for each sum of which a cost may take the greatest. */
  private static List<Linear> rowsOf(FlatModel model) {
    List<Linear> rows = new ArrayList<>();
    for (Expression constraint : model.constraints()) {
      if (constraint instanceof Linear row
          && row.relation() != Linear.Relation.NOT_EQUAL
          && !model.isPlain(row)) {
        rows.add(row);
      }
    }
    BitSet compared = new BitSet();
    for (int variable = model.declaredCount(); variable <= model.cost(); variable++) {
      if (model.definition(variable) instanceof Call call && call.shape() instanceof Extremum) {
        IntStream.of(call.arguments()).forEach(compared::set);
      }
    }
    for (int load = compared.nextSetBit(0); load >= 0; load = compared.nextSetBit(load + 1)) {
      if (model.definition(load) instanceof Sum sum) {
        rows.add(new Linear(sum.minus(load), Linear.Relation.EQUAL));
      }
    }
    return rows;
  }

  /** The first packing that takes a bin, or else a new one. */
  private static Packing join(Packing.Bin bin, Map<Integer, Set<Packing>> byItem) {
    for (int item : bin.weights().keySet()) {
      Iterator<Packing> candidates = byItem.getOrDefault(item, Set.of()).iterator();
      for (int i = 0; i < MAX_CANDIDATES && candidates.hasNext(); i++) {
        Packing candidate = candidates.next();
        if (candidate.offer(bin)) {
          return candidate;
        }
      }
    }
    Packing fresh = new Packing();
    fresh.offer(bin);
    return fresh;
  }

  private static void imply(Packing packing, FlatModel model, Deadline deadline) {
    LinearSum.Builder builder = new LinearSum.Builder();
    packing.weights.values().forEach(builder::addConstant);
    packing.bins.values().forEach(bin -> builder.add(1, bin.rest()));
    LinearSum total = builder.build();
    boolean isExact =
        packing.bins.values().stream()
            .allMatch(bin -> bin.row().relation() == Linear.Relation.EQUAL);
    if (total.length() > 0) {
      add(new Linear(total, isExact ? Linear.Relation.EQUAL : Linear.Relation.AT_MOST), model);
    } else if (total.constant() > 0) {
      throw new Contradiction();
    } else if (packing.hasFixedCapacities() && !isExact) {
      for (Packing.Bin bin : packing.bins.values()) {
        deadline.check();
        // No bin can have more room left than all have together.
        if (total.constant() > bin.rest().constant()) {
          add(
              new Linear(bin.row().sum().negated().plus(total.constant()), Linear.Relation.AT_MOST),
              model);
        }
      }
      boundCost(packing, model, deadline);
    }
  }

  private static void add(Linear implied, FlatModel model) {
    implied.sum().requireFit(model::domain);
    if (implied.reduced() instanceof Linear reduced) {
      model.implied().add(reduced);
    }
  }

  /**
   * Where using a bin has a price, the cost pays at least for the cheapest of those that are
   * needed.
   */
  private static void boundCost(Packing packing, FlatModel model, Deadline deadline) {
    if (model.cost() == FlatModel.NO_COST) {
      return;
    }
    LinearSum cost = model.linearCost();
    cost.requireFit(model::domain);
    Map<Long, Long> prices = new HashMap<>();
    for (int i = 0; i < cost.length(); i++) {
      deadline.check();
      long coefficient = cost.coefficients()[i];
      Long bin = binTestedBy(cost.variables()[i], coefficient > 0, packing, model);
      if (bin != null) {
        prices.merge(bin, Math.abs(coefficient), Long::sum);
      }
    }
    long paid =
        packing.bins.keySet().stream()
            .mapToLong(bin -> prices.getOrDefault(bin, 0L))
            .sorted()
            .limit(packing.leastBins())
            .sum();
    if (paid > 0) {
      model.restrict(
          model.cost(), Domain.range(cost.range(model::domain).min() + paid, Long.MAX_VALUE));
    }
  }

  /**
   * The bin of which a variable says that it is used, or else that it is empty; null if there is
   * none.
   */
  private static @Nullable Long binTestedBy(
      int variable, boolean isUsed, Packing packing, FlatModel model) {
    Expression definition = model.definition(variable);
    int[] literals =
        (isUsed && definition instanceof Clause any)
            ? any.literals()
            : (!isUsed && definition instanceof Conjunction all) ? all.literals() : new int[0];
    Set<Long> values = new HashSet<>();
    Set<Integer> items = new HashSet<>();
    for (int literal : literals) {
      Linear.Relation relation =
          Literal.isPositive(literal) == isUsed ? Linear.Relation.EQUAL : Linear.Relation.NOT_EQUAL;
      Assignment test = Packing.testOf(Literal.variable(literal), relation, model);
      if (test == null) {
        return null;
      }
      values.add(test.value());
      items.add(test.variable());
    }
    Packing.Bin bin =
        (values.size() == 1 && !model.isConstant(variable))
            ? packing.bins.get(values.iterator().next())
            : null;
    return (bin != null
            && bin.weights().keySet().stream()
                .allMatch(
                    item -> items.contains(item) || !model.domain(item).contains(bin.value())))
        ? bin.value()
        : null;
  }
}
