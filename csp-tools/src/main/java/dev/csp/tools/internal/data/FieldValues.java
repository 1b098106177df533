package dev.csp.tools.internal.data;

import dev.csp.internal.model.Parameters;
import dev.csp.processor.internal.model.Schema;
import dev.csp.processor.internal.source.BadInput;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns nodes into the values of one parameter or constant, as the runtime takes them. */
final class FieldValues {
  /** A long column repeats its cells. One with more different ones is not worth the memory. */
  private static final int MAX_REMEMBERED = 1 << 12;

  private final Schema.Field field;
  private final Map<String, Object> byText = new HashMap<>();
  private final Enumerations enumerations;
  private final @Nullable Labels labels;

  /** An empty cell is false among crosses, but a missing value beside a no. */
  private @Nullable Node firstEmptyTruth;

  private boolean hasWrittenFalse;

  /** The enumerations are settled. */
  FieldValues(Schema.Field field, Enumerations enumerations) {
    this.field = field;
    this.enumerations = enumerations;
    labels = enumerations.of(field.values());
  }

  /** Offers the labels that a whole value has as its keys. */
  static void offerKeys(Schema.Field field, Node whole, Enumerations enumerations) {
    List<Node> level = List.of(whole);
    for (Schema.Values axis : field.axes()) {
      List<Node> keys = new ArrayList<>();
      List<Node> next = new ArrayList<>();

      for (Node node : level) {
        if (node instanceof Node.Members members) {
          keys.addAll(members.keys());
        }
        next.addAll(partsOf(node));
      }
      if (axis.kind() == Schema.Kind.GIVEN && !keys.isEmpty()) {
        enumerations.offer(axis.enumeration(), new Enumerations.Offer(Enumerations.Rank.KEY, keys));
      }
      level = next;
    }
    offerValues(field, level, enumerations);
  }

  /** Offers the labels that some elements have as their values. */
  static void offerValues(Schema.Field field, List<Node> elements, Enumerations enumerations) {
    if (field.values().kind() == Schema.Kind.GIVEN) {
      enumerations.offerAsLastResort(
          field.values().enumeration(),
          () ->
              elements.stream()
                  .filter(node -> !node.isAbsent())
                  .flatMap(
                      node ->
                          field.isSet()
                              ? Cells.membersOf(node, text -> false).stream()
                              : Stream.of(node))
                  .toList());
    }
  }

  private static List<Node> partsOf(Node node) {
    return node instanceof Node.Members members
        ? members.values()
        : node instanceof Node.Sequence list ? list.items() : List.of();
  }

  /** The whole array as nested lists. */
  Object whole(Node node) {
    Object value = nested(node, 0);
    finish();
    return value;
  }

  private Object nested(Node node, int dimension) {
    if (dimension == field.axes().size()) {
      return element(node);
    } else if (node.isAbsent() && field.hasFallback()) {
      return Parameters.Gap.DEFAULT;
    } else if (node instanceof Node.Scalar) {
      throw node.expected("a list for " + field.name());
    }
    Labels axis = enumerations.of(field.axes().get(dimension));
    if (axis != null && node instanceof Node.Members members) {
      return byLabel(members, dimension, axis);
    }
    if (node instanceof Node.Members members
        && !members.keys().stream().allMatch(Node.Scalar::isCell)) {
      throw node.expected("a list for " + field.name());
    }
    List<Node> items = partsOf(node);
    if (axis != null && items.size() != axis.all().size()) {
      throw node.place()
          .error(
              "%s needs one value for each %s, which are %s, but these are %s without labels"
                  .formatted(
                      field.signature(),
                      field.axes().get(dimension).name(),
                      axis.all().size(),
                      items.size()));
    }
    return items.stream().map(item -> nested(item, dimension + 1)).toList();
  }

  private List<Object> byLabel(Node.Members members, int dimension, Labels axis) {
    @Nullable Object[] row = new Object[axis.all().size()];
    for (int i = 0; i < members.keys().size(); i++) {
      Node.Scalar key = members.keys().get(i);
      int place = axis.placeOf(key);
      if (row[place] != null) {
        throw key.place().error(key.describe() + " is given twice");
      }
      row[place] = nested(members.values().get(i), dimension + 1);
    }
    List<Object> values = new ArrayList<>(row.length);
    for (Object value : row) {
      if (value == null && !field.hasFallback()) {
        throw members
            .place()
            .error(
                "%s has no value for '%s'; give it one, or give the param a default"
                    .formatted(field.signature(), axis.all().get(values.size())));
      }
      values.add(value == null ? Parameters.Gap.DEFAULT : value);
    }
    return values;
  }

  /** One element of the array. */
  Object element(Node node) {
    if (!(node instanceof Node.Scalar cell && cell.isCell())) {
      return read(node);
    }
    Object value = byText.get(cell.text());
    if (value == null) {
      value = read(node);
      if (byText.size() < MAX_REMEMBERED) {
        byText.put(cell.text(), value);
      }
    }
    return value;
  }

  private Object read(Node node) {
    boolean isCell = node instanceof Node.Scalar scalar && scalar.isCell();
    if (node.isAbsent() && field.hasFallback() && !(field.isSet() && isCell)) {
      return Parameters.Gap.DEFAULT;
    } else if (field.isSet()) {
      return Cells.membersOf(node, text -> labels != null && labels.has(text)).stream()
          .map(this::single)
          .toList();
    } else if (node.isAbsent() && isCell && field.values().kind() == Schema.Kind.BOOLEAN) {
      firstEmptyTruth = firstEmptyTruth == null ? node : firstEmptyTruth;
      return false;
    } else if (node.isAbsent()) {
      throw missing(node);
    }
    return single(node);
  }

  /** Checks what only all elements together show. */
  void finish() {
    if (firstEmptyTruth != null && hasWrittenFalse) {
      throw missing(firstEmptyTruth);
    }
  }

  private BadInput missing(Node node) {
    return node.place()
        .error(
            "the value of "
                + field.name()
                + " is missing; fill it in, or give the param a default");
  }

  /**
   * A truth for a number and a bit for a truth stay as JSON has them, since a checkpoint is known
   * by their text.
   */
  private Object single(Node node) {
    if (field.values().areLabels()) {
      return labels == null
          ? Labels.labelOf(node, field.values().name())
          : labels.all().get(labels.placeOf(node));
    }
    Node.Scalar scalar = node instanceof Node.Scalar written ? written : null;
    if (field.values().kind() == Schema.Kind.BOOLEAN) {
      boolean truth = Cells.truth(node);
      hasWrittenFalse |= !truth;
      return (scalar != null && !scalar.isCell() && Cells.decimalOrNull(scalar) != null)
          ? Cells.whole(node)
          : (Object) truth;
    }
    if (scalar != null && scalar.form() == Node.Form.TRUTH) {
      return Cells.truth(node);
    }
    Number number = Cells.whole(node);
    if (scalar != null && scalar.isCell() && !(number instanceof Integer)) {
      throw node.expected("a whole number that fits 32 bits");
    }
    return number;
  }
}
