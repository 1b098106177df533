package dev.csp.internal.solve;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.model.Declaration;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Values;
import java.util.List;

/** Carries a solution over to a network that may have been built from other data. */
final class Transfer {
  private Transfer() {}

  /** Entities and objects are matched, and all else goes by its place. */
  static void of(Values earlier, Network network, NamedValues plan) {
    for (int number = 0; number < earlier.declarations().size(); number++) {
      Declaration before = earlier.declarations().get(number);
      Declaration now = network.declarations().get(number);
      int[] objects = match(before.type().objects(), now.type().objects(), network);
      Object nested =
          NamedValues.copyOf(
              before.nested(
                  earlier::at,
                  value -> {
                    if (value >= objects.length || before.type().objects().isEmpty()) {
                      return before.type().boxed((int) value);
                    }
                    return objects[(int) value] < 0
                        ? null
                        : now.type().objects().get(objects[(int) value]);
                  }));
      int[] owners = match(before.owners(), now.owners(), network);
      if (before.owners().isEmpty()) {
        plan.add(now.name(), nested);
      }
      for (int owner = 0; owner < owners.length; owner++) {
        plan.add(now.name() + "[" + owners[owner] + "]", ((List<?>) nested).get(owner));
      }
    }
  }

  private static int[] match(List<Object> before, List<Object> now, Network network) {
    return before.isEmpty()
        ? new int[0]
        : new Matching(now, List.of(), requireNonNull(network.annotated())).takeAll(before);
  }
}
