package dev.csp.internal.lift.code;

import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.SASTORE;

import dev.csp.internal.lift.term.Unliftable;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** What the constructors of a model do with its fields, which includes the fields' initialisers. */
public final class Initialisers {
  private final Library library;
  private final Class<?> model;
  private final Map<Field, Set<Field>> sources = new LinkedHashMap<>();
  private final Set<Executable> visited = new HashSet<>();
  private boolean capturesState;

  /**
   * The fields that the statement under way has read, and those that it may have kept in locals.
   */
  private final Set<Field> read = new LinkedHashSet<>();

  private final Set<Field> kept = new HashSet<>();

  /** Reads the constructor without parameters. It knows nothing of code that cannot be read. */
  public Initialisers(Library library, Class<?> model) {
    this.library = library;
    this.model = model;
    try {
      scan(model.getDeclaredConstructor());
    } catch (NoSuchMethodException | Unliftable unreadable) {
      capturesState = true;
    }
  }

  /** For each field whose first value is computed from other fields, those fields. */
  public Map<Field, Set<Field>> sources() {
    return sources;
  }

  /** Whether they make a lambda that holds the instance or an array. */
  public boolean capturesState() {
    return capturesState;
  }

  /** The one instruction whose lambda a constructor stores in a final field; else null. */
  public static @Nullable InvokeDynamicInsnNode lambdaIn(Field field, Library library) {
    List<AbstractInsnNode> stored = new ArrayList<>();
    Class<?> owner = field.getDeclaringClass();
    for (Executable constructor : library.declaredIn(owner, "<init>")) {
      AbstractInsnNode[] instructions = library.code(constructor).instructions;
      for (int at = 1; at < instructions.length; at++) {
        if (instructions[at] instanceof FieldInsnNode put
            && put.getOpcode() == PUTFIELD
            && put.name.equals(field.getName())) {
          stored.add(library.code(constructor).flow.isJoin(at) ? put : instructions[at - 1]);
        }
      }
    }
    return Modifier.isFinal(field.getModifiers())
            && stored.size() == 1
            && stored.get(0) instanceof InvokeDynamicInsnNode lambda
        ? lambda
        : null;
  }

  private void scan(Executable method) {
    Class<?> owner = method.getDeclaringClass();
    if (Jdk.owns(owner) || Modifier.isAbstract(method.getModifiers()) || !visited.add(method)) {
      return;
    }
    AbstractInsnNode[] instructions = library.code(method).instructions;
    for (int at = 0; at < instructions.length; at++) {
      int opcode = instructions[at].getOpcode();
      if (instructions[at] instanceof FieldInsnNode access
          && (opcode == GETFIELD || opcode == PUTFIELD)) {
        note(Library.field(Library.load(access.owner, owner), access.name), opcode == PUTFIELD);
      } else if (instructions[at] instanceof MethodInsnNode call) {
        follow(Library.load(call.owner, owner), call.name, call.desc, opcode != INVOKESPECIAL);
        boolean isStatement =
            call.desc.endsWith("V")
                ? !call.name.equals("<init>")
                : instructions[at + 1].getOpcode() == POP;
        if (isStatement && !call.name.equals("requireNonNull")) {
          noteChange();
        }
      } else if (instructions[at] instanceof InvokeDynamicInsnNode lambda
          && lambda.bsmArgs.length > 1
          && lambda.bsmArgs[1] instanceof Handle body) {
        capturesState |= !lambda.desc.startsWith("()");
        if (!runsLater(lambda, instructions[at + 1])) {
          follow(Library.load(body.getOwner(), owner), body.getName(), body.getDesc(), false);
        }
      } else if (opcode >= IASTORE && opcode <= SASTORE) {
        noteChange();
      } else if (opcode >= ISTORE && opcode <= ASTORE && !(method instanceof Method)) {
        kept.addAll(read);
      } else if (opcode == ATHROW && !(method instanceof Method)) {
        read.clear();
      }
    }
    visited.remove(method);
  }

  /** A lambda that goes into a field, or into a comparator, reads the fields when it is called. */
  private static boolean runsLater(InvokeDynamicInsnNode lambda, AbstractInsnNode next) {
    return next.getOpcode() == PUTFIELD
        || (next instanceof MethodInsnNode call && call.desc.endsWith(")Ljava/util/Comparator;"))
        || !lambda.bsm.getOwner().endsWith("LambdaMetafactory");
  }

  /** Only code of the model and of its inner classes can read its fields. */
  private void follow(Class<?> owner, String name, String descriptor, boolean isVirtual) {
    boolean isInner =
        owner.getEnclosingClass() != null
            && owner.getEnclosingClass().isAssignableFrom(model)
            && !Modifier.isStatic(owner.getModifiers());
    if (!Jdk.owns(owner) && (owner.isAssignableFrom(model) || isInner)) {
      Executable callee = library.method(owner, name, descriptor);
      if (!Modifier.isStatic(callee.getModifiers()) || callee.isSynthetic()) {
        scan(
            isVirtual && !isInner && callee instanceof Method method
                ? library.implementation(model, method)
                : callee);
      }
    }
  }

  private void note(Field field, boolean isWrite) {
    if (!field.getDeclaringClass().isAssignableFrom(model)) {
      return;
    }
    if (isWrite) {
      dependsOnReads(field);
      read.clear();
    } else {
      read.add(field);
    }
  }

  /**
   * A statement such as {@code limit[0] = n} or {@code list.add(n)} changes the first field in it.
   */
  private void noteChange() {
    for (Field field : read) {
      if (!field.getType().isPrimitive() && !kept.contains(field) && isFilled(field)) {
        dependsOnReads(field);
        return;
      }
    }
  }

  /** Whether the statement starts with the field, as one that fills it does. */
  private boolean isFilled(Field field) {
    return isInConstructor()
        && read.stream()
            .filter(other -> !other.getType().isPrimitive() && !kept.contains(other))
            .findFirst()
            .orElseThrow()
            .equals(field);
  }

  private boolean isInConstructor() {
    return visited.stream().allMatch(method -> Library.resultOf(method) == void.class);
  }

  private void dependsOnReads(Field target) {
    for (Field source : Stream.concat(read.stream(), kept.stream()).toList()) {
      if (!source.equals(target)) {
        sources.computeIfAbsent(target, key -> new LinkedHashSet<>()).add(source);
      }
    }
  }
}
