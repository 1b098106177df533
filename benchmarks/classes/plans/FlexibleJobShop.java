package plans;

import dev.csp.annotations.*;
import java.util.*;
import java.util.stream.*;

/** 10 jobs of 5 operations on 6 machines; each operation may run on two or three of them. */
public class FlexibleJobShop {
  static final int SCALE = Integer.getInteger("scale", 1);

  public record Operation(int job, Map<Integer, Integer> minutesByMachine) {}

  @Param int machines = 6;
  @Param int horizon = 500 * SCALE;
  @Param List<Operation> operations = demoOperations();

  @Var(size = "operations.size()")
  @Domain("0..horizon")
  int[] start;

  @Var(size = "operations.size()")
  @Domain("0..machines-1")
  int[] machine;

  private int end(int op) {
    return start[op] + operations.get(op).minutesByMachine().getOrDefault(machine[op], 0);
  }

  @Constraint
  boolean machinesAreEligible() {
    for (int op = 0; op < operations.size(); op++) {
      if (!operations.get(op).minutesByMachine().containsKey(machine[op])) return false;
    }
    return true;
  }

  @Constraint
  boolean jobsRunInOrder() {
    for (int op = 1; op < operations.size(); op++) {
      if (operations.get(op).job() == operations.get(op - 1).job() && start[op] < end(op - 1))
        return false;
    }
    return true;
  }

  @Constraint
  boolean oneAtATime() {
    for (int a = 0; a < operations.size(); a++) {
      for (int b = a + 1; b < operations.size(); b++) {
        if (machine[a] == machine[b] && start[a] < end(b) && start[b] < end(a)) return false;
      }
    }
    return true;
  }

  @Minimize
  int makespan() {
    int latest = 0;
    for (int op = 0; op < operations.size(); op++) latest = Math.max(latest, end(op));
    return latest;
  }

  static List<Operation> demoOperations() {
    Random random = new Random(6);
    return IntStream.range(0, 50 * SCALE)
        .mapToObj(
            i -> {
              Map<Integer, Integer> minutes = new TreeMap<>();
              int options = 2 + random.nextInt(2);
              while (minutes.size() < options)
                minutes.put(random.nextInt(6), 3 + random.nextInt(18));
              return new Operation(i / 5, minutes);
            })
        .toList();
  }
}
