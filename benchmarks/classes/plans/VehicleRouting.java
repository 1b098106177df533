package plans;

import dev.csp.annotations.*;
import java.util.*;
import java.util.stream.*;

/** 30 customers, 5 vehicles. Nodes 0..4 are the vehicles' copies of the depot. */
public class VehicleRouting {
  static final int SCALE = Integer.getInteger("scale", 1);

  public record Stop(String name, double x, double y, int demand) {
    long distanceTo(Stop other) {
      return Math.round(Math.hypot(x - other.x, y - other.y));
    }
  }

  @Param int vehicles = 5 * SCALE;
  @Param int capacity = 40;
  @Param List<Stop> stops = demoStops();

  @Var(size = "stops.size()")
  @Domain("0..stops.size()-1")
  int[] next;

  @Constraint
  boolean oneGiantTour() {
    Set<Integer> seen = new HashSet<>();
    int at = 0;
    while (seen.add(at)) at = next[at];
    return at == 0 && seen.size() == stops.size();
  }

  @Constraint
  boolean loadsFit() {
    for (int v = 0; v < vehicles; v++) {
      int load = 0, steps = 0;
      int at = next[v];
      while (at >= vehicles && steps++ < stops.size()) {
        load += stops.get(at).demand();
        at = next[at];
      }
      if (load > capacity) return false;
    }
    return true;
  }

  @Minimize
  long distance() {
    long total = 0;
    for (int i = 0; i < stops.size(); i++) total += stops.get(i).distanceTo(stops.get(next[i]));
    return total;
  }

  static List<Stop> demoStops() {
    Random random = new Random(5);
    return IntStream.range(0, 35 * SCALE)
        .mapToObj(
            i ->
                i < 5 * SCALE
                    ? new Stop("Depot", 50, 50, 0)
                    : new Stop(
                        "Customer " + i,
                        100 * random.nextDouble(),
                        100 * random.nextDouble(),
                        1 + random.nextInt(9)))
        .toList();
  }
}
