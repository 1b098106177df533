package dev.csp.internal.model;

import dev.csp.internal.base.ModelFault;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The name and index ranges of an array. The last index runs fastest; a scalar has none. */
public final class Dimensions implements Serializable {
  private static final long serialVersionUID = 1;

  private final String name;
  private final int[] firsts;
  private final int[] lasts;

  private Dimensions(String name, int[] firsts, int[] lasts) {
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
    return new Dimensions(name, firsts, lasts);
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

  /** The name of the element at an offset, as in {@code cell[2, 7]} or {@code lessons[3].room}. */
  public String elementName(int offset) {
    int[] indices = indicesOf(offset);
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
      throw new ModelFault("index " + index + " is outside " + this);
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
        && Arrays.equals(lasts, that.lasts);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, Arrays.hashCode(firsts), Arrays.hashCode(lasts));
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", name + "[", "]").setEmptyValue(name);
    for (int i = 0; i < rank(); i++) {
      text.add(firsts[i] + ".." + lasts[i]);
    }
    return text.toString();
  }
}
