package dev.csp.internal.constraints;

import dev.csp.internal.base.ModelFault;
import dev.csp.internal.constraints.circuit.Circuit;
import dev.csp.internal.constraints.count.Count;
import dev.csp.internal.constraints.cumulative.Cumulative;
import dev.csp.internal.constraints.lex.LexLess;
import dev.csp.internal.model.Data;
import dev.csp.internal.model.Dimensions;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Table;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The functions of the language that take several lists. A single value is a list of one. */
public enum Builtin {
  /** A list and a value. */
  COUNT,
  /** A list, the cells of the rows, and the length of a row where the source shows it. */
  TABLE,
  /** Two lists. */
  LEX_LESS,
  /** A list, and its first index where the source shows it. */
  CIRCUIT,
  /** Starts and durations. */
  NO_OVERLAP,
  /** Starts, durations, demands and a capacity. */
  CUMULATIVE;

  public Term of(Terms... lists) {
    List<Term> first = lists[0].toList();
    return switch (this) {
      case COUNT -> apply(new Count(first.size()), lists);
      case TABLE -> table(lists[0], lists[1], lists[2].values());
      case LEX_LESS -> apply(new LexLess(first.size(), lists[1].toList().size()), lists);
      case CIRCUIT ->
          apply(new Circuit(first.size(), firstIndex(lists[0], lists[1].values())), lists[0]);
      case NO_OVERLAP -> apply(new Cumulative(taskCount(lists, 2), true), lists);
      case CUMULATIVE -> apply(new Cumulative(taskCount(lists, 3), false), lists);
    };
  }

  private static Term apply(Global global, Terms... lists) {
    return Term.apply(
        global, Stream.of(lists).flatMap(list -> list.toList().stream()).toArray(Term[]::new));
  }

  private static Term table(Terms list, Terms rows, long[] writtenWidth) {
    int arity = list.toList().size();
    Dimensions array = rows.wholeArray();
    long width =
        writtenWidth.length > 0
            ? writtenWidth[0]
            : (array != null && array.rank() > 1) ? array.length(array.rank() - 1) : arity;
    int[] cells =
        LongStream.of(rows.values())
            .mapToInt(value -> Data.toInt(value, "a table's value"))
            .toArray();
    if (width != arity || (cells.length > 0 && (arity == 0 || cells.length % arity != 0))) {
      throw new ModelFault(
          "each row of the table must have " + arity + " values, one for each member of its list");
    }
    return arity == 0
        ? Term.truth(true)
        : apply(new Table(arity, cells.length / arity, cells, 0), list);
  }

  private static long firstIndex(Terms list, long[] written) {
    Dimensions array = list.wholeArray();
    return written.length > 0
        ? written[0]
        : (array != null && array.rank() == 1) ? array.first(0) : 1;
  }

  private static int taskCount(Terms[] lists, int listCount) {
    int[] sizes =
        Stream.of(lists).limit(listCount).mapToInt(list -> list.toList().size()).toArray();
    if (IntStream.of(sizes).distinct().count() > 1) {
      throw new ModelFault(
          "each list must have one value for each task, but their lengths are "
              + Arrays.toString(sizes));
    }
    return sizes[0];
  }
}
