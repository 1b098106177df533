package dev.csp.tools.internal.report;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Stopped;
import dev.csp.internal.model.Constraints;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Parameters;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Chooses the pictures of a solution from the structure of its model, which is built again for
 * that.
 */
final class Pictures {
  /** The data of each picture, for the script that draws it. */
  final List<Map<String, Object>> all = new ArrayList<>();

  /** The names of the declarations that they show. */
  final Set<String> drawn = new HashSet<>();

  /**
   * If the time does not suffice, there are only those pictures that need no constraints.
   *
   * @param searched the network that the solution is from
   */
  Pictures(
      Definition model,
      Parameters parameters,
      Network searched,
      long[] solution,
      Duration allowed) {
    if (searched.hasDigits()) {
      return;
    }
    Network network = new Network(parameters, new Deadline(allowed));
    network.keepPlaces();
    network.keepUnits();
    network.allowListCalls();
    Plan plan = new Plan(network, solution);
    try {
      network.locate(() -> model.define(network, new Constraints(plan::add)));
      all.addAll(Tours.of(plan, drawn));
      all.addAll(Gantt.of(plan, drawn));
      all.addAll(Grids.of(plan, drawn));
      all.addAll(Loads.of(plan));
    } catch (Stopped tooLarge) {
      Plan bare = new Plan(searched, solution);
      all.addAll(all.isEmpty() ? Tours.of(bare, drawn) : List.of());
      all.addAll(Grids.of(bare, drawn));
    }
  }
}
