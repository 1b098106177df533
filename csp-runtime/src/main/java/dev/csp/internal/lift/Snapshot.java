package dev.csp.internal.lift;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.lift.code.Jdk;
import dev.csp.internal.lift.heap.ArrayObject;
import dev.csp.internal.lift.heap.Boxed;
import dev.csp.internal.lift.heap.Choice;
import dev.csp.internal.lift.heap.Floating;
import dev.csp.internal.lift.heap.HeapObject;
import dev.csp.internal.lift.heap.Instance;
import dev.csp.internal.lift.heap.Known;
import dev.csp.internal.lift.heap.Scaled;
import dev.csp.internal.lift.term.Graph;
import dev.csp.internal.lift.term.Node;
import dev.csp.internal.lift.term.Value;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Takes the arguments of a call apart into the numbers that they depend on, and a way to make them.
 */
final class Snapshot {
  /** A longer array is not copied for each row of a table. */
  private static final int MAX_COPIED_LENGTH = 1 << 12;

  /** Whether the callee neither keeps nor changes an argument, so that a copy may serve. */
  boolean copiesObjects;

  /** Whether the first argument need not be plain, since the callee sees nothing unknown in it. */
  boolean trustsReceiver;

  /** Whether rows that the current path excludes must not be run. */
  boolean keepsToThePath;

  /** Whether the table may serve later calls, provided that its results are not fresh. */
  boolean isReusable = true;

  /** Whether even fresh results may be shared, since nothing changes them. */
  boolean sharesResults;

  int maxBases = Integer.MAX_VALUE;
  int maxRows = Graph.MAX_POINTS;

  /** The unknown numbers. */
  final List<Node> leaves = new ArrayList<>(2);

  /** All else that the arguments depend on. */
  final List<Object> shape = new ArrayList<>();

  private final Machine machine;

  /** Makes a real argument from a value for each leaf. */
  interface Maker {
    @Nullable Object make(long[] leafValues) throws ReflectiveOperationException;
  }

  Snapshot(Machine machine) {
    this.machine = machine;
  }

  /** Null if an argument cannot be made. */
  Maker @Nullable [] of(
      List<Value> values, IntFunction<Class<?>> types, boolean startsWithReceiver) {
    Maker[] makers = new Maker[values.size()];
    for (int i = 0; i < makers.length; i++) {
      Maker maker =
          of(values.get(i), types.apply(i), i == 0 && startsWithReceiver && trustsReceiver);
      if (maker == null) {
        return null;
      }
      makers[i] = maker;
    }
    return makers;
  }

  static @Nullable Object[] make(Maker[] makers, long[] leafValues)
      throws ReflectiveOperationException {
    @Nullable Object[] made = new Object[makers.length];
    for (int i = 0; i < made.length; i++) {
      made[i] = makers[i].make(leafValues);
    }
    return made;
  }

  private @Nullable Maker of(Value value, Class<?> type, boolean isTrusted) {
    if (value instanceof Node node) {
      if (node.isConstant()) {
        return constant(node.value(), Boxed.box(node.value(), type));
      }
      int leaf = leaf(node, type);
      return row -> Boxed.box(row[leaf], type);
    }
    if (value instanceof Floating known) {
      return constant(known, known.number());
    }
    if (value instanceof Known known) {
      if (isTrusted || machine.heap.isPlain(known.object())) {
        return constant(known, known.object());
      }
      HeapObject shadow = machine.heap.shadowOf(requireNonNull(known.object()));
      return shadow instanceof ArrayObject ? of(shadow, type, false) : null;
    }
    if (value instanceof Choice choice) {
      if (!machine.heap.arePlain(choice.options())) {
        return null;
      }
      int leaf = leaf(choice.selector(), choice.options());
      return row -> {
        Value option = choice.options().get((int) row[leaf]);
        return option instanceof Floating known ? known.number() : ((Known) option).object();
      };
    }
    if (value instanceof Scaled scaled && !scaled.hasUnsureZero()) {
      int leaf = leaf(scaled.numerator(), scaled.scale());
      return row -> scaled.at(row[leaf]);
    }
    if (value instanceof Boxed box) {
      Maker present = of(box.present(), boolean.class, false);
      Maker number = of(box.number(), box.type(), false);
      shape.add(box.type());
      return present == null || number == null
          ? null
          : row -> Boolean.TRUE.equals(present.make(row)) ? number.make(row) : null;
    }
    if (copiesObjects && value instanceof HeapObject object) {
      shape.add(object.type);
      Maker copy =
          object instanceof ArrayObject array
              ? copyOf(array)
              : object instanceof Instance instance ? copyOf(instance) : null;
      shape.add(object.type);
      return copy;
    }
    return null;
  }

  private Maker constant(Object key, @Nullable Object real) {
    shape.add(key);
    return row -> real;
  }

  private int leaf(Node number, Object meaning) {
    shape.add(meaning);
    leaves.add(number);
    return leaves.size() - 1;
  }

  private @Nullable Maker copyOf(ArrayObject array) {
    if (!array.length.isConstant() || array.length.value() > MAX_COPIED_LENGTH) {
      return null;
    }
    Class<?> element = array.type.getComponentType();
    List<Value> elements = new ArrayList<>();
    for (int i = 0; i < array.length.value(); i++) {
      elements.add(machine.elements.read(array, Node.of(i)));
    }
    Maker[] makers = elements.contains(array) ? null : of(elements, i -> element, false);
    return makers == null
        ? null
        : row -> {
          Object real = Array.newInstance(element, makers.length);
          for (int i = 0; i < makers.length; i++) {
            Array.set(real, i, makers[i].make(row));
          }
          return real;
        };
  }

  /** A list by its elements, and an unchanged object with an equals by running its constructor. */
  private @Nullable Maker copyOf(Instance instance) {
    if (List.class.isAssignableFrom(instance.type) && StandIns.isOne(instance.type)) {
      Value array =
          machine.calls.dispatch(
              machine.calls.find(Collection.class, "toArray", "()[Ljava/lang/Object;"),
              new Value[] {instance});
      Maker elements = array instanceof ArrayObject own ? copyOf(own) : null;
      return elements == null
          ? null
          : row -> Arrays.asList((Object[]) requireNonNull(elements.make(row)));
    }
    Instance.Construction construction = instance.construction;
    if (construction == null
        || StandIns.isOne(instance.type)
        || machine.equality.isHashable(instance)) {
      return null;
    }
    for (Value argument : construction.arguments()) {
      if (argument instanceof HeapObject
          && !(argument instanceof Instance inner
              && inner.construction != null
              && !StandIns.isOne(inner.type))) {
        return null;
      }
    }
    Constructor<?> constructor = construction.constructor();
    Class<?>[] types = constructor.getParameterTypes();
    boolean isPure = Jdk.owns(instance.type) || machine.lifter.effects.of(constructor).isPure();
    boolean isEntry =
        Map.Entry.class.isAssignableFrom(instance.type)
            && Jdk.owns(instance.type)
            && types.length == 2;
    Maker[] makers =
        isPure && (isEntry || machine.library.open(constructor))
            ? of(construction.arguments(), i -> types[i], false)
            : null;
    shape.add(constructor);
    if (makers != null && isEntry) {
      return row ->
          new AbstractMap.SimpleImmutableEntry<>(makers[0].make(row), makers[1].make(row));
    }
    return makers == null ? null : row -> constructor.newInstance(make(makers, row));
  }
}
