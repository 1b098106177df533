package plans;

import dev.csp.annotations.*;
import java.util.*;
import java.util.stream.*;

/** 50 stores are supplied from some of 12 warehouses. */
public class WarehouseLocation {
  static final int SCALE = Integer.getInteger("scale", 1);

  public record Warehouse(String city, int fixedCost, int capacity) {}

  @Param List<Warehouse> warehouses = demoWarehouses();
  @Param int[] demand = new Random(10).ints(50L * SCALE, 1, 11).toArray();
  @Param int[][] supplyCost = demoCosts();

  @Var(size = "warehouses.size()")
  boolean[] open;

  @Var(size = "demand.length")
  @Domain("0..warehouses.size()-1")
  int[] supplier;

  @Constraint
  boolean suppliersAreOpen() {
    for (int w : supplier) if (!open[w]) return false;
    return true;
  }

  @Constraint
  boolean capacitiesHold() {
    for (int w = 0; w < warehouses.size(); w++) {
      int load = 0;
      for (int s = 0; s < demand.length; s++) if (supplier[s] == w) load += demand[s];
      if (load > warehouses.get(w).capacity()) return false;
    }
    return true;
  }

  @Minimize
  int cost() {
    int total = 0;
    for (int w = 0; w < open.length; w++) total += open[w] ? warehouses.get(w).fixedCost() : 0;
    for (int s = 0; s < supplier.length; s++) total += supplyCost[s][supplier[s]];
    return total;
  }

  static List<Warehouse> demoWarehouses() {
    Random random = new Random(11);
    return IntStream.range(0, 12 * SCALE)
        .mapToObj(
            w -> new Warehouse("City " + w, 100 + random.nextInt(200), 40 + random.nextInt(40)))
        .toList();
  }

  static int[][] demoCosts() {
    Random random = new Random(12);
    return Stream.generate(() -> random.ints(12L * SCALE, 1, 100).toArray())
        .limit(50L * SCALE)
        .toArray(int[][]::new);
  }
}
