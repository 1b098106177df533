package dev.csp.processor.internal.language;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.csp.internal.constraints.Catalogue;
import dev.csp.internal.model.Signature;
import java.util.SortedMap;
import java.util.TreeMap;

/** The built-in functions of the .csp language, as a person reads their signatures. */
public final class Functions {
  private Functions() {}

  /** By name in lower case. */
  public static SortedMap<String, String> signatures() {
    SortedMap<String, String> all = new TreeMap<>();
    all.put("abs", "abs(value) : integer");
    Calls.AGGREGATIONS.forEach(
        (name, aggregation) -> all.put(name, name + "(list)" + result(aggregation.givesTruth())));
    for (String name : OrderFunctions.NAMES) {
      all.put(name, name + (OrderFunctions.isStep(name) ? "(value)" : "(type or set)"));
    }
    for (String name : Builtins.names()) {
      Signature signature = requireNonNull(Catalogue.named(name)).signature();
      all.put(
          name,
          signature.parameters().stream()
                  .map(parameter -> parameter.name() + " : " + describe(parameter.kind()))
                  .collect(joining(", ", name + "(", ")"))
              + result(signature.givesTruth()));
    }
    return all;
  }

  private static String result(boolean isTruth) {
    return isTruth ? " : boolean" : " : integer";
  }

  private static String describe(Signature.Kind kind) {
    return switch (kind) {
      case VALUE -> "value";
      case LIST, INDEXED_LIST -> "list";
      case NUMBER -> "data";
      case NUMBERS -> "list of data";
      case ROWS -> "rows of data";
    };
  }
}
