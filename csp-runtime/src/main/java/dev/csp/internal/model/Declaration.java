package dev.csp.internal.model;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToLongFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A variable or an array of the main model. No record, for the reason that {@link Values} gives.
 */
public final class Declaration implements Serializable {
  private static final long serialVersionUID = 0;

  private final Dimensions dimensions;
  private final ValueType type;
  private final int offset;

  /** Null after serialization. */
  private final transient @Nullable List<Object> owners;

  public Declaration(Dimensions dimensions, ValueType type, int offset) {
    this(dimensions, type, offset, List.of());
  }

  Declaration(Dimensions dimensions, ValueType type, int offset, List<Object> owners) {
    this.dimensions = dimensions;
    this.type = type;
    this.offset = offset;
    this.owners = owners;
  }

  /** The entities that its first index or its lists stand for; none if it is not in entities. */
  public List<Object> owners() {
    return owners == null ? List.of() : owners;
  }

  /** Null unless it is a list, or several. */
  public @Nullable SharedLists lists() {
    int labelCount = type.labels().size();
    return switch (type.form()) {
      case PLAIN, NULLABLE -> null;
      case LIST -> new SharedLists(offset, labelCount, 1);
      case LISTS -> new SharedLists(offset, labelCount - 1, dimensions.size() - labelCount + 2);
    };
  }

  /**
   * Its part of a solution as nested lists of what a function makes of each value. A dimension with
   * labels is a map from those.
   */
  public @Nullable Object nested(
      IntToLongFunction solution, LongFunction<@Nullable Object> leaves) {
    int[][] lists =
        type.form() == ValueType.Form.LISTS ? requireNonNull(lists()).read(solution) : null;
    return lists == null
        ? nested(solution, leaves, 0, 0)
        : Stream.of(lists)
            .map(list -> IntStream.of(list).mapToObj(leaves::apply).toList())
            .toList();
  }

  private @Nullable Object nested(
      IntToLongFunction solution, LongFunction<@Nullable Object> leaves, int dimension, int place) {
    if (dimension == dimensions.rank()) {
      return leaves.apply(solution.applyAsLong(offset + place));
    }
    int length = dimensions.length(dimension);
    if (dimensions.hasLabels(dimension)) {
      Map<String, @Nullable Object> byLabel = new LinkedHashMap<>();
      for (int i = 0; i < length; i++) {
        byLabel.put(
            dimensions.index(dimension, i),
            nested(solution, leaves, dimension + 1, place * length + i));
      }
      return byLabel;
    }
    return IntStream.range(0, length)
        .mapToObj(i -> nested(solution, leaves, dimension + 1, place * length + i))
        .toList();
  }

  public Dimensions dimensions() {
    return dimensions;
  }

  public ValueType type() {
    return type;
  }

  /** Where its values start in a solution. */
  public int offset() {
    return offset;
  }

  public String name() {
    return dimensions.name();
  }

  /** Its part of a solution on one line, with arrays in nested brackets. */
  public String text(IntToLongFunction solution) {
    return String.valueOf(nested(solution, type::text));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Declaration that
        && dimensions.equals(that.dimensions)
        && type.equals(that.type)
        && offset == that.offset;
  }

  @Override
  public int hashCode() {
    return Objects.hash(dimensions, type, offset);
  }
}
