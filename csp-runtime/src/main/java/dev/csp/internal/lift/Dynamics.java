package dev.csp.internal.lift;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.lift.code.Library;
import dev.csp.internal.lift.heap.Choice;
import dev.csp.internal.lift.heap.Known;
import dev.csp.internal.lift.heap.Lambda;
import dev.csp.internal.lift.heap.Merging;
import dev.csp.internal.lift.heap.Opaque;
import dev.csp.internal.lift.term.Node;
import dev.csp.internal.lift.term.Unliftable;
import dev.csp.internal.lift.term.Value;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The calls that the compilers link at run time: lambdas, texts, records' methods and patterns. */
final class Dynamics {
  private static final char ARGUMENT = 1;
  private static final char CONSTANT = 2;

  private final Machine machine;

  /** The lambda is null unless the instruction makes one, and has captured nothing. */
  @SuppressWarnings("ArrayRecordComponent") // Sites are never compared.
  private record Site(Class<?>[] types, Class<?> result, @Nullable Lambda lambda) {}

  Dynamics(Machine machine) {
    this.machine = machine;
  }

  void invoke(Frame frame, InvokeDynamicInsnNode instruction) {
    Site site = (Site) frame.code.resolved[frame.at];
    if (site == null) {
      site = link(instruction, frame.code.owner());
      frame.code.resolved[frame.at] = site;
    }
    Value[] arguments = frame.pop(site.types);
    Lambda lambda = site.lambda;
    if (lambda != null) {
      frame.push(
          arguments.length == 0
              ? lambda
              : new Lambda(lambda.type, lambda.body, lambda.isVirtual, arguments));
      return;
    }
    Value result =
        switch (instruction.bsm.getOwner()) {
          case "java/lang/invoke/StringConcatFactory" ->
              isMessage(frame) ? null : concatenation(instruction, site, arguments);
          case "java/lang/runtime/ObjectMethods" ->
              instruction.name.equals("equals")
                  ? equalRecords(site.types[0], arguments[0], arguments[1])
                  : null;
          case "java/lang/runtime/SwitchBootstraps" ->
              matchingCase(
                  instruction.bsmArgs,
                  arguments[0],
                  Machine.known(arguments[1]),
                  frame.code.owner());
          default -> throw new Unliftable("it has a dynamic call by " + instruction.bsm.getOwner());
        };
    frame.push(
        result != null
            ? result
            : new Opaque(
                "it makes a text or a hash code of values that have too many possibilities"),
        site.result);
  }

  private Site link(InvokeDynamicInsnNode instruction, Class<?> owner) {
    Type[] written = Type.getArgumentTypes(instruction.desc);
    Class<?>[] types = new Class<?>[written.length];
    for (int i = 0; i < types.length; i++) {
      types[i] = Library.load(written[i], owner);
    }
    boolean isLambda = instruction.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory");
    return new Site(
        types,
        Library.load(Type.getReturnType(instruction.desc), owner),
        isLambda ? machine.lambdas.make(instruction, owner, new Value[0]) : null);
  }

  /** Whether a text goes straight into an exception or to the console, where nothing reads it. */
  private static boolean isMessage(Frame frame) {
    return frame.code.instructions[frame.at + 1] instanceof MethodInsnNode call
        && (call.owner.equals("java/io/PrintStream")
            || (call.name.equals("<init>") && call.owner.matches("java/.*(Exception|Error)")));
  }

  private @Nullable Value concatenation(
      InvokeDynamicInsnNode instruction, Site site, Value[] arguments) {
    Object[] constants = instruction.bsmArgs;
    String recipe =
        constants.length == 0
            ? String.valueOf(ARGUMENT).repeat(arguments.length)
            : (String) constants[0];
    Snapshot snapshot = new Snapshot(machine);
    snapshot.copiesObjects = true;
    return machine.tabulation.of(
        instruction,
        site.types,
        String.class,
        arguments,
        snapshot,
        parts -> {
          StringBuilder text = new StringBuilder();
          int nextPart = 0;
          int nextConstant = 1;
          for (int i = 0; i < recipe.length(); i++) {
            char letter = recipe.charAt(i);
            text.append(
                letter == ARGUMENT
                    ? parts[nextPart++]
                    : letter == CONSTANT ? constants[nextConstant++] : letter);
          }
          return text.toString();
        });
  }

  private Value equalRecords(Class<?> type, Value record, Value other) {
    if (other instanceof Choice) {
      return machine.control.split(
          new Value[] {record, other}, 1, each -> equalRecords(type, each[0], each[1]));
    }
    Node equal = machine.access.isInstance(other, type, false);
    for (Field field : type.getDeclaredFields()) {
      if (equal != Node.FALSE && !Modifier.isStatic(field.getModifiers())) {
        Value first =
            machine.calls.convert(machine.access.get(record, field), field.getType(), Object.class);
        Value second =
            machine.calls.convert(machine.access.get(other, field), field.getType(), Object.class);
        Value same = machine.equality.equal(first, second);
        same =
            same != null
                ? same
                : machine.calls.callStatic(
                    Objects.class,
                    "equals",
                    "(Ljava/lang/Object;Ljava/lang/Object;)Z",
                    first,
                    second);
        equal = machine.logic.and(equal, machine.logic.truthOf(Machine.node(same)));
      }
    }
    return equal;
  }

  /** The first label from one on that a value matches; -1 for null, and their number for none. */
  private Value matchingCase(Object[] labels, Value value, int from, Class<?> owner) {
    Node found = Node.of(labels.length);
    for (int i = labels.length - 1; i >= from; i--) {
      found = machine.graph.conditionals.of(matches(labels[i], value, owner), Node.of(i), found);
    }
    return machine.graph.conditionals.of(
        machine.equality.same(value, Known.NULL), Node.of(-1), found);
  }

  private Node matches(Object label, Value value, Class<?> owner) {
    if (label instanceof Type type) {
      return machine.access.isInstance(value, Library.load(type, owner), false);
    }
    if (value instanceof Choice choice) {
      return Machine.node(machine.merging.map(choice, option -> matches(label, option, owner)));
    }
    Class<?> primitive = Merging.primitiveIn(value);
    if (label instanceof Integer number) {
      return primitive == null
          ? Node.FALSE
          : machine.logic.equal(
              Machine.node(requireNonNull(machine.merging.asBox(value, primitive)).number()),
              Node.of(number));
    }
    Object real = value instanceof Known known ? known.object() : null;
    if (label instanceof ConstantDynamic constant) {
      // A qualified enum constant is described by a class, itself described by its name, and a
      // name.
      Object className =
          ((ConstantDynamic) constant.getBootstrapMethodArgument(1)).getBootstrapMethodArgument(1);
      return Node.of(
          real instanceof Enum<?> named
              && named.getDeclaringClass().getName().equals(className)
              && named.name().equals(constant.getBootstrapMethodArgument(2)));
    }
    return Node.of(label.equals(real instanceof Enum<?> named ? named.name() : real));
  }
}
