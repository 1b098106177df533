package com.example.annotated;

import dev.csp.annotations.Constraint;
import dev.csp.annotations.Domain;
import dev.csp.annotations.Minimize;
import dev.csp.annotations.Param;
import dev.csp.annotations.Var;
import java.util.stream.IntStream;

/** Links sites to the first one by the shortest cables. It is written with recursion. */
class Relays {
  @Param int[][] sites = {{0, 0}, {2, 1}, {4, 1}, {6, 2}, {7, 5}, {1, 4}, {2, 7}, {5, 8}};
  @Param int hops = 2;

  @Var(size = "sites.length")
  @Domain("0..sites.length - 1")
  int[] uplink;

  @Constraint
  boolean allReachTheFirstSite() {
    return uplink[0] == 0 && IntStream.range(0, sites.length).allMatch(site -> reaches(site, hops));
  }

  @Minimize
  int cable() {
    int[] total = {0};
    IntStream.range(0, sites.length)
        .forEach(site -> total[0] += distance(sites[site], sites[uplink[site]]));
    return total[0];
  }

  private boolean reaches(int site, int hopsLeft) {
    return site == 0 || (hopsLeft > 0 && reaches(uplink[site], hopsLeft - 1));
  }

  private static int distance(int[] from, int[] to) {
    return (int) Math.round(10 * Math.hypot(from[0] - to[0], from[1] - to[1]));
  }
}
