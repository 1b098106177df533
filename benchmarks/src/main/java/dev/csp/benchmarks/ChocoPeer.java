package dev.csp.benchmarks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.constraints.nary.circuit.CircuitConf;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/** Choco, in this JVM. Its time includes building the model. */
final class ChocoPeer implements Peer {
  private final long start = System.nanoTime();
  private final Model model = new Model(SettingsBuilder.prod());
  private final List<IntVar> all = new ArrayList<>();
  private final String consistency;

  ChocoPeer(Setup.Consistency level) {
    consistency =
        switch (level) {
          case VALUE -> "FC";
          case BOUNDS -> "BC";
          case DOMAIN -> "AC";
        };
  }

  @Override
  public int variable(int low, int high, boolean hasHoles) {
    all.add(model.intVar(low, high, !hasHoles));
    return all.size() - 1;
  }

  @Override
  public void allDifferent(int[] variables, int[] offsets) {
    model
        .allDifferent(
            IntStream.range(0, variables.length)
                .mapToObj(i -> model.offset(all.get(variables[i]), offsets[i]))
                .toArray(IntVar[]::new),
            consistency)
        .post();
  }

  @Override
  public void notEqual(int x, int y) {
    model.arithm(all.get(x), "!=", all.get(y)).post();
  }

  @Override
  public void linear(int[] coefficients, int[] variables, boolean isEqual, int total) {
    model.scalar(of(variables), coefficients, isEqual ? "=" : "<=", total).post();
  }

  @Override
  public void table(int[] variables, int[][] rows) {
    Tuples tuples = new Tuples();
    tuples.add(rows);
    (variables.length == 2
            ? model.table(all.get(variables[0]), all.get(variables[1]), tuples, "AC3bit+rm")
            : model.table(of(variables), tuples))
        .post();
  }

  @Override
  public void distance(int x, int y, int z) {
    model.distance(all.get(x), all.get(y), "=", all.get(z)).post();
  }

  @Override
  public void square(int x, int z) {
    model.square(all.get(z), all.get(x)).post();
  }

  @Override
  public void times(int x, int y, int z) {
    model.times(all.get(x), all.get(y), all.get(z)).post();
  }

  @Override
  public void select(int[] variables, int index, int result) {
    model.element(all.get(result), of(variables), all.get(index), 1).post();
  }

  @Override
  public void lexLessEq(int[] first, int[] second) {
    model.lexLessEq(of(first), of(second)).post();
  }

  @Override
  public void cardinality(int[] variables, int[] counts) {
    IntVar[] totals = IntStream.of(counts).mapToObj(model::intVar).toArray(IntVar[]::new);
    model
        .globalCardinality(
            of(variables), IntStream.rangeClosed(1, counts.length).toArray(), totals, true)
        .post();
  }

  @Override
  public void element(int[] values, int index, int result) {
    model.element(all.get(result), values, all.get(index), 1).post();
  }

  @Override
  public void inverse(int[] first, int[] second) {
    model.inverseChanneling(of(first), of(second), 0, 0, consistency.equals("AC")).post();
  }

  @Override
  public void circuit(int[] successors) {
    model
        .circuit(of(successors), 0, consistency.equals("AC") ? CircuitConf.RD : CircuitConf.LIGHT)
        .post();
  }

  @Override
  public int[] formula(int count, int[][] clauses) {
    BoolVar[] truths = model.boolVarArray(count);
    for (int[] clause : clauses) {
      model.addClauses(
          IntStream.of(clause)
              .filter(literal -> literal > 0)
              .mapToObj(literal -> truths[literal - 1])
              .toArray(BoolVar[]::new),
          IntStream.of(clause)
              .filter(literal -> literal < 0)
              .mapToObj(literal -> truths[-literal - 1])
              .toArray(BoolVar[]::new));
    }
    all.addAll(List.of(truths));
    return IntStream.range(all.size() - count, all.size()).toArray();
  }

  @Override
  public void minimize(int variable) {
    model.setObjective(Model.MINIMIZE, all.get(variable));
  }

  @Override
  public Measurement solve(int[] decisions, Setup.Order order, Duration limit) {
    Solver solver = solver(decisions, order);
    solver.limitTime(limit.toMillis());
    long count = 0;
    while (solver.solve()) {
      count++;
    }
    long answer =
        solver.isStopCriterionMet()
            ? Measurement.STOPPED
            : model.getObjective() == null ? count : solver.getBestSolutionValue().longValue();
    return new Measurement(answer, (double) (System.nanoTime() - start) / 1e9);
  }

  /** The first decision's value in the first solution. */
  int firstValue(int[] decisions, Setup.Order order) {
    if (!solver(decisions, order).solve()) {
      throw new IllegalStateException("Choco found no solution");
    }
    return all.get(decisions[0]).getValue();
  }

  Solver solver(int[] decisions, Setup.Order order) {
    Solver solver = model.getSolver();
    solver.setSearch(
        switch (order) {
          case INPUT -> Search.inputOrderLBSearch(of(decisions));
          case MIN_DOMAIN -> Search.minDomLBSearch(of(decisions));
          case DOM_WDEG -> Search.domOverWDegSearch(of(decisions));
        });
    return solver;
  }

  private IntVar[] of(int[] variables) {
    return IntStream.of(variables).mapToObj(all::get).toArray(IntVar[]::new);
  }
}
