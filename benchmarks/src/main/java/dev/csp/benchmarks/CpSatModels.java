package dev.csp.benchmarks;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.NoOverlap2dConstraint;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The models in {@code models/objectives} as a user of CP-SAT would write them. */
final class CpSatModels {
  private final CpModel model = new CpModel();
  private final Instance data;
  private final int count;

  private CpSatModels(Instance data) {
    this.data = data;
    count = data.number("N");
  }

  static CpModel of(Instance data) {
    CpSatModels models = new CpSatModels(data);
    switch (data.name()) {
      case "strip" -> models.strip();
      case "knapsacks" -> models.knapsacks();
      case "bins" -> models.bins();
      case "teams" -> models.teams();
      case "project" -> models.project();
      default -> models.orienteering();
    }
    return models.model;
  }

  private void strip() {
    int[] widths = data.list("width");
    int[] heights = data.list("height");
    int most = IntStream.of(heights).sum();
    IntVar top = model.newIntVar(0, most, "");
    NoOverlap2dConstraint apart = model.addNoOverlap2D();
    for (int i = 0; i < count; i++) {
      IntervalVar down = task(most, heights[i]);
      apart.addRectangle(task(data.number("WIDTH") - widths[i], widths[i]), down);
      model.addLessOrEqual(down.getEndExpr(), top);
    }
    model.minimize(top);
  }

  private void knapsacks() {
    BoolVar[] take = truths(count);
    for (int[] weights : data.table("weight")) {
      model.addLessOrEqual(weighted(take, weights), IntStream.of(weights).sum() / 4);
    }
    model.maximize(weighted(take, data.list("worth")));
  }

  private void bins() {
    BoolVar[][] holds = assignment(data.number("BINS"));
    BoolVar[] isUsed = truths(holds.length);
    for (int bin = 0; bin < holds.length; bin++) {
      model.addLessOrEqual(
          weighted(holds[bin], data.list("size")),
          LinearExpr.term(isUsed[bin], data.number("CAPACITY")));
    }
    model.minimize(LinearExpr.sum(isUsed));
  }

  private void teams() {
    IntVar strongest = model.newIntVar(0, IntStream.of(data.list("skill")).sum(), "");
    for (BoolVar[] members : assignment(data.number("TEAMS"))) {
      model.addEquality(LinearExpr.sum(members), count / data.number("TEAMS"));
      model.addLessOrEqual(weighted(members, data.list("skill")), strongest);
      for (int[] pair : data.table("rivals")) {
        model.addImplication(members[pair[0] - 1], members[pair[1] - 1].not());
      }
    }
    model.minimize(strongest);
  }

  private void project() {
    int horizon = IntStream.of(data.list("duration")).sum();
    IntervalVar[] tasks =
        IntStream.of(data.list("duration"))
            .mapToObj(duration -> task(horizon, duration))
            .toArray(IntervalVar[]::new);
    for (int[] pair : data.table("before")) {
      model.addLessOrEqual(tasks[pair[0] - 1].getEndExpr(), tasks[pair[1] - 1].getStartExpr());
    }
    for (int[] demands : data.table("demand")) {
      CumulativeConstraint resource = model.addCumulative(data.number("CAPACITY"));
      resource.addDemands(tasks, demands);
    }
    IntVar finish = model.newIntVar(0, horizon, "");
    model.addMaxEquality(
        finish, Stream.of(tasks).map(IntervalVar::getEndExpr).toArray(LinearExpr[]::new));
    model.minimize(finish);
  }

  private void orienteering() {
    CircuitConstraint tour = model.addCircuit();
    LinearExprBuilder length = LinearExpr.newBuilder();
    BoolVar[] isVisited = truths(count);
    for (int from = 0; from < count; from++) {
      for (int to = 0; to < count; to++) {
        if (from == to) {
          tour.addArc(from, to, isVisited[from].not());
        } else {
          BoolVar arc = model.newBoolVar("");
          tour.addArc(from, to, arc);
          length.addTerm(arc, data.table("distance")[from][to]);
        }
      }
    }
    model.addEquality(isVisited[0], 1);
    model.addLessOrEqual(length, data.number("LENGTH"));
    model.maximize(weighted(isVisited, data.list("prize")));
  }

  /** For each group and item, whether the item is in that group. */
  private BoolVar[][] assignment(int groups) {
    BoolVar[][] holds =
        Stream.generate(() -> truths(count)).limit(groups).toArray(BoolVar[][]::new);
    IntStream.range(0, count)
        .forEach(
            item ->
                model.addExactlyOne(
                    Stream.of(holds).map(group -> group[item]).toArray(BoolVar[]::new)));
    return holds;
  }

  private IntervalVar task(int latestStart, int length) {
    return model.newFixedSizeIntervalVar(model.newIntVar(0, latestStart, ""), length, "");
  }

  private BoolVar[] truths(int length) {
    return Stream.generate(() -> model.newBoolVar("")).limit(length).toArray(BoolVar[]::new);
  }

  private static LinearExpr weighted(BoolVar[] truths, int[] weights) {
    return LinearExpr.weightedSum(truths, Arrays.stream(weights).asLongStream().toArray());
  }
}
