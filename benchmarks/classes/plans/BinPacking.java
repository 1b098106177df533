package plans;

import dev.csp.annotations.*;
import java.util.*;

/** 50 items into as few bins as possible. */
public class BinPacking {
  static final int SCALE = Integer.getInteger("scale", 1);

  @Param int[] size = new Random(4).ints(50 * SCALE, 10, 61).toArray();
  @Param int capacity = 100;
  @Param int bins = 25 * SCALE;

  @Var(size = "size.length")
  @Domain("0..bins-1")
  int[] bin;

  @Constraint
  boolean nothingOverflows() {
    int[] load = new int[bins];
    for (int i = 0; i < size.length; i++) load[bin[i]] += size[i];
    for (int l : load) if (l > capacity) return false;
    return true;
  }

  @Minimize
  int binsUsed() {
    return (int) Arrays.stream(bin).distinct().count();
  }
}
