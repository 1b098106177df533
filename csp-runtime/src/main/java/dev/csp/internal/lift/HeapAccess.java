package dev.csp.internal.lift;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ARRAYLENGTH;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.MULTIANEWARRAY;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.NEWARRAY;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.T_BOOLEAN;

import dev.csp.internal.lift.code.Jdk;
import dev.csp.internal.lift.code.Library;
import dev.csp.internal.lift.heap.ArrayObject;
import dev.csp.internal.lift.heap.Boxed;
import dev.csp.internal.lift.heap.Choice;
import dev.csp.internal.lift.heap.HeapObject;
import dev.csp.internal.lift.heap.Instance;
import dev.csp.internal.lift.heap.Known;
import dev.csp.internal.lift.heap.Lambda;
import dev.csp.internal.lift.heap.Opaque;
import dev.csp.internal.lift.heap.Unset;
import dev.csp.internal.lift.term.Facts;
import dev.csp.internal.lift.term.Node;
import dev.csp.internal.lift.term.Value;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** The instructions that make objects, test their classes, and read and write their fields. */
final class HeapAccess {
  /** By the operand of {@code newarray}, which counts from 4. */
  private static final Class<?>[] PRIMITIVE_ARRAYS = {
    boolean[].class,
    char[].class,
    float[].class,
    double[].class,
    byte[].class,
    short[].class,
    int[].class,
    long[].class
  };

  private final Machine machine;

  /** The fields that the method has set in objects which it may not have made. */
  private final Set<Field> assigned = new HashSet<>();

  /**
   * For a choice of entities and another field, its value. A long loop reads it again in each run.
   */
  private final Map<List<Object>, Value> picked = new HashMap<>();

  /** A field with its cell in an {@link Instance}. */
  private record Site(Field field, int cell, Class<?> type) {}

  HeapAccess(Machine machine) {
    this.machine = machine;
  }

  /** Runs an instruction on objects, other than a load or a store of an element. */
  void object(Frame frame, AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    switch (opcode) {
      case GETSTATIC, PUTSTATIC, GETFIELD, PUTFIELD -> field(frame, (FieldInsnNode) instruction);
      case NEW -> frame.push(machine.calls.allocate(typeOf(frame)));
      case NEWARRAY ->
          frame.push(
              machine.arrays.newArray(
                  PRIMITIVE_ARRAYS[((IntInsnNode) instruction).operand - T_BOOLEAN], frame.pop()));
      case ANEWARRAY -> frame.push(machine.arrays.newArray(typeOf(frame).arrayType(), frame.pop()));
      case MULTIANEWARRAY -> {
        Class<?>[] lengths = new Class<?>[((MultiANewArrayInsnNode) instruction).dims];
        frame.push(machine.arrays.newArrays(typeOf(frame), frame.pop(lengths), 0));
      }
      case ARRAYLENGTH -> frame.push(machine.arrays.length(frame.pop()));
      case ATHROW -> raise(frame.pop());
      case CHECKCAST -> {
        Value value = frame.pop();
        Node fails = machine.logic.not(isInstance(value, typeOf(frame), true));
        if (fails != Node.FALSE) {
          machine.control.raiseIf(fails, ClassCastException.class, () -> "a cast fails");
        }
        frame.push(value);
      }
      case INSTANCEOF -> frame.push(isInstance(frame.pop(), typeOf(frame), false));
      default -> machine.control.requireObject(frame.pop());
    }
  }

  private static Class<?> typeOf(Frame frame) {
    Object type = frame.code.resolved[frame.at];
    if (type == null) {
      AbstractInsnNode instruction = frame.code.instructions[frame.at];
      String name =
          instruction instanceof TypeInsnNode named
              ? named.desc
              : ((MultiANewArrayInsnNode) instruction).desc;
      type = Library.load(name, frame.code.owner());
      frame.code.resolved[frame.at] = type;
    }
    return (Class<?>) type;
  }

  /** The class of a value that is one object. */
  static Class<?> classOf(Value value) {
    if (value instanceof HeapObject object) {
      return object.type;
    }
    if (value instanceof Known known && known.object() != null) {
      return known.object().getClass();
    }
    if (value instanceof Lambda lambda) {
      return lambda.type;
    }
    if (value instanceof Boxed box) {
      return box.boxClass();
    }
    throw Opaque.refusal(value);
  }

  /** For a cast, null passes, and so does a stand-in, which has not all interfaces of its class. */
  Node isInstance(Value value, Class<?> type, boolean isCast) {
    if (value instanceof Choice choice) {
      boolean areAll = isCast && choice.options().areKnown();
      for (Class<?> each : choice.options().classes()) {
        areAll &= type.isAssignableFrom(each);
      }
      return areAll
          ? Node.TRUE
          : Machine.node(machine.merging.map(choice, option -> isInstance(option, type, isCast)));
    }
    if (value.equals(Known.NULL) || value == Unset.VALUE || (isCast && value instanceof Opaque)) {
      return Node.of(isCast);
    }
    if (value instanceof Instance instance && instance.type != instance.apparent) {
      return Node.of(
          isCast
              || type.isAssignableFrom(StandIns.isOne(type) ? instance.type : instance.apparent));
    }
    boolean is =
        type.isAssignableFrom(classOf(value))
            || (isCast && (value instanceof Lambda || StandIns.isOne(classOf(value))));
    if (value instanceof Boxed box) {
      return isCast
          ? machine.logic.or(Node.of(is), machine.logic.not(box.present()))
          : machine.logic.and(Node.of(is), box.present());
    }
    return Node.of(is);
  }

  private Value raise(Value exception) {
    if (exception instanceof Choice) {
      return machine.control.split(new Value[] {exception}, 0, each -> raise(each[0]));
    }
    machine.control.requireObject(exception);
    Class<?> type = classOf(exception);
    throw machine.control.raise(exception, type, () -> "it throws " + type.getSimpleName());
  }

  interface GuardedWrite {
    void to(@Nullable HeapObject option, Node guard, long place);
  }

  void forEachOption(Choice choice, GuardedWrite write) {
    for (long place : choice.selector().domain().toArray()) {
      Node guard = Facts.decide(machine.logic.equal(choice.selector(), Node.of(place)));
      if (guard != Node.FALSE) {
        write.to(writable(choice.options().get((int) place)), guard, place);
      }
    }
  }

  /** Null for a value that is no object here, as on a path that has thrown for that reason. */
  @Nullable HeapObject writable(Value object) {
    if (object instanceof Known known) {
      return known.object() == null || Jdk.isValue(known.object().getClass())
          ? null
          : machine.heap.shadow(known.object());
    }
    return object instanceof HeapObject own ? own : null;
  }

  private void field(Frame frame, FieldInsnNode instruction) {
    Site site = (Site) frame.code.resolved[frame.at];
    if (site == null) {
      Field field =
          Library.field(Library.load(instruction.owner, frame.code.owner()), instruction.name);
      site = new Site(field, Instance.cellOf(field), field.getType());
      frame.code.resolved[frame.at] = site;
    }
    switch (instruction.getOpcode()) {
      case GETSTATIC -> frame.push(machine.heap.readStatic(site.field), site.type);
      case PUTSTATIC -> machine.heap.writeStatic(site.field, frame.pop(Frame.isWide(site.type)));
      case GETFIELD -> frame.push(get(frame.pop(), site), site.type);
      default -> {
        Value value = frame.pop(Frame.isWide(site.type));
        put(frame.pop(), site, value);
      }
    }
  }

  Value get(Value object, Field field) {
    return get(object, new Site(field, Instance.cellOf(field), field.getType()));
  }

  private Value get(Value object, Site site) {
    machine.control.requireObject(object);
    if (!(object instanceof Choice choice)) {
      return onThisPath(fieldOf(object, site));
    }
    Field field = site.field;
    boolean isReal =
        choice.options().areKnown()
            && !machine.heap.isWritten(field)
            && machine.heap.arePlain(choice.options())
            && machine.library.open(field);
    Value table =
        isReal
                && choice.options().classes().stream()
                    .allMatch(field.getDeclaringClass()::isAssignableFrom)
            ? machine.tabulation.of(
                field,
                new Class<?>[] {Object.class},
                site.type,
                new Value[] {object},
                each ->
                    each[0] == null
                        ? Array.get(Array.newInstance(site.type, 1), 0)
                        : field.get(each[0]))
            : null;
    if (table != null) {
      return table;
    } else if (!choice.options().areKnown() || assigned.contains(field)) {
      return machine.merging.map(choice, option -> fieldOf(option, site));
    }
    return picked.computeIfAbsent(
        List.of(choice, field),
        key -> machine.merging.map(choice, option -> fieldOf(option, site)));
  }

  /** Unset for an option that a cast or a test for null has ruled out. */
  private Value fieldOf(Value object, Site site) {
    if (object.equals(Known.NULL)
        || object == Unset.VALUE
        || !site.field.getDeclaringClass().isAssignableFrom(classOf(object))) {
      return Unset.VALUE;
    }
    if (object instanceof Instance instance) {
      return instance.get(site.cell);
    }
    if (Boxed.primitiveOf(site.field.getDeclaringClass()) != null) {
      return requireNonNull(machine.merging.asBox(object, site.type)).number();
    }
    Object real = requireNonNull(((Known) object).object());
    HeapObject shadow = machine.heap.shadowOf(real);
    if (shadow != null && shadow.type != real.getClass()) {
      throw Library.closed(site.field);
    }
    return machine.lambdas.reopened(
        shadow == null ? machine.heap.read(site.field, real) : shadow.get(site.cell), site.field);
  }

  private void put(Value object, Site site, Value value) {
    machine.control.requireObject(object);
    if (!(object instanceof Instance)) {
      machine.heap.noteWritten(site.field);
      assigned.add(site.field);
    }
    if (object instanceof Choice choice) {
      forEachOption(
          choice,
          (option, guard, place) -> {
            if (option instanceof Instance instance
                && site.field.getDeclaringClass().isAssignableFrom(instance.type)) {
              Value given = machine.merging.given(choice.selector(), place, value);
              write(
                  instance,
                  site,
                  machine.merging.conditional(guard, given, instance.get(site.cell)));
            }
          });
    } else if (writable(object) instanceof Instance instance) {
      write(instance, site, value);
    }
  }

  private void write(Instance instance, Site site, Value value) {
    instance.construction = null;
    machine.paths.write(instance, site.cell, value);
  }

  Value onThisPath(Value value) {
    return value instanceof Node node && !node.isConstant()
        ? machine.graph.conditionals.onThisPath(node)
        : value;
  }

  /** A copy of an array or of an object with fields. */
  Value copyOf(Value original) {
    HeapObject source =
        original instanceof Known known
            ? machine.heap.view(requireNonNull(known.object()))
            : (HeapObject) original;
    HeapObject copy =
        source instanceof ArrayObject array
            ? machine.heap.newArray(array.type, array.length)
            : machine.heap.newInstance(source.type, source.type);
    copy.setAll(source);
    return copy;
  }
}
