package dev.csp.tools.internal.convert;

import dev.csp.internal.model.Network;
import java.util.List;
import java.util.stream.Collectors;

/** Says in a comment what a numbered variable stands for. */
final class Legend {
  private Legend() {}

  static String of(Network network, int variable) {
    if (variable >= network.visibleCount()) {
      return "a choice among the combinations that one constraint allows";
    }
    List<String> labels = network.declarationOf(variable).type().labels();
    return network.nameOf(variable)
        + (labels.isEmpty()
            ? ""
            : ", from 0 on: "
                + labels.stream()
                    .map(label -> label.contains(" ") ? '"' + label + '"' : label)
                    .collect(Collectors.joining(" ")));
  }
}
