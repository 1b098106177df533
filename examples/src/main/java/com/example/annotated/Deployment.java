package com.example.annotated;

import dev.csp.annotations.Constraint;
import dev.csp.annotations.Domain;
import dev.csp.annotations.Minimize;
import dev.csp.annotations.Param;
import dev.csp.annotations.Var;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Runs the replicas of some services on as few machines as possible. */
class Deployment {
  record Replica(String service, int gigabytes) {}

  @Param
  List<Replica> replicas =
      List.of(
          new Replica("shop", 12),
          new Replica("shop", 12),
          new Replica("search", 20),
          new Replica("search", 20),
          new Replica("billing", 8),
          new Replica("billing", 8),
          new Replica("mail", 14));

  @Param int machines = 6;
  @Param int gigabytes = 32;

  @Var(size = "replicas.size()")
  @Domain("0..machines - 1")
  int[] machine;

  @Constraint
  boolean memorySuffices() {
    int[] used = new int[machines];
    for (int i = 0; i < machine.length; i++) {
      used[machine[i]] += replicas.get(i).gigabytes();
    }
    return Arrays.stream(used).allMatch(total -> total <= gigabytes);
  }

  @Constraint
  boolean replicasAreApart() {
    Set<String> seen = new HashSet<>();
    return IntStream.range(0, machine.length)
        .allMatch(i -> seen.add(replicas.get(i).service() + " on " + machine[i]));
  }

  @Minimize
  long machinesInUse() {
    return Arrays.stream(machine).distinct().count();
  }
}
