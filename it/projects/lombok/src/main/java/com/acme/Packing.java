package com.acme;

import dev.csp.annotations.Constraint;
import dev.csp.annotations.Domain;
import dev.csp.annotations.Param;
import dev.csp.annotations.Var;
import java.util.List;
import lombok.Getter;

@Getter
class Packing {
  @Param List<Item> items = List.of(new Item(3), new Item(4), new Item(1));
  @Param int capacity = 5;

  @Var(size = "getItems().size()")
  @Domain("0..1")
  int[] box;

  @Constraint
  boolean fits() {
    int[] load = new int[2];
    for (int i = 0; i < getBox().length; i++) {
      load[getBox()[i]] += getItems().get(i).getWeight();
    }
    return load[0] <= getCapacity() && load[1] <= getCapacity();
  }
}
