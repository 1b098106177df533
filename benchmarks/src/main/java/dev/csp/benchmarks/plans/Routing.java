package dev.csp.benchmarks.plans;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The peers of {@code Routes}. */
public final class Routing implements Peers.Problem {
  record Stop(String name, double x, double y, int demand) {}

  /** The depot's number follows those of the stops. */
  record Visit(int number, int demand) {}

  /** A vehicle as Timefold plans it, with distances from a table. */
  @PlanningEntity
  @SuppressWarnings("NullAway.Init") // Timefold makes it without data.
  public static class Vehicle {
    int capacity;
    int[][] distances;
    @PlanningListVariable List<Visit> visits = new ArrayList<>();

    int excess() {
      int load = 0;
      for (Visit visit : visits) {
        load += visit.demand;
      }
      return load - capacity;
    }

    int distance() {
      int at = distances.length - 1;
      int total = 0;
      for (Visit visit : visits) {
        total += distances[at][visit.number];
        at = visit.number;
      }
      return total + distances[at][distances.length - 1];
    }
  }

  /** Timefold's problem and solution. */
  @PlanningSolution
  @SuppressWarnings("NullAway.Init") // The same.
  public static class Fleet {
    @ProblemFactCollectionProperty @ValueRangeProvider List<Visit> visits;
    @PlanningEntityCollectionProperty List<Vehicle> vehicles = new ArrayList<>();
    @PlanningScore HardSoftScore score;
  }

  /** Timefold's constraint streams. */
  public static class Rules implements ConstraintProvider {
    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
      return new Constraint[] {
        factory
            .forEach(Vehicle.class)
            .filter(vehicle -> vehicle.excess() > 0)
            .penalize(HardSoftScore.ONE_HARD, Vehicle::excess)
            .asConstraint("capacity"),
        factory
            .forEach(Vehicle.class)
            .penalize(HardSoftScore.ONE_SOFT, Vehicle::distance)
            .asConstraint("distance")
      };
    }
  }

  private static int[][] distancesOf(PlanClass plan) {
    List<Stop> all = new ArrayList<>(plan.list("stops", Stop.class));
    all.add(plan.get("depot", Stop.class));
    return all.stream()
        .map(
            from ->
                all.stream()
                    .mapToInt(to -> (int) Math.round(Math.hypot(from.x - to.x, from.y - to.y)))
                    .toArray())
        .toArray(int[][]::new);
  }

  private static void setRoutes(PlanClass plan, List<List<Integer>> routes) {
    List<?> stops = (List<?>) plan.raw("stops");
    plan.set(
        "routes", routes.stream().map(route -> route.stream().map(stops::get).toList()).toList());
  }

  @Override
  public boolean withTimefold(PlanClass plan, Peers peers) {
    Fleet problem = new Fleet();
    List<Stop> stops = plan.list("stops", Stop.class);
    problem.visits =
        IntStream.range(0, stops.size())
            .mapToObj(number -> new Visit(number, stops.get(number).demand))
            .toList();
    int[][] distances = distancesOf(plan);
    while (problem.vehicles.size() < plan.get("vehicles", Integer.class)) {
      Vehicle vehicle = new Vehicle();
      vehicle.capacity = plan.get("capacity", Integer.class);
      vehicle.distances = distances;
      problem.vehicles.add(vehicle);
    }
    List<Vehicle> best = peers.timefold(problem, Rules.class, Vehicle.class).vehicles;
    setRoutes(
        plan,
        best.stream().map(vehicle -> vehicle.visits.stream().map(Visit::number).toList()).toList());
    return best.stream().mapToInt(vehicle -> vehicle.visits.size()).sum() == stops.size();
  }

  /** Routes through node 0, with the load after each stop. */
  @Override
  public boolean withCpSat(PlanClass plan, Peers peers) {
    List<Stop> stops = plan.list("stops", Stop.class);
    int depot = stops.size();
    int[][] distances = distancesOf(plan);
    int capacity = plan.get("capacity", Integer.class);
    CpModel model = Peers.newModel();
    IntVar[] loads =
        stops.stream()
            .map(stop -> model.newIntVar(stop.demand, capacity, ""))
            .toArray(IntVar[]::new);
    var circuits = model.addMultipleCircuit();
    BoolVar[][] arcs = new BoolVar[depot + 1][depot + 1];
    LinearExprBuilder cost = LinearExpr.newBuilder();
    for (int from = 0; from <= depot; from++) {
      for (int to = 0; to <= depot; to++) {
        if (from != to) {
          arcs[from][to] = model.newBoolVar("");
          circuits.addArc((from + 1) % (depot + 1), (to + 1) % (depot + 1), arcs[from][to]);
          cost.addTerm(arcs[from][to], distances[from][to]);
          if (from < depot && to < depot) {
            model
                .addGreaterOrEqual(
                    loads[to], LinearExpr.affine(loads[from], 1, stops.get(to).demand))
                .onlyEnforceIf(arcs[from][to]);
          }
        }
      }
    }
    model.addLessOrEqual(
        LinearExpr.sum(Arrays.copyOf(arcs[depot], depot)), plan.get("vehicles", Integer.class));
    model.minimize(cost);
    return peers.cpSat(
        model,
        solver -> {
          IntFunction<IntStream> after =
              from ->
                  IntStream.rangeClosed(0, depot)
                      .filter(to -> to != from && solver.booleanValue(arcs[from][to]));
          setRoutes(
              plan,
              after
                  .apply(depot)
                  .mapToObj(
                      first ->
                          Stream.iterate(
                                  first,
                                  at -> at != depot,
                                  at -> after.apply(at).findAny().orElseThrow())
                              .toList())
                  .toList());
        });
  }
}
