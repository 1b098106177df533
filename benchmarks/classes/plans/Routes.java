package plans;

import dev.csp.annotations.*;
import java.util.*;
import java.util.stream.*;

/** The customers and vehicles of {@code VehicleRouting}, with a list for each vehicle. */
public class Routes {
  static final int SCALE = Integer.getInteger("scale", 1);

  public record Stop(String name, double x, double y, int demand) {
    long distanceTo(Stop other) {
      return Math.round(Math.hypot(x - other.x, y - other.y));
    }
  }

  @Param int vehicles = 5 * SCALE;
  @Param int capacity = 40;
  @Param Stop depot = new Stop("Depot", 50, 50, 0);
  @Param List<Stop> stops = demoStops();

  @Var(size = "vehicles")
  @Domain(of = "stops")
  List<List<Stop>> routes;

  @Constraint
  boolean loadsFit() {
    for (List<Stop> route : routes) {
      if (route.stream().mapToInt(Stop::demand).sum() > capacity) return false;
    }
    return true;
  }

  @Minimize
  long distance() {
    long total = 0;
    for (List<Stop> route : routes) {
      Stop at = depot;
      for (Stop stop : route) {
        total += at.distanceTo(stop);
        at = stop;
      }
      total += at.distanceTo(depot);
    }
    return total;
  }

  static List<Stop> demoStops() {
    Random random = new Random(5);
    return IntStream.range(0, 30 * SCALE)
        .mapToObj(
            i ->
                new Stop(
                    "Customer " + i,
                    100 * random.nextDouble(),
                    100 * random.nextDouble(),
                    1 + random.nextInt(9)))
        .toList();
  }
}
