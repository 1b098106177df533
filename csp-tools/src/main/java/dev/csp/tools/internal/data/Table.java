package dev.csp.tools.internal.data;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rows under a header, from a CSV file or from a list of objects in JSON.
 *
 * @param columns the cells under each header
 */
record Table(List<Node.Scalar> headers, List<List<Node>> columns, int rowCount, Place place) {
  /**
   * The row, among the first, that has the most known names; -1 if none has any. Those above it are
   * titles.
   */
  static int headerOf(Sheet sheet, Collection<String> names) {
    int header = -1;
    long most = 0;
    for (int row : IntStream.of(sheet.filledRows(0)).limit(Sheet.HEAD_ROWS).toArray()) {
      long known =
          sheet.texts(row).stream().filter(text -> Cells.nameOf(text, names) != null).count();
      if (known > most) {
        header = row;
        most = known;
      }
    }
    return header;
  }

  /**
   * The rows under a header, without the columns that are wholly empty, and without a row of
   * totals.
   */
  static Table of(Sheet sheet, int header, Consumer<String> warnings) {
    int[] rows = withoutTotals(sheet, sheet.filledRows(header + 1), warnings);
    for (int row : rows) {
      if (sheet.width(row) > sheet.width(header)) {
        throw sheet
            .cell(header, row, sheet.width(row) - 1)
            .place()
            .error(
                "this row is longer than the header; name the column, or put a text that has the separator in it in quotes");
      }
    }
    if (rows.length == 0) {
      warnings.accept(Place.whole(sheet.source()).warning("this table has a header, but no rows"));
    }
    List<Node.Scalar> headers = new ArrayList<>();
    List<List<Node>> columns = new ArrayList<>();
    IntStream.range(0, sheet.width(header))
        .filter(
            column ->
                !sheet.text(header, column).isEmpty()
                    || IntStream.of(rows).anyMatch(row -> !sheet.text(row, column).isEmpty()))
        .forEach(
            column -> {
              headers.add(sheet.cell(header, header, column));
              columns.add(Node.view(rows.length, row -> sheet.cell(header, rows[row], column)));
            });
    return new Table(headers, columns, rows.length, Place.whole(sheet.source()));
  }

  /** Null unless the node is a list of objects. A key that an object lacks is an empty cell. */
  static @Nullable Table of(Node node) {
    if (!(node instanceof Node.Sequence list)
        || list.items().isEmpty()
        || !list.items().stream().allMatch(Node.Members.class::isInstance)) {
      return null;
    }
    Map<String, Node.Scalar> headers = new LinkedHashMap<>();
    list.items()
        .forEach(
            row ->
                ((Node.Members) row).keys().forEach(key -> headers.putIfAbsent(key.text(), key)));
    List<List<Node>> columns = new ArrayList<>();
    for (String header : headers.keySet()) {
      columns.add(
          Node.view(
              list.items().size(),
              number -> {
                Node.Members row = (Node.Members) list.items().get(number);
                Node cell = row.get(header);
                return cell != null ? cell : new Node.Scalar(Node.Form.NULL, "", row.place());
              }));
    }
    return new Table(List.copyOf(headers.values()), columns, list.items().size(), list.place());
  }

  /**
   * The last row is one of totals if it says so, and each of its numbers is the sum of those above.
   */
  static int[] withoutTotals(Sheet sheet, int[] rows, Consumer<String> warnings) {
    if (rows.length < 2) {
      return rows;
    }
    int last = rows[rows.length - 1];
    int[] above = Arrays.copyOf(rows, rows.length - 1);
    if (sheet.texts(last).stream()
        .noneMatch(text -> text.matches("(?i)(grand )?(totals?|sum):?"))) {
      return rows;
    }
    int sums = 0;
    for (int column = 0; column < sheet.width(last); column++) {
      BigDecimal rest = Cells.decimalOrNull(sheet.cell(-1, last, column));
      if (rest != null) {
        for (int row : above) {
          rest =
              rest.subtract(
                  Objects.requireNonNullElse(
                      Cells.decimalOrNull(sheet.cell(-1, row, column)), BigDecimal.ZERO));
        }
        if (rest.signum() != 0) {
          return rows;
        }
        sums++;
      }
    }
    if (sums > 0) {
      warnings.accept(
          sheet
              .cell(-1, last, 0)
              .place()
              .warning("this row has the totals of those above, and is left out"));
    }
    return sums > 0 ? above : rows;
  }

  Table without(int column) {
    List<Node.Scalar> otherHeaders = new ArrayList<>(headers);
    List<List<Node>> otherColumns = new ArrayList<>(columns);
    otherHeaders.remove(column);
    otherColumns.remove(column);
    return new Table(otherHeaders, otherColumns, rowCount, place);
  }

  Node.Members row(int row) {
    List<Node> cells = columns.stream().map(column -> column.get(row)).toList();
    return new Node.Members(headers, cells, cells.get(0).place());
  }

  Node.Sequence column(int column) {
    return new Node.Sequence(columns.get(column), headers.get(column).place());
  }
}
