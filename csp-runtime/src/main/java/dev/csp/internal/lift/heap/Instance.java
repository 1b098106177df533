package dev.csp.internal.lift.heap;

import dev.csp.internal.lift.term.Value;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An object with a cell for each field, those of its superclasses first. */
public final class Instance extends HeapObject {
  private static final ClassValue<Field[]> FIELDS =
      new ClassValue<>() {
        @Override
        protected Field[] computeValue(Class<?> type) {
          Class<?> parent = type.getSuperclass();
          List<Field> fields = new ArrayList<>(parent == null ? List.of() : List.of(get(parent)));
          for (Field field : type.getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers())) {
              fields.add(field);
            }
          }
          return fields.toArray(new Field[0]);
        }
      };

  /** The class that the method asked for, which differs from the type if that stands in for it. */
  public final Class<?> apparent;

  /** How it was made, for as long as no field has been written since. */
  public @Nullable Construction construction;

  private final Field[] fields;

  /** A constructor and its arguments, without the receiver. */
  public record Construction(Constructor<?> constructor, List<Value> arguments) {}

  Instance(Class<?> type, Class<?> apparent, long birth) {
    super(type, birth, fieldsOf(type).length);
    this.apparent = apparent;
    fields = fieldsOf(type);
  }

  static Field[] fieldsOf(Class<?> type) {
    return FIELDS.get(type);
  }

  public static int cellOf(Field field) {
    return Arrays.asList(fieldsOf(field.getDeclaringClass())).indexOf(field);
  }

  @Override
  Value initial(int cell) {
    return fields[cell].getDeclaringClass() == Throwable.class
        ? new Opaque("it looks inside an exception")
        : Boxed.zeroOf(fields[cell].getType());
  }
}
