package dev.csp.internal.lift.code;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The instructions of a method, numbered from 0, with what the interpreter looks up about them. */
public final class Code {
  private static final String CURSOR = "dev/csp/internal/lift/standin/Cursor";

  public final Executable method;
  public final AbstractInsnNode[] instructions;
  public final int localCount;
  public final int slotCount;
  public final Flow flow;

  /** For each instruction, what the interpreter has resolved it to. */
  public final @Nullable Object[] resolved;

  /** For each instruction, where it may jump; a switch has its default last. */
  public final int[][] targets;

  /** The types of the arguments, with the receiver first if there is one. */
  public final Class<?>[] argumentTypes;

  private final int[] lines;
  private final List<Handler> handlers = new ArrayList<>();
  private final List<Local> locals = new ArrayList<>();

  /** The range of instructions is half open. The type is null for a finally block. */
  record Handler(int from, int to, int target, @Nullable String type) {}

  /** A local variable with its name, which the compiler keeps only under {@code -g}. */
  public record Local(String name, String descriptor, int slot, int from, int to) {}

  Code(Executable method, MethodNode node) {
    this.method = method;
    argumentTypes = argumentTypesOf(method);
    letIteratorsSkip(node.instructions);
    localCount = node.maxLocals;
    slotCount = node.maxLocals + node.maxStack + 1;
    Map<LabelNode, Integer> labels = new HashMap<>();
    List<AbstractInsnNode> real = new ArrayList<>();
    lines = new int[node.instructions.size()];
    int line = 0;
    for (AbstractInsnNode instruction : node.instructions) {
      if (instruction instanceof LabelNode label) {
        labels.put(label, real.size());
      } else if (instruction instanceof LineNumberNode number) {
        line = number.line;
      } else if (instruction.getOpcode() >= 0) {
        lines[real.size()] = line;
        real.add(instruction);
      }
    }
    instructions = real.toArray(new AbstractInsnNode[0]);
    resolved = new Object[instructions.length];
    targets = new int[instructions.length][];
    for (int at = 0; at < instructions.length; at++) {
      List<LabelNode> jumps = labelsOf(instructions[at]);
      targets[at] = new int[jumps.size()];
      for (int i = 0; i < jumps.size(); i++) {
        targets[at][i] = requireNonNull(labels.get(jumps.get(i)));
      }
    }
    for (TryCatchBlockNode block : node.tryCatchBlocks) {
      handlers.add(
          new Handler(
              requireNonNull(labels.get(block.start)),
              requireNonNull(labels.get(block.end)),
              requireNonNull(labels.get(block.handler)),
              block.type));
    }
    for (LocalVariableNode local : node.localVariables) {
      locals.add(
          new Local(
              local.name,
              local.desc,
              local.index,
              requireNonNull(labels.get(local.start)),
              requireNonNull(labels.get(local.end))));
    }
    flow = new Flow(instructions, targets, handlers);
  }

  /** With the receiver first, if there is one. */
  public static Class<?>[] argumentTypesOf(Executable method) {
    Class<?>[] parameters = method.getParameterTypes();
    if (Modifier.isStatic(method.getModifiers())) {
      return parameters;
    }
    Class<?>[] all = new Class<?>[parameters.length + 1];
    all[0] = method.getDeclaringClass();
    System.arraycopy(parameters, 0, all, 1, parameters.length);
    return all;
  }

  /**
   * Puts {@code while (isAtEmptySlot(iterator)) skip(iterator);} before each {@code
   * iterator.hasNext()}. In a for-each loop, a path on which the next element is absent then goes
   * round the loop without running its body. It meets the other paths again at the same element, so
   * the position stays known.
   */
  private static void letIteratorsSkip(InsnList instructions) {
    for (AbstractInsnNode instruction : instructions.toArray()) {
      if (instruction instanceof MethodInsnNode call
          && call.name.equals("hasNext")
          && call.owner.startsWith("java/util/")
          && call.getPrevious() instanceof VarInsnNode load) {
        LabelNode again = new LabelNode();
        LabelNode done = new LabelNode();
        InsnList skipping = new InsnList();
        skipping.add(again);
        skipping.add(new VarInsnNode(ALOAD, load.var));
        skipping.add(
            new MethodInsnNode(INVOKESTATIC, CURSOR, "isAtEmptySlot", "(Ljava/lang/Object;)Z"));
        skipping.add(new JumpInsnNode(IFEQ, done));
        skipping.add(new VarInsnNode(ALOAD, load.var));
        skipping.add(new MethodInsnNode(INVOKESTATIC, CURSOR, "skip", "(Ljava/lang/Object;)V"));
        skipping.add(new JumpInsnNode(GOTO, again));
        skipping.add(done);
        instructions.insertBefore(load, skipping);
      }
    }
  }

  private static List<LabelNode> labelsOf(AbstractInsnNode instruction) {
    List<LabelNode> labels = new ArrayList<>();
    if (instruction instanceof JumpInsnNode jump) {
      labels.add(jump.label);
    } else if (instruction instanceof TableSwitchInsnNode table) {
      labels.addAll(table.labels);
      labels.add(table.dflt);
    } else if (instruction instanceof LookupSwitchInsnNode lookup) {
      labels.addAll(lookup.labels);
      labels.add(lookup.dflt);
    }
    return labels;
  }

  public Class<?> owner() {
    return method.getDeclaringClass();
  }

  /** 0 if the class file has no lines. */
  public int line(int at) {
    return lines[at];
  }

  public boolean hasHandlers() {
    return !handlers.isEmpty();
  }

  /** Where an exception that an instruction throws is caught; -1 if not in this method. */
  public int handler(int at, Class<?> thrown) {
    for (Handler handler : handlers) {
      if (handler.from <= at
          && at < handler.to
          && (handler.type == null
              || Library.load(handler.type, owner()).isAssignableFrom(thrown))) {
        return handler.target;
      }
    }
    return -1;
  }

  /** The loop variables in scope at an instruction, and a lambda's own parameters. */
  public List<Local> loopVariables(int at) {
    List<Local> found = new ArrayList<>();
    for (Local local : locals) {
      boolean isParameter = method.isSynthetic() && local.from == 0 && !local.name.equals("this");
      if (local.from <= at
          && at < local.to
          && (isParameter || isCounter(local, at) || isElement(local))) {
        found.add(local);
      }
    }
    found.sort(Comparator.comparingInt(Local::slot));
    return found;
  }

  private boolean isCounter(Local local, int at) {
    for (int other = local.from; other < local.to; other++) {
      if (instructions[other] instanceof IincInsnNode step
          && step.var == local.slot
          && flow.isInLoop(at, flow.loopOf(other))) {
        return true;
      }
    }
    return false;
  }

  /** Whether it is set to an iterator's next element, after at most a cast and an unboxing. */
  private boolean isElement(Local local) {
    for (int at = local.from - 2; at >= Math.max(0, local.from - 4); at--) {
      if (instructions[at] instanceof MethodInsnNode call && call.name.equals("next")) {
        return true;
      }
    }
    return false;
  }
}
