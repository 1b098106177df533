package dev.csp.tools.internal.data;

import dev.csp.internal.base.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The values of one enumeration, in their order. */
final class Labels {
  private static final int AMBIGUOUS = -1;

  private final String enumeration;
  private final List<String> all = new ArrayList<>();
  private final Map<String, Integer> places = new HashMap<>();

  /** By {@link Cells#looseLabel}, for as many of the labels as have been needed. */
  private final Map<String, Integer> loosePlaces = new HashMap<>();

  private int looseCount;
  private int lastPlace = -1;

  Labels(String enumeration, List<String> labels) {
    this.enumeration = enumeration;
    labels.forEach(this::add);
  }

  List<String> all() {
    return all;
  }

  boolean has(String label) {
    return places.containsKey(label);
  }

  /** Returns false if it is there already. */
  boolean add(String label) {
    return places.putIfAbsent(label, all.size()) == null && all.add(label);
  }

  /** The place of a label, or else of the only one that is alike; -1 if there is none. */
  int find(String label) {
    Integer place = places.get(label);
    if (place != null) {
      return place;
    }
    for (; looseCount < all.size(); looseCount++) {
      loosePlaces.merge(
          Cells.looseLabel(all.get(looseCount)), looseCount, (first, second) -> AMBIGUOUS);
    }
    return loosePlaces.getOrDefault(Cells.looseLabel(label), -1);
  }

  int placeOf(Node node) {
    // The table that lists the labels asks for them in their order, once for each of its columns.
    int next = lastPlace + 1 < all.size() ? lastPlace + 1 : 0;
    if (node instanceof Node.Scalar scalar
        && scalar.isCell()
        && !all.isEmpty()
        && scalar.text().equals(all.get(next))) {
      lastPlace = next;
      return next;
    }
    String label = labelOf(node, enumeration);
    int place = find(label);
    lastPlace = place;
    if (place < 0) {
      throw node.place()
          .error("'" + label + "' is not a value of " + enumeration + Spelling.nearest(label, all));
    }
    return place;
  }

  static String labelOf(Node node, String enumeration) {
    String label = (node instanceof Node.Scalar scalar && !node.isAbsent()) ? scalar.label() : "";
    if (label.isEmpty()) {
      throw node.expected("a value of " + enumeration);
    }
    return label;
  }
}
