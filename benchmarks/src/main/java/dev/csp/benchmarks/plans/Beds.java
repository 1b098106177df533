package dev.csp.benchmarks.plans;

import static ai.timefold.solver.core.api.score.stream.Joiners.equal;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.Joiners;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The peers of {@code BedAllocation}. */
public final class Beds implements Peers.Problem {
  record Place(String room, String department, Set<String> equipment) {}

  record Bed(int number, Place place) {}

  record Stay(
      String patient,
      String gender,
      LocalDate arrival,
      LocalDate departure,
      String department,
      Set<String> needs) {
    int nights() {
      return (int) ChronoUnit.DAYS.between(arrival, departure);
    }

    /** Null stands for no bed. */
    int costIn(@Nullable Place place) {
      return nights() * (place == null ? 100 : place.department.equals(department) ? 0 : 10);
    }
  }

  /** A stay as Timefold plans it. */
  @PlanningEntity
  @SuppressWarnings("NullAway.Init") // Timefold fills the variables in.
  public static class Allocation {
    @PlanningId Integer id;
    Stay stay;

    @PlanningVariable(allowsUnassigned = true)
    Bed bed;
  }

  /** Timefold's problem and solution. */
  @PlanningSolution
  @SuppressWarnings("NullAway.Init") // The same.
  public static class Ward {
    @ProblemFactCollectionProperty @ValueRangeProvider List<Bed> beds;
    @PlanningEntityCollectionProperty List<Allocation> allocations = new ArrayList<>();
    @PlanningScore HardSoftScore score;
  }

  /** Timefold's constraint streams. */
  public static class Rules implements ConstraintProvider {
    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
      return new Constraint[] {
        factory
            .forEachUniquePair(
                Allocation.class,
                equal(each -> each.bed.place.room),
                Joiners.overlapping(each -> each.stay.arrival, each -> each.stay.departure))
            .filter(
                (one, other) ->
                    one.bed.number == other.bed.number
                        || !one.stay.gender.equals(other.stay.gender))
            .penalize(HardSoftScore.ONE_HARD)
            .asConstraint("sharing"),
        factory
            .forEach(Allocation.class)
            .filter(each -> !each.bed.place.equipment.containsAll(each.stay.needs))
            .penalize(HardSoftScore.ONE_HARD)
            .asConstraint("equipment"),
        factory
            .forEachIncludingUnassigned(Allocation.class)
            .penalize(
                HardSoftScore.ONE_SOFT,
                each -> each.stay.costIn(each.bed == null ? null : each.bed.place))
            .asConstraint("cost")
      };
    }
  }

  @Override
  public boolean withTimefold(PlanClass plan, Peers peers) {
    Ward problem = new Ward();
    List<Place> places = plan.list("beds", Place.class);
    problem.beds =
        IntStream.range(0, places.size())
            .mapToObj(number -> new Bed(number, places.get(number)))
            .toList();
    for (Stay stay : plan.list("stays", Stay.class)) {
      Allocation allocation = new Allocation();
      allocation.id = problem.allocations.size();
      allocation.stay = stay;
      problem.allocations.add(allocation);
    }
    plan.set(
        "bed",
        peers.timefold(problem, Rules.class, Allocation.class).allocations.stream()
            .map(each -> each.bed == null ? -1 : each.bed.number)
            .toList());
    return true;
  }

  /**
   * Each bed has one patient a night, and each room one gender. The value after the last bed is
   * none.
   */
  @Override
  public boolean withCpSat(PlanClass plan, Peers peers) {
    List<Place> beds = plan.list("beds", Place.class);
    List<Stay> stays = plan.list("stays", Stay.class);
    CpModel model = Peers.newModel();
    Choices bed =
        new Choices(
            model,
            stays.size(),
            beds.size() + 1,
            (i, b) -> b == beds.size() || beds.get(b).equipment.containsAll(stays.get(i).needs));
    for (LocalDate night : stays.stream().map(Stay::arrival).distinct().toList()) {
      List<Integer> present =
          IntStream.range(0, stays.size())
              .filter(
                  i ->
                      !stays.get(i).arrival.isAfter(night) && stays.get(i).departure.isAfter(night))
              .boxed()
              .toList();
      Map<Boolean, List<Integer>> byGender =
          present.stream()
              .collect(Collectors.partitioningBy(i -> stays.get(i).gender.equals("FEMALE")));
      for (List<Integer> room : Choices.groups(beds.size(), b -> beds.get(b).room)) {
        BoolVar isFemale = model.newBoolVar("");
        for (int b : room) {
          byGender.forEach(
              (female, own) ->
                  model.addAtMostOne(
                      Stream.concat(
                              Stream.of(bed.takers(own, b)),
                              Stream.of(female ? isFemale.not() : isFemale))
                          .toList()));
        }
      }
    }
    LinearExprBuilder cost = LinearExpr.newBuilder();
    for (int i = 0; i < stays.size(); i++) {
      Stay stay = stays.get(i);
      bed.of(i)
          .forEach(
              (b, truth) ->
                  cost.addTerm(truth, stay.costIn(b == beds.size() ? null : beds.get(b))));
    }
    model.minimize(cost);
    return peers.cpSat(
        model,
        solver ->
            plan.set(
                "bed",
                IntStream.of(bed.valuesIn(solver)).map(b -> b == beds.size() ? -1 : b).toArray()));
  }
}
