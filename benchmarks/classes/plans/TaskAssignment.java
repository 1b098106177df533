package plans;

import dev.csp.annotations.*;
import java.util.*;
import java.util.stream.*;

/** 40 tasks to 40 workers, at the least cost in cents. */
public class TaskAssignment {
  static final int SCALE = Integer.getInteger("scale", 1);

  @Param int n = 40 * SCALE;
  @Param long[][] cents = demoCosts();

  @Var(size = "n")
  @Domain("0..n-1")
  int[] worker;

  @Constraint
  boolean oneTaskEach() {
    Set<Integer> busy = new HashSet<>();
    for (int w : worker) if (!busy.add(w)) return false;
    return true;
  }

  @Minimize
  long cost() {
    return IntStream.range(0, n).mapToLong(task -> cents[task][worker[task]]).sum();
  }

  static long[][] demoCosts() {
    Random random = new Random(7);
    return Stream.generate(() -> random.longs(40L * SCALE, 1_000, 100_000).toArray())
        .limit(40L * SCALE)
        .toArray(long[][]::new);
  }
}
