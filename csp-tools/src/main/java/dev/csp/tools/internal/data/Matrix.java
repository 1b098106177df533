package dev.csp.tools.internal.data;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The values of one array in a CSV file: with labels down the side, along the top, both or neither.
 * Labels are told from values by what their cells hold, and by a corner that names a dimension.
 */
final class Matrix {
  private final Sheet sheet;
  private final Predicate<Node.Scalar> isValue;

  /** The row with the labels of the columns; -1 for none. */
  private int top = -1;

  /** The column with the labels of the rows; -1 for none. */
  private int side = -1;

  private int[] rows;
  private int[] columns;

  /**
   * Finds the labels.
   *
   * @param names those of the array and of its dimensions, which a corner may have
   * @param hasRowLabels whether the rows are known to have labels if the columns do
   */
  Matrix(
      Sheet sheet,
      List<String> names,
      boolean hasRowLabels,
      Predicate<Node.Scalar> isValue,
      Consumer<String> warnings) {
    this.sheet = sheet;
    this.isValue = isValue;
    rows = sheet.filledRows(0);
    int width = IntStream.of(rows).map(sheet::width).max().orElse(0);
    rows = Arrays.copyOfRange(rows, titleRows(names, width), rows.length);
    columns =
        IntStream.range(0, width)
            .filter(
                column -> IntStream.of(rows).anyMatch(row -> !sheet.text(row, column).isEmpty()))
            .toArray();
    int corner =
        IntStream.of(columns)
            .filter(
                column ->
                    Cells.nameOf(sheet.text(rows[0], column), names.subList(1, names.size()))
                        != null)
            .findFirst()
            .orElse(-1);
    boolean hasTop =
        corner >= 0
            || areLabels(
                IntStream.of(columns)
                    .skip(columns.length > 1 ? 1 : 0)
                    .mapToObj(column -> cell(rows[0], column)));
    int[] below = Arrays.copyOfRange(rows, 1, rows.length);
    side = corner >= 0 ? corner : sideOf(below, hasTop && hasRowLabels);
    if (hasTop || (side >= 0 && sheet.text(rows[0], side).isEmpty())) {
      top = rows[0];
      rows = below;
    }
    columns = IntStream.of(columns).filter(column -> column != side).toArray();
    rows = Table.withoutTotals(sheet, rows, warnings);
  }

  /** A title has no values, and a single cell, or fewer than the header below it. */
  private int titleRows(List<String> names, int width) {
    int header = Table.headerOf(sheet, names.subList(1, names.size()));
    int count = 0;
    while (count + 1 < Math.min(rows.length, Sheet.HEAD_ROWS)
        && areLabels(cellsOf(rows[count]))
        && (rows[count] < header
            || (width > 2 && filledCells(rows[count]) == 1)
            || (areLabels(cellsOf(rows[count + 1]))
                && filledCells(rows[count]) < filledCells(rows[count + 1]) - 1))) {
      count++;
    }
    return count;
  }

  private Stream<Node.Scalar> cellsOf(int row) {
    return IntStream.range(0, sheet.width(row)).mapToObj(column -> cell(row, column));
  }

  private long filledCells(int row) {
    return cellsOf(row).filter(cell -> !cell.isAbsent()).count();
  }

  private int sideOf(int[] below, boolean isExpected) {
    if (columns.length < 2) {
      return -1;
    }
    for (int column : new int[] {columns[0], columns[columns.length - 1]}) {
      boolean isUnnamed = column == columns[0] || sheet.text(rows[0], column).isEmpty();
      if (isUnnamed && areLabels(IntStream.of(below).mapToObj(row -> cell(row, column)))) {
        return column;
      }
    }
    return isExpected ? columns[0] : -1;
  }

  private boolean areLabels(Stream<Node.Scalar> cells) {
    Iterator<Node.Scalar> filled = cells.filter(cell -> !cell.isAbsent()).iterator();
    boolean areLabels = filled.hasNext();
    while (areLabels && filled.hasNext()) {
      areLabels = !isValue.test(filled.next());
    }
    return areLabels;
  }

  private Node.Scalar cell(int row, int column) {
    return sheet.cell(top, row, column);
  }

  /** The text in the corner; empty if there is none. */
  String corner() {
    return (top < 0 || side < 0) ? "" : sheet.text(top, side);
  }

  /** None if the columns have no labels. */
  List<Node.Scalar> topLabels() {
    return Node.view(top < 0 ? 0 : columns.length, i -> cell(top, columns[i]));
  }

  /** None if the rows have no labels. */
  List<Node.Scalar> sideLabels() {
    return Node.view(side < 0 ? 0 : rows.length, i -> cell(rows[i], side));
  }

  /** Whether the cells under one of the top labels are all texts that are no values. */
  boolean isText(int column) {
    return areLabels(IntStream.of(rows).mapToObj(row -> cell(row, columns[column])));
  }

  void dropColumns(Set<Integer> unused) {
    columns =
        IntStream.range(0, columns.length)
            .filter(i -> !unused.contains(i))
            .map(i -> columns[i])
            .toArray();
  }

  /**
   * Its rows, or if it is transposed its columns. A row without labels may end early if it is
   * ragged.
   */
  Node grid(boolean isTransposed, boolean isRagged) {
    Place whole = Place.whole(sheet.source());
    return isTransposed
        ? line(topLabels(), Node.view(columns.length, this::column), whole)
        : line(sideLabels(), Node.view(rows.length, i -> row(i, isRagged)), whole);
  }

  /** Its only column or row. */
  Node line() {
    if (columns.length > 1 && rows.length > 1) {
      throw Place.whole(sheet.source())
          .error(
              "expected one row or one column of values, but these are %s rows of %s"
                  .formatted(rows.length, columns.length));
    }
    return columns.length == 1
        ? column(0)
        : rows.length == 1
            ? row(0, false)
            : new Node.Sequence(List.of(), Place.whole(sheet.source()));
  }

  private Node row(int i, boolean isRagged) {
    int length =
        isRagged
            ? (int) IntStream.of(columns).filter(column -> column < sheet.width(rows[i])).count()
            : columns.length;
    return line(
        topLabels().subList(0, top < 0 ? 0 : length),
        Node.view(length, j -> cell(rows[i], columns[j])),
        cell(rows[i], 0).place());
  }

  private Node column(int j) {
    Place place =
        rows.length == 0 ? Place.whole(sheet.source()) : cell(rows[0], columns[j]).place();
    return line(sideLabels(), Node.view(rows.length, i -> cell(rows[i], columns[j])), place);
  }

  private static Node line(List<Node.Scalar> labels, List<Node> values, Place place) {
    return labels.isEmpty()
        ? new Node.Sequence(values, place)
        : new Node.Members(labels, values, place);
  }
}
