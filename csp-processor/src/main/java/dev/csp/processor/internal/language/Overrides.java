package dev.csp.processor.internal.language;

import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Type;
import dev.csp.processor.internal.source.Diagnostics;
import dev.csp.processor.internal.source.Position;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Values from outside the file that replace those of its constants. */
final class Overrides {
  private final Map<String, Object> given;
  private final Diagnostics diagnostics;

  /** A value is a number, a truth value, a label, or a nested list of those. */
  Overrides(Map<String, Object> given, Diagnostics diagnostics) {
    this.given = given;
    this.diagnostics = diagnostics;
  }

  /** The value given for a constant, or else the written one. */
  Meaning.@Nullable Values replace(
      String name, int rank, Type type, Meaning.@Nullable Values written) {
    Object value = given.get(name);
    if (value == null) {
      return written;
    }
    if (type.isGiven()) {
      diagnostics.error(
          Position.NONE,
          "'"
              + name
              + "' is a constant of a type from the data; to give it a value, make it a param");
      return written;
    }
    List<Item> items = new ArrayList<>();
    List<Integer> lengths = new ArrayList<>();
    if (flatten(value, 0, rank, type, items, lengths)) {
      return new Meaning.Values(items, lengths);
    }
    String element =
        type.values().labels().isEmpty()
            ? "a whole number"
            : "one of " + String.join(", ", type.values().labels());
    String expected =
        rank == 0
            ? element
            : "lists nested " + rank + " deep, with rows of one length, of " + element + " each";
    diagnostics.error(Position.NONE, "the value given for '" + name + "' must be " + expected);
    return written;
  }

  private static boolean flatten(
      Object value, int depth, int rank, Type type, List<Item> items, List<Integer> lengths) {
    if (depth < rank) {
      if (!(value instanceof List<?> list)) {
        return false;
      }
      if (lengths.size() == depth) {
        lengths.add(list.size());
      }
      return lengths.get(depth) == list.size()
          && list.stream()
              .allMatch(element -> flatten(element, depth + 1, rank, type, items, lengths));
    }
    List<String> labels = type.values().labels();
    if (labels.isEmpty()
        && (value instanceof Integer || value instanceof Long || value instanceof BigInteger)) {
      return items.add(new Item.Single(new Expr.Literal(new BigInteger(value.toString()), type)));
    }
    int index = labels.indexOf(value.toString());
    return index >= 0
        && items.add(new Item.Single(new Expr.Literal(BigInteger.valueOf(index), type)));
  }
}
