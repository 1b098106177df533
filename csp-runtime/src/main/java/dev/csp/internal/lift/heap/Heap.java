package dev.csp.internal.lift.heap;

import dev.csp.internal.lift.code.Library;
import dev.csp.internal.lift.term.Node;
import dev.csp.internal.lift.term.Value;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The objects that a method makes, and the shadows of those that the JVM has. A real object never
 * changes: the first write gives it a shadow in this heap, which all later reads use. An object is
 * <em>plain</em> if it reaches none with a shadow, and only then may the JVM compute with it.
 */
public final class Heap {
  private final Library library;
  private final Paths paths;
  private final Reach reach;
  private final IdentityHashMap<Object, HeapObject> shadows = new IdentityHashMap<>();
  private final Map<Field, HeapObject> statics = new HashMap<>();
  private final Set<Field> writtenFields = new HashSet<>();

  public Heap(Library library, Paths paths, Reach reach) {
    this.library = library;
    this.paths = paths;
    this.reach = reach;
  }

  public Instance newInstance(Class<?> type, Class<?> apparent) {
    return new Instance(type, apparent, paths.nextBirth());
  }

  public ArrayObject newArray(Class<?> type, Node length) {
    return new ArrayObject(type, length, paths.nextBirth());
  }

  public SlotList newSlotList(Class<?> type) {
    return new SlotList(type, paths.nextBirth());
  }

  public KeyIndex newKeyIndex(Class<?> type) {
    return new KeyIndex(type, paths.nextBirth());
  }

  public @Nullable HeapObject shadowOf(Object real) {
    return shadows.get(real);
  }

  public void setShadow(Object real, HeapObject shadow) {
    shadows.put(real, shadow);
    reach.taint(real);
  }

  /** The shadow of an array or of an object with fields, which is made if there is none. */
  public HeapObject shadow(Object real) {
    HeapObject shadow = shadows.get(real);
    if (shadow == null) {
      shadow = view(real);
      setShadow(real, shadow);
    }
    return shadow;
  }

  /** The same for reading only, which leaves the real object plain. */
  public HeapObject view(Object real) {
    HeapObject shadow = shadows.get(real);
    return shadow != null
        ? shadow
        : real.getClass().isArray() ? copyOfArray(real) : copyOfInstance(real);
  }

  private static HeapObject copyOfArray(Object real) {
    int length = Array.getLength(real);
    ArrayObject array = new ArrayObject(real.getClass(), Node.of(length), HeapObject.ALWAYS);
    for (int i = length - 1; i >= 0; i--) {
      array.set(
          ArrayObject.cellOf(i),
          Boxed.valueOf(Array.get(real, i), real.getClass().getComponentType()));
    }
    return array;
  }

  private HeapObject copyOfInstance(Object real) {
    Instance instance = new Instance(real.getClass(), real.getClass(), HeapObject.ALWAYS);
    Field[] fields = Instance.fieldsOf(real.getClass());
    for (int cell = 0; cell < fields.length; cell++) {
      Field field = fields[cell];
      instance.set(
          cell,
          library.open(field)
              ? read(field, real)
              : new Opaque(String.valueOf(Library.closed(field).getMessage())));
    }
    return instance;
  }

  /** A field as the JVM has it. The owner is null for a static one. */
  public Value read(Field field, @Nullable Object owner) {
    try {
      return Boxed.valueOf(field.get(owner), field.getType());
    } catch (IllegalAccessException closed) {
      if (!library.open(field)) {
        throw Library.closed(field);
      }
      return read(field, owner);
    }
  }

  public Value readStatic(Field field) {
    HeapObject holder = statics.get(field);
    return holder == null ? read(field, null) : holder.get(ArrayObject.cellOf(0));
  }

  public void writeStatic(Field field, Value value) {
    HeapObject holder = statics.get(field);
    if (holder == null) {
      holder = new ArrayObject(Object[].class, Node.TRUE, HeapObject.ALWAYS);
      holder.set(ArrayObject.cellOf(0), read(field, null));
      statics.put(field, holder);
      noteWritten(field);
    }
    paths.write(holder, ArrayObject.cellOf(0), value);
  }

  /** Notes that a field of some real object differs in its shadow. */
  public void noteWritten(Field field) {
    if (writtenFields.add(field)) {
      reach.epoch++;
    }
  }

  public boolean isWritten(Field field) {
    return writtenFields.contains(field);
  }

  /** A number that changes whenever something may have ceased to be plain. */
  public int epoch() {
    return reach.epoch;
  }

  public boolean isPlain(@Nullable Object real) {
    return !reach.isTainted(real);
  }

  /**
   * Has {@link Reach} see all that a value reaches, and so the classes that may override others.
   */
  public void walk(Value value) {
    if (value instanceof Choice choice) {
      arePlain(choice.options());
    } else if (value instanceof Known known) {
      isPlain(known.object());
    }
  }

  public boolean arePlain(Options options) {
    if (options.plainIn != reach.epoch && options.areKnown()) {
      for (Value option : options.values()) {
        if (option instanceof Known known && !isPlain(known.object())) {
          return false;
        }
      }
      options.plainIn = reach.epoch;
    }
    return options.areKnown();
  }
}
