package dev.csp.internal.lift;

import dev.csp.internal.lift.code.Jdk;
import dev.csp.internal.lift.heap.Boxed;
import dev.csp.internal.lift.heap.Choice;
import dev.csp.internal.lift.heap.HeapObject;
import dev.csp.internal.lift.heap.Known;
import dev.csp.internal.lift.heap.Lambda;
import dev.csp.internal.lift.heap.Opaque;
import dev.csp.internal.lift.heap.Options;
import dev.csp.internal.lift.term.Node;
import dev.csp.internal.lift.term.Unliftable;
import dev.csp.internal.lift.term.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Whether two references are the same object, or equal ones. */
final class Equality {
  /** The boxes of these values are shared, so that {@code ==} compares their numbers. */
  private static final int CACHED_LOW = -128;

  private static final int CACHED_HIGH = 127;

  private final Machine machine;

  Equality(Machine machine) {
    this.machine = machine;
  }

  /** Java's {@code ==}. */
  Node same(Value a, Value b) {
    if (a instanceof Opaque || b instanceof Opaque) {
      throw Opaque.refusal(a instanceof Opaque ? a : b);
    }
    if (a instanceof Boxed || b instanceof Boxed) {
      return sameBox((Boxed) (a instanceof Boxed ? a : b), a instanceof Boxed ? b : a);
    }
    if (!(a instanceof Choice) && !(b instanceof Choice)) {
      return Node.of(a.equals(b));
    }
    Choice choice = (Choice) (a instanceof Choice ? a : b);
    Value other = a instanceof Choice ? b : a;
    if (hasBoxes(choice) || (other instanceof Choice second && hasBoxes(second))) {
      return Machine.node(machine.merging.map(choice, option -> same(option, other)));
    }
    return byNumbers(choice, other, false);
  }

  private static boolean hasBoxes(Choice choice) {
    return !choice.options().areKnown()
        && choice.options().values().stream().anyMatch(Boxed.class::isInstance);
  }

  private Node sameBox(Boxed box, Value other) {
    if (other instanceof Choice choice) {
      return Machine.node(machine.merging.map(choice, option -> sameBox(box, option)));
    }
    if (other.equals(Known.NULL)) {
      return machine.logic.not(box.present());
    }
    Boxed second = machine.merging.asBox(other, box.type());
    if (second == null) {
      return other instanceof Boxed unlike
          ? machine.logic.not(machine.logic.or(box.present(), unlike.present()))
          : Node.FALSE;
    }
    if (!isShared(box) && !isShared(second)) {
      throw new Unliftable(
          "it compares boxed numbers with ==, which depends on how they were boxed");
    }
    return equalBoxes(box, second);
  }

  private static boolean isShared(Boxed box) {
    return box.number() instanceof Node number
        && number.low() >= CACHED_LOW
        && number.high() <= CACHED_HIGH;
  }

  private Node equalBoxes(Boxed a, Boxed b) {
    return machine.logic.and(
        machine.logic.equal(a.present(), b.present()),
        machine.logic.equal(Machine.node(a.number()), Machine.node(b.number())));
  }

  /** {@code Objects.equals}, where that needs no code to be run; else null. */
  @Nullable Node equal(Value a, Value b) {
    Class<?> type =
        a instanceof Boxed box ? box.type() : b instanceof Boxed box ? box.type() : null;
    if (type != null && type != double.class && type != float.class) {
      Boxed first = machine.merging.asBox(a, type);
      Boxed second = machine.merging.asBox(b, type);
      return first == null || second == null ? null : equalBoxes(first, second);
    }
    if (!isHashable(a) || !isHashable(b)) {
      return null;
    }
    if (a instanceof Choice || b instanceof Choice) {
      return byNumbers((Choice) (a instanceof Choice ? a : b), a instanceof Choice ? b : a, true);
    }
    return Node.of(Objects.equals(keyOf(a), keyOf(b)));
  }

  /** Whether a hash table may tell what a value equals, and so may one of any option of it. */
  boolean isHashable(Value value) {
    if (value instanceof Choice choice) {
      if (!machine.heap.arePlain(choice.options())) {
        return choice.options().values().stream().allMatch(this::isHashable);
      }
      for (Class<?> type : choice.options().classes()) {
        if (!hashesWhatItCompares(type)) {
          return false;
        }
      }
      return true;
    }
    if (value instanceof Known known) {
      Object object = known.object();
      return object == null
          || comparesIdentity(object.getClass())
          || (hashesWhatItCompares(object.getClass()) && machine.heap.isPlain(object));
    }
    return value instanceof Lambda
        || (value instanceof HeapObject object && comparesIdentity(object.type));
  }

  private boolean hashesWhatItCompares(Class<?> type) {
    return Jdk.owns(type)
        || type.isRecord()
        || comparesIdentity(type)
        || machine.calls.implementation(type, "hashCode", "()I").owner != Object.class;
  }

  private boolean comparesIdentity(Class<?> type) {
    return type.isArray()
        || type.isEnum()
        || (!Jdk.isValue(type)
            && machine.calls.implementation(type, "equals", "(Ljava/lang/Object;)Z").owner
                == Object.class);
  }

  private static @Nullable Object keyOf(Value value) {
    return value instanceof Known known ? known.object() : value;
  }

  /** Numbers the options so that equal ones have one number, and compares the numbers. */
  private Node byNumbers(Choice choice, Value other, boolean byEquals) {
    Options second = other instanceof Choice unknown ? unknown.options() : choice.options();
    Numbering numbering =
        machine.lifter.numberings.computeIfAbsent(
            List.of(choice.options(), second, byEquals),
            key -> new Numbering(choice.options(), second, byEquals));
    return machine.logic.equal(
        machine.tabulation.numbered(choice, numbering.first),
        other instanceof Choice unknown
            ? machine.tabulation.numbered(unknown, numbering.second)
            : Node.of(numbering.known.getOrDefault(byEquals ? keyOf(other) : other, -1L)));
  }

  /** The numbers of the options of two choices. */
  static final class Numbering {
    private final Map<@Nullable Object, Long> known = new HashMap<>();
    private final long[] first;
    private final long[] second;

    private Numbering(Options one, Options other, boolean byEquals) {
      first = number(one.values(), known, byEquals);
      second = one == other ? first : number(other.values(), known, byEquals);
    }
  }

  private static long[] number(
      List<Value> options, Map<@Nullable Object, Long> known, boolean byEquals) {
    long[] numbers = new long[options.size()];
    for (int i = 0; i < numbers.length; i++) {
      Long number =
          known.putIfAbsent(byEquals ? keyOf(options.get(i)) : options.get(i), (long) known.size());
      numbers[i] = number == null ? known.size() - 1 : number;
    }
    return numbers;
  }
}
