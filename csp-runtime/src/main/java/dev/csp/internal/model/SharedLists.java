package dev.csp.internal.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lists that share out some objects, each once. They are one row of variables, which has the
 * numbers of the first list's objects, a separator, those of the second list, and so on. So each
 * plan is just one assignment.
 *
 * @param first the number of the row's first variable
 */
public record SharedLists(int first, int objectCount, int listCount) {
  /**
   * Lifting takes a term for each list, each place in it and each object there. So many take about
   * half a second.
   */
  private static final long MAX_LIFTED_SIZE = 50_000;

  public int length() {
    return objectCount + listCount - 1;
  }

  public int separator() {
    return objectCount;
  }

  /** Whether they are too long for terms, and for any complete search. */
  public boolean areLong() {
    return (double) listCount * objectCount * objectCount > MAX_LIFTED_SIZE;
  }

  public Term[] variables() {
    return IntStream.range(first, first + length())
        .mapToObj(Term.Variable::new)
        .toArray(Term[]::new);
  }

  /** The constraint that each object is in the row once. */
  public Term validity() {
    if (areLong()) {
      return new Pin(this, 0, List.of(), false).toTerm();
    }
    List<Term> row = List.of(variables());
    if (listCount == 1) {
      return Aggregation.ALL_DIFFERENT.of(row);
    }
    Terms conditions = new Terms();
    for (int object = 0; object < objectCount; object++) {
      Term number = Term.constant(object);
      conditions.add(
          Aggregation.SUM.of(row.stream().map(number::equalTo).toList()).equalTo(Term.constant(1)));
    }
    return conditions.all();
  }

  /** The objects of each list, given the value of each variable; null unless each is there once. */
  public int @Nullable [][] read(IntToLongFunction values) {
    int[][] lists = new int[listCount][];
    int[] row = new int[length()];
    BitSet seen = new BitSet();
    int list = 0;
    int start = 0;
    for (int place = 0; place < row.length; place++) {
      long value = values.applyAsLong(first + place);
      if (value == separator() && list < listCount - 1) {
        lists[list++] = Arrays.copyOfRange(row, start, place);
        start = place + 1;
      } else if (value < 0 || value >= objectCount || seen.get((int) value)) {
        return null;
      } else {
        row[place] = (int) value;
        seen.set(row[place]);
      }
    }
    lists[list] = Arrays.copyOfRange(row, start, row.length);
    return lists;
  }

  /** The values of the row, or of its start if the lists lack some objects. */
  public int[] rowOf(int[][] lists) {
    IntStream.Builder row = IntStream.builder();
    for (int list = 0; list < listCount; list++) {
      if (list > 0) {
        row.add(separator());
      }
      IntStream.of(lists[list]).forEach(row);
    }
    return row.build().toArray();
  }
}
