package dev.csp.tools.internal.data;

import dev.csp.internal.base.Spelling;
import dev.csp.processor.internal.model.Schema;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Reads the {@link Matrix} of one parameter of a model file, with what the other files have said
 * about its labels.
 */
final class FieldMatrix {
  private final Schema.Field field;
  private final Enumerations enumerations;
  private final Consumer<String> warnings;

  FieldMatrix(Schema.Field field, Enumerations enumerations, Consumer<String> warnings) {
    this.field = field;
    this.enumerations = enumerations;
    this.warnings = warnings;
  }

  Node read(Sheet sheet) {
    List<Schema.Values> axes = field.axes();
    if (axes.size() > 2) {
      throw Place.whole(sheet.source())
          .error(
              field.signature()
                  + " has too many dimensions for a matrix; give it as a table, or in JSON");
    }
    List<String> names =
        Stream.concat(
                Stream.of(field.name()),
                axes.stream().filter(Schema.Values::areLabels).map(Schema.Values::name))
            .toList();
    Matrix matrix =
        new Matrix(
            sheet, names, axes.size() == 2 && axes.get(0).areLabels(), this::isValue, warnings);
    if (axes.size() == 2) {
      boolean isTransposed = isTransposed(matrix);
      dropUnused(matrix, axes.get(isTransposed ? 0 : 1));
      return matrix.grid(isTransposed, false);
    }
    Node line = matrix.line();
    boolean isOneCell =
        axes.isEmpty()
            && !field.isSet()
            && line instanceof Node.Sequence cells
            && cells.items().size() == 1;
    return isOneCell ? ((Node.Sequence) line).items().get(0) : line;
  }

  /**
   * Where any text could be a value, the first row and column are labels if the array has those.
   */
  private boolean isValue(Node.Scalar cell) {
    Labels labels = enumerations.of(field.values());
    Node.Scalar first =
        field.isSet()
            ? Cells.membersOf(cell, text -> labels != null && labels.has(text)).stream()
                .map(Node.Scalar.class::cast)
                .findFirst()
                .orElse(cell)
            : cell;
    return switch (field.values().kind()) {
      case INTEGER -> Cells.decimalOrNull(first) != null;
      case BOOLEAN -> Cells.truthOrNull(first) != null;
      case LISTED, GIVEN ->
          labels != null
              ? labels.find(first.label()) >= 0
              : field.axes().stream().noneMatch(Schema.Values::areLabels);
    };
  }

  private boolean isTransposed(Matrix matrix) {
    Schema.Values first = field.axes().get(0);
    Schema.Values second = field.axes().get(1);
    String corner = Cells.nameOf(matrix.corner(), List.of(first.name(), second.name()));
    if (corner != null) {
      return !corner.equals(first.name());
    }
    return known(matrix.topLabels(), first) + known(matrix.sideLabels(), second)
        > known(matrix.sideLabels(), first) + known(matrix.topLabels(), second);
  }

  private long known(List<Node.Scalar> cells, Schema.Values axis) {
    Labels labels = enumerations.of(axis);
    return labels == null
        ? 0
        : cells.stream().filter(cell -> labels.find(cell.label()) >= 0).count();
  }

  /**
   * A column under a new label is unused if it holds text, or if all labels that there can be have
   * their columns.
   */
  private void dropUnused(Matrix matrix, Schema.Values axis) {
    Labels labels = enumerations.of(axis);
    List<Node.Scalar> top = matrix.topLabels();
    boolean isComplete =
        labels != null && enumerations.isClosed(axis) && known(top, axis) == labels.all().size();
    Set<Integer> unused = new HashSet<>();
    for (int column = 0; column < top.size(); column++) {
      Node.Scalar header = top.get(column);
      if (labels != null && labels.find(header.label()) >= 0) {
        continue;
      }
      String nearest = labels == null ? "" : Spelling.nearest(header.label(), labels.all());
      if (isComplete || (!field.values().areLabels() && matrix.isText(column))) {
        unused.add(column);
        warnings.accept(
            header
                .place()
                .warning("the model does not use the column " + header.describe() + nearest));
      } else if (labels != null && !enumerations.isClosed(axis)) {
        warnings.accept(
            header
                .place()
                .warning(
                    "only this column makes "
                        + header.describe()
                        + " a value of "
                        + axis.name()
                        + nearest));
      }
    }
    matrix.dropColumns(unused);
  }
}
