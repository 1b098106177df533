package dev.csp.internal.model;

import dev.csp.internal.base.ModelFault;
import dev.csp.internal.base.Spelling;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The name and index ranges of an array. The last index runs fastest; a scalar has none. */
public final class Dimensions implements Serializable {
  private static final long serialVersionUID = 1;

  private final String name;
  private final int[] firsts;
  private final int[] lasts;

  /**
   * Null if no index is a label. Else the type of each index, and the name that the model gives it.
   */
  private final ValueType @Nullable [] types;

  private final String @Nullable [] typeNames;

  private Dimensions(
      String name,
      int[] firsts,
      int[] lasts,
      ValueType @Nullable [] types,
      String @Nullable [] typeNames) {
    this.types = types;
    this.typeNames = typeNames;
    this.name = name;
    this.firsts = firsts;
    this.lasts = lasts;
  }

  /** Takes the first and the last index of each dimension. */
  public static Dimensions of(String name, long... ends) {
    int[] firsts = new int[ends.length / 2];
    int[] lasts = new int[ends.length / 2];
    for (int i = 0; i < firsts.length; i++) {
      firsts[i] = Data.toInt(ends[2 * i], "an index");
      lasts[i] = Data.toInt(ends[2 * i + 1], "an index");
    }
    return new Dimensions(name, firsts, lasts, null, null);
  }

  /** The same with the values of an enumeration as the indices of one dimension. */
  public Dimensions labelled(int dimension, String typeName, ValueType type) {
    ValueType[] newTypes = new ValueType[rank()];
    String[] newNames = new String[rank()];
    for (int i = 0; i < rank(); i++) {
      newTypes[i] = i == dimension ? type : indexType(i);
      newNames[i] = i == dimension ? typeName : indexName(i);
    }
    return new Dimensions(name, firsts, lasts, newTypes, newNames);
  }

  public Dimensions withoutLabels() {
    return new Dimensions(name, firsts, lasts, null, null);
  }

  public boolean hasLabels() {
    return types != null;
  }

  public boolean hasLabels(int dimension) {
    return indexType(dimension).kind() == ValueType.Kind.ENUMERATION;
  }

  private ValueType indexType(int dimension) {
    return types == null ? ValueType.INTEGER : types[dimension];
  }

  /** The name of the enumeration that indexes a dimension; empty if numbers do. */
  public String indexName(int dimension) {
    return typeNames == null ? "" : typeNames[dimension];
  }

  /** The label or the number of each index of a dimension. */
  public List<String> indices(int dimension) {
    return IntStream.range(0, length(dimension))
        .mapToObj(place -> index(dimension, place))
        .toList();
  }

  /** The label or the number of the index at a place, from 0. */
  public String index(int dimension, int place) {
    return indexType(dimension).text((long) firsts[dimension] + place);
  }

  /** The place, from 0, of the index with this label or number; -1 if there is none. */
  public int placeOf(int dimension, Object index) {
    long value;
    if (hasLabels(dimension)) {
      value = indexType(dimension).numberOf(index);
    } else if (index.toString().matches("-?[0-9]{1,10}")) {
      value = Long.parseLong(index.toString());
    } else {
      return -1;
    }
    return (value < firsts[dimension] || value > lasts[dimension])
        ? -1
        : (int) (value - firsts[dimension]);
  }

  /** The fault of an index that a dimension does not have. */
  public ModelFault lacks(int dimension, Object index) {
    return new ModelFault(
        hasLabels(dimension)
            ? "%s has no %s '%s'%s"
                .formatted(
                    this,
                    indexName(dimension),
                    index,
                    Spelling.nearest(index.toString(), indices(dimension)))
            : "index " + index + " is outside " + this);
  }

  public String name() {
    return name;
  }

  public int rank() {
    return firsts.length;
  }

  public int first(int dimension) {
    return firsts[dimension];
  }

  public int length(int dimension) {
    return capped((long) lasts[dimension] - firsts[dimension] + 1);
  }

  /** The number of elements, or {@code Integer.MAX_VALUE} if there are more. */
  public int size() {
    int size = 1;
    for (int i = 0; i < rank(); i++) {
      size = capped((long) size * length(i));
    }
    return size;
  }

  private static int capped(long count) {
    return (int) Math.max(0, Math.min(count, Integer.MAX_VALUE));
  }

  /**
   * The name of the element at an offset, as in {@code cell[2, 7]}, {@code duty[Kim, Mon]} or
   * {@code lessons[3].room}.
   */
  public String elementName(int offset) {
    int[] indices = indicesOf(offset);
    if (hasLabels()) {
      return IntStream.range(0, rank())
          .mapToObj(i -> quotedIfNeeded(indexType(i).text(indices[i])))
          .collect(Collectors.joining(", ", name + "[", "]"));
    }
    int dot = name.lastIndexOf('.');
    if (dot < 0 || rank() == 0) {
      return rank() == 0 ? name : name + Arrays.toString(indices);
    }
    return "%s[%s]%s%s"
        .formatted(
            name.substring(0, dot),
            indices[0],
            name.substring(dot),
            rank() == 1 ? "" : Arrays.toString(Arrays.copyOfRange(indices, 1, rank())));
  }

  /** A label goes in quotes, with its own doubled, if it has a sign that would end an index. */
  public static String quotedIfNeeded(String label) {
    return label.chars().anyMatch(c -> ",[]\"".indexOf(c) >= 0)
        ? '"' + label.replace("\"", "\"\"") + '"'
        : label;
  }

  public int[] indicesOf(int offset) {
    int[] indices = new int[rank()];
    int rest = offset;
    for (int i = rank() - 1; i >= 0; i--) {
      indices[i] = firsts[i] + rest % length(i);
      rest /= length(i);
    }
    return indices;
  }

  int offset(long[] indices) {
    int offset = 0;
    for (int i = 0; i < indices.length; i++) {
      offset = offset * length(i) + position(i, indices[i]);
    }
    return offset;
  }

  /** Visits the offsets of a slice, given the first and the last index of each dimension. */
  void forEachOffset(long[] ends, IntConsumer visitor) {
    for (int i = 0; i < ends.length; i += 2) {
      if (ends[i] > ends[i + 1]) {
        return;
      }
    }
    visit(ends, 0, 0, visitor);
  }

  private void visit(long[] ends, int dimension, int offset, IntConsumer visitor) {
    if (dimension == rank()) {
      visitor.accept(offset);
      return;
    }
    int first = position(dimension, ends[2 * dimension]);
    int last = position(dimension, ends[2 * dimension + 1]);
    for (int position = first; position <= last; position++) {
      visit(ends, dimension + 1, offset * length(dimension) + position, visitor);
    }
  }

  private int position(int dimension, long index) {
    if (index < firsts[dimension] || index > lasts[dimension]) {
      boolean isLabel = index >= 0 && index < indexType(dimension).labels().size();
      throw new ModelFault(
          "index " + (isLabel ? indexType(dimension).text(index) : index) + " is outside " + this);
    }
    return (int) (index - firsts[dimension]);
  }

  void requireSize(int given) {
    if (given != size()) {
      throw new ModelFault(this + " has " + size() + " elements, but is given " + given);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Dimensions that
        && name.equals(that.name)
        && Arrays.equals(firsts, that.firsts)
        && Arrays.equals(lasts, that.lasts)
        && Arrays.equals(types, that.types);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, Arrays.hashCode(firsts), Arrays.hashCode(lasts));
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", name + "[", "]").setEmptyValue(name);
    for (int i = 0; i < rank(); i++) {
      text.add(hasLabels(i) ? indexName(i) : firsts[i] + ".." + lasts[i]);
    }
    return text.toString();
  }
}
