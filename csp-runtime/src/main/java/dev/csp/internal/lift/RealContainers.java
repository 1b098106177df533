package dev.csp.internal.lift;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.lift.code.Jdk;
import dev.csp.internal.lift.heap.Boxed;
import dev.csp.internal.lift.heap.Choice;
import dev.csp.internal.lift.heap.HeapObject;
import dev.csp.internal.lift.heap.Known;
import dev.csp.internal.lift.standin.Containers;
import dev.csp.internal.lift.term.Graph;
import dev.csp.internal.lift.term.Unliftable;
import dev.csp.internal.lift.term.Value;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/**
 * Calls on the JVM's own collections, maps, streams and Optionals. The JVM reads them where it can.
 * For any other call a stand-in with the same content takes over, and for good if the call writes.
 */
final class RealContainers {
  private static final Set<String> ITERATING =
      Set.of("iterator", "stream", "parallelStream", "forEach");

  /** They need a stand-in, but leave it as it is. */
  private static final Set<String> BORROWING = Set.of("toArray", "listIterator");

  private final Machine machine;
  private final IdentityHashMap<Object, Value> copies = new IdentityHashMap<>();

  private final IdentityHashMap<Object, Value> elements = new IdentityHashMap<>();

  /** For a view such as a key set, the object that it shows. */
  private final IdentityHashMap<Object, Object> viewed = new IdentityHashMap<>();

  RealContainers(Machine machine) {
    this.machine = machine;
  }

  static boolean isOne(Object real) {
    Class<?> type = real.getClass();
    return Jdk.owns(type)
        && (real instanceof Collection
            || real instanceof Map
            || real instanceof BaseStream
            || type.getName().startsWith("java.util.Optional")
            || StandIns.classFor(type) != type);
  }

  boolean isView(Object real) {
    return viewed.containsKey(real);
  }

  void noteView(Value view, Value source) {
    if (view instanceof Known shown
        && source instanceof Known known
        && shown.object() != null
        && known.object() != null) {
      viewed.put(shown.object(), known.object());
    }
  }

  /** Null if the receiver, which is known, is no container. */
  @Nullable Value call(Callee declared, Value[] arguments) {
    Object real = requireNonNull(((Known) arguments[0]).object());
    if (!machine.lifter.isContainer(real) || declared.name.equals("getClass")) {
      return null;
    }
    for (Object source = viewed.get(real); source != null; source = viewed.get(source)) {
      if (machine.heap.shadowOf(source) != null) {
        throw new Unliftable(
            "it uses a view of a collection of the data that it has changed since");
      }
    }
    Value standIn = machine.heap.shadowOf(real);
    if (standIn == null && real instanceof Collection && ITERATING.contains(declared.name)) {
      return machine.calls.adapt(declared, helper(declared.name), arguments);
    }
    Value result =
        standIn == null && !(real instanceof BaseStream)
            ? machine.natives.call(declared, arguments)
            : null;
    if (result != null) {
      return result;
    }
    if (standIn == null) {
      boolean onlyReads =
          !(real instanceof Collection
                  || real instanceof Map
                  || StandIns.classFor(real.getClass()) != real.getClass())
              || Jdk.onlyReads(declared.method, real.getClass())
              || ITERATING.contains(declared.name)
              || BORROWING.contains(declared.name);
      if (!onlyReads && StandIns.classFor(real.getClass()) == real.getClass()) {
        throw new Unliftable(
            "it changes a " + real.getClass().getName() + " that it has not made itself");
      }
      standIn = copyOf(real);
      boolean mayWriteLater =
          StandIns.classFor(real.getClass()) != real.getClass()
              && (Jdk.givesView(declared.method) || declared.name.equals("listIterator"));
      if (!onlyReads || mayWriteLater) {
        machine.heap.setShadow(real, (HeapObject) standIn);
      }
    }
    Value[] redirected = arguments.clone();
    redirected[0] = standIn;
    return machine.calls.dispatch(declared, redirected);
  }

  Value elementsOf(Object collection) {
    return elements.computeIfAbsent(
        collection, real -> machine.heap.view(((Collection<?>) real).toArray()));
  }

  /** An iterator whose position is known, over whichever of several collections a choice is. */
  Value iteratorOfAny(Choice collection) {
    return machine.calls.follow(helper("iteratorOfAny"), new Value[] {collection});
  }

  private Callee helper(String name) {
    return machine.lifter.callee(machine.library.declaredIn(Containers.class, name).get(0));
  }

  private Value copyOf(Object real) {
    Value copy = copies.get(real);
    if (copy == null) {
      copy = machine.paths.onEveryPath(() -> makeCopy(real));
      copies.put(real, copy);
    }
    return copy;
  }

  private Value makeCopy(Object real) {
    if (real instanceof BaseStream<?, ?> stream) {
      return machine.calls.follow(helper("streamOf"), new Value[] {new Known(drained(stream))});
    }
    if (real.getClass().getName().startsWith("java.util.Optional")) {
      return copyOfOptional(real);
    }
    if (real instanceof IdentityHashMap) {
      throw new Unliftable("it looks up an unknown key in an IdentityHashMap");
    }
    Class<?> type = real.getClass();
    Class<?> like =
        StandIns.classFor(type) != type
            ? type
            : real instanceof SortedMap
                ? TreeMap.class
                : real instanceof Map
                    ? LinkedHashMap.class
                    : real instanceof SortedSet
                        ? TreeSet.class
                        : real instanceof Set ? LinkedHashSet.class : ArrayList.class;
    Value copy = machine.calls.allocate(like);
    Constructor<?> constructor =
        (Constructor<?>)
            machine.library.method(StandIns.classFor(like), "<init>", "(Ljava/lang/Object;)V");
    machine.calls.follow(machine.lifter.callee(constructor), new Value[] {copy, new Known(real)});
    return copy;
  }

  private static Object[] drained(BaseStream<?, ?> stream) {
    List<Object> elements = new ArrayList<>();
    try {
      for (Iterator<?> rest = stream.iterator();
          rest.hasNext() && elements.size() <= Graph.MAX_POINTS * 16; ) {
        elements.add(rest.next());
      }
    } catch (RuntimeException thrown) {
      throw new Unliftable("a stream that a library made throws " + thrown);
    }
    if (elements.size() > Graph.MAX_POINTS * 16) {
      throw new Unliftable("a stream that a library made may be endless");
    }
    return elements.toArray();
  }

  /** An Optional with no field set is empty. */
  private Value copyOfOptional(Object real) {
    Class<?> type = real.getClass();
    Object content =
        real instanceof Optional<?> optional
            ? optional.orElse(null)
            : real instanceof OptionalInt number
                ? (number.isPresent() ? (Object) number.getAsInt() : null)
                : real instanceof OptionalLong number
                    ? (number.isPresent() ? (Object) number.getAsLong() : null)
                    : ((OptionalDouble) real).isPresent()
                        ? (Object) ((OptionalDouble) real).getAsDouble()
                        : null;
    if (content == null) {
      return machine.heap.newInstance(type, type);
    }
    Callee of = machine.lifter.callee(machine.library.declaredIn(type, "of").get(0));
    return machine.calls.follow(of, new Value[] {Boxed.valueOf(content, of.types[0])});
  }
}
