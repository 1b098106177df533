package dev.csp.processor.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What data a model takes, as a reader of data files needs to know it. */
public record Schema(List<Enumeration> enumerations, List<Field> fields) {
  public static final Schema EMPTY = new Schema(List.of(), List.of());

  /** The sorts of value. */
  public enum Kind {
    INTEGER,
    BOOLEAN,
    /** An enumeration whose values the model lists. */
    LISTED,
    /** One whose values come with the data. */
    GIVEN
  }

  /**
   * An enumeration whose values come with the data.
   *
   * @param isOrdered whether the model depends on the order of its values
   */
  public record Enumeration(String name, boolean isOrdered) {}

  /**
   * The indices of a dimension, or the values of an element.
   *
   * @param name what the declaration calls them, which may be another name for their enumeration
   * @param labels none unless they are {@link Kind#LISTED}
   */
  public record Values(Kind kind, String name, String enumeration, List<String> labels) {
    public boolean areLabels() {
      return kind == Kind.LISTED || kind == Kind.GIVEN;
    }
  }

  /** A parameter or a constant. */
  public record Field(
      String name, List<Values> axes, Values values, boolean isSet, boolean hasFallback) {
    // The generated method takes milliseconds to link, which shows in a short solve.
    @Override
    public int hashCode() {
      return name.hashCode();
    }

    /** As in {@code need[day, shift]}. */
    public String signature() {
      return axes.isEmpty()
          ? name
          : axes.stream()
              .map(axis -> axis.areLabels() ? axis.name : "a number")
              .collect(Collectors.joining(", ", name + "[", "]"));
    }
  }

  public static Schema of(List<Datum> data) {
    List<Enumeration> enumerations = new ArrayList<>();
    List<Field> fields = new ArrayList<>();
    for (Datum datum : data) {
      Symbol symbol = datum.symbol();
      if (datum.isEnumeration()) {
        enumerations.add(
            new Enumeration(symbol.name(), datum.kind() == Datum.Kind.ORDERED_ENUMERATION));
      } else {
        List<Values> axes =
            IntStream.range(0, symbol.rank()).mapToObj(i -> axisOf(datum, i)).toList();
        Values values =
            valuesOf(symbol.type().name(), symbol.type(), symbol.type().values().labels());
        fields.add(
            new Field(symbol.name(), axes, values, symbol.isSet(), datum.fallback() != null));
      }
    }
    return new Schema(enumerations, fields);
  }

  /** An axis may have only a part of the labels that the model lists. */
  private static Values axisOf(Datum datum, int dimension) {
    Symbol.Axis axis = datum.symbol().axes().get(dimension);
    List<String> labels = axis.type().values().labels();
    if (!labels.isEmpty()
        && datum.ends().get(2 * dimension) instanceof Expr.Literal first
        && datum.ends().get(2 * dimension + 1) instanceof Expr.Literal last) {
      labels = labels.subList(first.value().intValue(), last.value().intValue() + 1);
    }
    return valuesOf(axis.name(), axis.type(), labels);
  }

  private static Values valuesOf(String name, Type type, List<String> labels) {
    Kind kind =
        type.isGiven()
            ? Kind.GIVEN
            : type.isEnumeration() ? Kind.LISTED : type.isBoolean() ? Kind.BOOLEAN : Kind.INTEGER;
    return new Values(kind, name, type.name(), kind == Kind.LISTED ? labels : List.of());
  }
}
