package dev.csp.internal.model;

import dev.csp.internal.base.Box;
import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Interval;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The cell of a table of numbers at a row and a column, which count from 0. An index outside the
 * table picks the nearest. Equal only to itself.
 */
public final class ConstantMatrix implements Global {
  private final long[][] cells;
  private final long low;
  private final long high;
  private volatile @Nullable ConstantMatrix complement;

  /** The rows have one length, and nobody changes them. */
  public ConstantMatrix(long[][] cells) {
    this.cells = cells;
    LongSummaryStatistics all = Stream.of(cells).flatMapToLong(LongStream::of).summaryStatistics();
    low = all.getMin();
    high = all.getMax();
  }

  public long low() {
    return low;
  }

  public long high() {
    return high;
  }

  @Override
  public boolean givesTruth() {
    return low >= 0 && high <= 1;
  }

  /** The table of truths that holds where this one does not. */
  public ConstantMatrix complement() {
    ConstantMatrix known = complement;
    if (known == null) {
      known =
          new ConstantMatrix(
              Stream.of(cells)
                  .map(row -> LongStream.of(row).map(cell -> 1 - cell).toArray())
                  .toArray(long[][]::new));
      complement = known;
    }
    return known;
  }

  @Override
  public Term negation(List<Term> arguments) {
    return complement().on(arguments);
  }

  @Override
  public long value(long[] arguments) {
    long[] row = cells[nearest(arguments[0], cells.length)];
    return row[nearest(arguments[1], row.length)];
  }

  @Override
  public BigInteger exactValue(BigInteger[] arguments) {
    return BigInteger.valueOf(
        value(new long[] {arguments[0].longValue(), arguments[1].longValue()}));
  }

  @Override
  public Term decompose(List<Term> arguments) {
    List<Term> rows = new ArrayList<>();
    for (int row = 0; row < cells.length; row++) {
      rows.add(
          givesTruth()
              ? Terms.of(
                      arguments.get(0).in(indices(row, cells.length).complement()),
                      arguments.get(1).in(columnsThatHold(cells[row])))
                  .any()
              : Term.apply(new ConstantElement(0, cells[row]), arguments.get(1)));
    }
    return givesTruth() ? Aggregation.ALL.of(rows) : Element.of(arguments.get(0), 0, rows);
  }

  private static Domain columnsThatHold(long[] row) {
    return Domain.unionOf(
        IntStream.range(0, row.length)
            .filter(column -> row[column] != 0)
            .mapToObj(column -> indices(column, row.length))
            .toList());
  }

  /** The indices that pick a place. */
  private static Domain indices(int place, int length) {
    return Domain.range(
        place == 0 ? Long.MIN_VALUE : place, place == length - 1 ? Long.MAX_VALUE : place);
  }

  @Override
  public void bound(Box box) {
    Interval rows = box.argument(0);
    Interval columns = box.argument(1);
    int firstColumn = nearest(columns.low(), cells[0].length);
    int lastColumn = nearest(columns.high(), cells[0].length);
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (int row = nearest(rows.low(), cells.length);
        row <= nearest(rows.high(), cells.length) && (least > low || most < high);
        row++) {
      for (int column = firstColumn; column <= lastColumn; column++) {
        least = Math.min(least, cells[row][column]);
        most = Math.max(most, cells[row][column]);
      }
    }
    box.narrows(box.between(least, most));
  }

  private static int nearest(long index, int length) {
    return (int) Math.max(0, Math.min(index, length - 1));
  }
}
