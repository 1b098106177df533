package dev.csp.internal.host;

import dev.csp.internal.network.Declaration;
import dev.csp.internal.network.Dimensions;
import java.lang.reflect.Array;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Hands out the values of the variables that a method reads, one declaration after another. */
public final class Assignment {
  private final List<Declaration> declarations;
  private final long[] values;
  private int nextDeclaration;
  private int nextValue;

  Assignment(List<Declaration> declarations, long[] values) {
    this.declarations = declarations;
    this.values = values;
  }

  public int scalar() {
    nextDeclaration++;
    return (int) values[nextValue++];
  }

  /** Fills an array, or a new one if that has not the variable's size. */
  public <A> A array(@Nullable A reused, Class<A> type) {
    return type.cast(
        fill(reused, type.getComponentType(), declarations.get(nextDeclaration++).dimensions(), 0));
  }

  /** As in {@code x = 1, row = [2, 3]}. */
  @Override
  public String toString() {
    int[] all = LongStream.of(values).mapToInt(value -> (int) value).toArray();
    StringJoiner text = new StringJoiner(", ");
    int offset = 0;
    for (Declaration read : declarations) {
      text.add(
          read.name() + " = " + new Declaration(read.dimensions(), read.type(), offset).text(all));
      offset += read.dimensions().size();
    }
    return text.toString();
  }

  private Object fill(
      @Nullable Object reused, Class<?> elementType, Dimensions dimensions, int dimension) {
    int length = dimensions.length(dimension);
    Object array =
        (reused != null && Array.getLength(reused) == length)
            ? reused
            : Array.newInstance(elementType, length);
    Object[] constants = elementType.getEnumConstants();
    for (int i = 0; i < length; i++) {
      if (array instanceof int[] numbers) {
        numbers[i] = (int) values[nextValue++];
      } else if (array instanceof boolean[] truths) {
        truths[i] = values[nextValue++] != 0;
      } else if (array instanceof Object[] objects) {
        objects[i] =
            constants != null
                ? constants[(int) values[nextValue++]]
                : fill(objects[i], elementType.getComponentType(), dimensions, dimension + 1);
      }
    }
    return array;
  }
}
