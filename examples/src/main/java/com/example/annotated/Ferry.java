package com.example.annotated;

import dev.csp.annotations.Constraint;
import dev.csp.annotations.Domain;
import dev.csp.annotations.Minimize;
import dev.csp.annotations.Param;
import dev.csp.annotations.Var;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Loads vehicles into lanes. It is written with mutable helper objects and a BitSet. */
class Ferry {
  record Vehicle(int metres, int tonnes, boolean isHazardous) {}

  private static final class Lane {
    int metres;
    int tonnes;

    void take(Vehicle vehicle) {
      metres += vehicle.metres();
      tonnes += vehicle.tonnes();
    }
  }

  @Param
  List<Vehicle> vehicles =
      IntStream.range(0, 10)
          .mapToObj(i -> new Vehicle(4 + i * 5 % 9, 2 + i * 7 % 11, i % 5 == 0))
          .toList();

  @Param int lanes = 4;
  @Param int metres = 22;

  @Var(size = "vehicles.size()")
  @Domain("0..lanes - 1")
  int[] lane;

  @Constraint
  boolean vehiclesFit() {
    return deck().stream().allMatch(each -> each.metres <= metres);
  }

  @Constraint
  boolean hazardsKeepTheirDistance() {
    BitSet barred = new BitSet();
    for (int i = 0; i < lane.length; i++) {
      if (vehicles.get(i).isHazardous()) {
        if (barred.get(lane[i])) {
          return false;
        }
        barred.set(Math.max(0, lane[i] - 1), lane[i] + 2);
      }
    }
    return true;
  }

  /** How far the load pulls to one side, in tonnes times half a lane. */
  @Minimize
  int heel() {
    List<Lane> deck = deck();
    return Math.abs(
        IntStream.range(0, lanes).map(i -> deck.get(i).tonnes * (2 * i + 1 - lanes)).sum());
  }

  private List<Lane> deck() {
    List<Lane> deck = new ArrayList<>();
    for (int i = 0; i < lanes; i++) {
      deck.add(new Lane());
    }
    for (int i = 0; i < lane.length; i++) {
      deck.get(lane[i]).take(vehicles.get(i));
    }
    return deck;
  }
}
