package dev.csp.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;

/**
 * How a model calls a global. All languages take it from here.
 *
 * @param name as a Java method has it; the {@code .csp} language ignores case
 * @param givesTruth false for a function, whose value is a number
 */
public record Signature(
    String name, boolean givesTruth, Typing typing, List<Parameter> parameters) {
  /** What the arguments of one call may be, besides integers. */
  public enum Typing {
    NUMBERS,
    /** The values of any one enumeration, or truths. */
    ONE_TYPE,
    ANY
  }

  /** The sorts of argument. */
  public enum Kind {
    /** One term. */
    VALUE,
    /** Any number of terms. */
    LIST,
    /** A list whose indices matter. It is followed, after all arguments, by its first index. */
    INDEXED_LIST,
    /** One number of the data. */
    NUMBER,
    NUMBERS,
    /** A table of numbers. It is followed, after all arguments, by the length of a row. */
    ROWS;

    /** Whether it must be known before the search. The other arguments are the operands. */
    public boolean isData() {
      return this == NUMBER || this == NUMBERS || this == ROWS;
    }

    public boolean isSingle() {
      return this == VALUE || this == NUMBER;
    }

    public Parameter named(String name) {
      return new Parameter(name, this);
    }
  }

  /** A parameter, with the name that messages give it. */
  public record Parameter(String name, Kind kind) {}

  public static Signature constraint(String name, Typing typing, Parameter... parameters) {
    return new Signature(name, true, typing, List.of(parameters));
  }

  public static Signature function(String name, Typing typing, Parameter... parameters) {
    return new Signature(name, false, typing, List.of(parameters));
  }

  /**
   * Describes the arguments of a call. A single value is a list of one. The lists after those of
   * the parameters hold a first index or a row's length, or nothing if the source does not show it.
   */
  public List<Argument> argumentsOf(Terms... lists) {
    List<Argument> arguments = new ArrayList<>();
    int extra = parameters.size();
    for (int i = 0; i < parameters.size(); i++) {
      Kind kind = parameters.get(i).kind;
      Dimensions array = lists[i].wholeArray();
      long[] written =
          (kind == Kind.INDEXED_LIST || kind == Kind.ROWS) ? lists[extra++].values() : new long[0];
      if (kind.isData()) {
        boolean hasRows = array != null && array.rank() > 1;
        int width =
            hasRows ? requireNonNull(array).length(array.rank() - 1) : Argument.UNKNOWN_WIDTH;
        arguments.add(
            Argument.data(lists[i].values(), written.length > 0 ? (int) written[0] : width));
      } else {
        long first = (array != null && array.rank() == 1) ? array.first(0) : 1;
        arguments.add(
            Argument.list(lists[i].toList().size(), written.length > 0 ? written[0] : first));
      }
    }
    return arguments;
  }

  /** The operands of a call: its arguments that are not data, one after another. */
  public List<Term> operandsOf(Terms... lists) {
    List<Term> operands = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      operands.addAll(parameters.get(i).kind.isData() ? List.of() : lists[i].toList());
    }
    return operands;
  }
}
