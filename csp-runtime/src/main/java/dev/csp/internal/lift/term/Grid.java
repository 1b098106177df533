package dev.csp.internal.lift.term;

import dev.csp.internal.model.ConstantMatrix;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongBinaryOperator;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * A table of numbers with a row and a column for its two arguments, in the simplest form that it
 * has: a sum of a row's and a column's number, an equation or an inequality between two such
 * numbers, or else the table itself.
 */
public final class Grid {
  private enum Form {
    SUM,
    EQUAL,
    UNEQUAL,
    LESS,
    MATRIX
  }

  private final long[][] cells;
  private final long[] ofRow;
  private final long[] ofColumn;
  private final Form form;
  private final Map<List<ValueTable>, List<ValueTable>> composed = new HashMap<>();
  private @Nullable ConstantMatrix matrix;

  /** There is at least one row and one column. */
  public Grid(long[][] cells) {
    this.cells = cells;
    ofRow = new long[cells.length];
    ofColumn = new long[cells[0].length];
    form = bestForm();
  }

  private Form bestForm() {
    boolean isTruth = true;
    for (long[] row : cells) {
      for (long cell : row) {
        if (cell <= -Node.HUGE / 8 || cell >= Node.HUGE / 8) {
          return Form.MATRIX;
        }
        isTruth &= cell == 0 || cell == 1;
      }
    }
    if (isSum()) {
      return Form.SUM;
    }
    if (isTruth && (isEquation(1) || isEquation(0))) {
      return isEquation(1) || !isEquation(0) ? Form.EQUAL : Form.UNEQUAL;
    }
    return isTruth && isInequality() ? Form.LESS : Form.MATRIX;
  }

  private boolean isSum() {
    Arrays.setAll(ofRow, row -> cells[row][0]);
    Arrays.setAll(ofColumn, column -> cells[0][column] - cells[0][0]);
    return matches((row, column) -> row + column);
  }

  /** Numbers each row by the first column at which it has a value, and each column likewise. */
  private boolean isEquation(long value) {
    Arrays.fill(ofRow, -1);
    Arrays.fill(ofColumn, -2);
    long next = 0;
    for (int row = 0; row < ofRow.length; row++) {
      for (int column = 0; column < ofColumn.length; column++) {
        if (cells[row][column] == value) {
          if (ofRow[row] < 0) {
            ofRow[row] = ofColumn[column] >= 0 ? ofColumn[column] : next++;
          }
          ofColumn[column] = ofRow[row];
        }
      }
    }
    return matches((row, column) -> row == column ? value : 1 - value);
  }

  /** Ranks the rows by how many zeros they have. */
  private boolean isInequality() {
    Arrays.fill(ofColumn, 0);
    for (int row = 0; row < ofRow.length; row++) {
      ofRow[row] = ofColumn.length - LongStream.of(cells[row]).sum();
      for (int column = 0; column < ofColumn.length; column++) {
        ofColumn[column] = Math.max(ofColumn[column], cells[row][column] * (ofRow[row] + 1));
      }
    }
    return matches((row, column) -> row < column ? 1 : 0);
  }

  private boolean matches(LongBinaryOperator function) {
    for (int row = 0; row < ofRow.length; row++) {
      for (int column = 0; column < ofColumn.length; column++) {
        if (cells[row][column] != function.applyAsLong(ofRow[row], ofColumn[column])) {
          return false;
        }
      }
    }
    return true;
  }

  /** The cell at the row and the column that two tables give for the points of two bases. */
  public Node at(Graph graph, Node first, ValueTable rows, Node second, ValueTable columns) {
    Functions functions = graph.functions;
    if (form == Form.MATRIX) {
      matrix = matrix == null ? new ConstantMatrix(cells) : matrix;
      return functions.make(
          Node.Kind.APPLY,
          matrix,
          matrix.low(),
          matrix.high(),
          matrix.givesTruth(),
          functions.lookup(first, rows),
          functions.lookup(second, columns));
    }
    List<ValueTable> numbers =
        composed.computeIfAbsent(
            List.of(rows, columns),
            key -> List.of(compose(graph, ofRow, rows), compose(graph, ofColumn, columns)));
    Node row = functions.lookup(first, numbers.get(0));
    Node column = functions.lookup(second, numbers.get(1));
    return switch (form) {
      case SUM -> functions.of(LongOperator.ADD, row, column);
      case EQUAL -> graph.logic.equal(row, column);
      case UNEQUAL -> graph.logic.not(graph.logic.equal(row, column));
      default -> graph.logic.less(row, column);
    };
  }

  private static ValueTable compose(Graph graph, long[] outer, ValueTable inner) {
    long[] values = new long[inner.size()];
    Arrays.setAll(values, point -> outer[(int) inner.at(point)]);
    return graph.table(values);
  }
}
