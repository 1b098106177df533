package dev.csp.internal.lift;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.DCMPG;
import static org.objectweb.asm.Opcodes.DCONST_0;
import static org.objectweb.asm.Opcodes.DLOAD;
import static org.objectweb.asm.Opcodes.DRETURN;
import static org.objectweb.asm.Opcodes.DSTORE;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.FCONST_0;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LDC;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LOOKUPSWITCH;
import static org.objectweb.asm.Opcodes.LRETURN;
import static org.objectweb.asm.Opcodes.LSTORE;
import static org.objectweb.asm.Opcodes.NOP;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.SASTORE;
import static org.objectweb.asm.Opcodes.SWAP;
import static org.objectweb.asm.Opcodes.TABLESWITCH;

import dev.csp.internal.lift.code.Code;
import dev.csp.internal.lift.code.Flow;
import dev.csp.internal.lift.code.Library;
import dev.csp.internal.lift.heap.Boxed;
import dev.csp.internal.lift.heap.Floating;
import dev.csp.internal.lift.heap.Known;
import dev.csp.internal.lift.heap.Opaque;
import dev.csp.internal.lift.heap.Path;
import dev.csp.internal.lift.heap.Unset;
import dev.csp.internal.lift.term.Facts;
import dev.csp.internal.lift.term.LongOperator;
import dev.csp.internal.lift.term.Node;
import dev.csp.internal.lift.term.Unliftable;
import dev.csp.internal.lift.term.Value;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Runs the instructions of a method on all of its paths, in the order of {@link Flow}. */
final class Interpreter {
  /** So many instructions cost as much as one term. */
  private static final int STEPS_PER_TERM = 256;

  /** The JVM's default stack has room for this many nested calls of the interpreter. */
  private static final int MAX_DEPTH = 800;

  /** A walk over fewer places than this is still unrolled this far. */
  private static final int MIN_BLIND_ROUNDS = 32;

  private final Machine machine;
  private @Nullable Frame frame;
  private int steps;

  Interpreter(Machine machine) {
    this.machine = machine;
  }

  /** The innermost activation. After a failure it is the one that failed. */
  @Nullable Frame frame() {
    return frame;
  }

  /**
   * Runs a method, and gives its result on the merged path.
   *
   * @throws PathEnded if it returns on no path
   */
  Value run(Code code, Value[] arguments) {
    Frame own = new Frame(code, frame, arguments);
    limitRecursion(own);
    return run(own);
  }

  /** Runs the copy of a frame until its round has taken all its paths. */
  void runTrial(Frame copy) {
    Frame original = frame;
    try {
      run(copy);
    } catch (PathEnded noneReturns) {
      // The round has them.
    } finally {
      frame = original;
    }
  }

  private Value run(Frame own) {
    frame = own;
    do {
      try {
        Value result = execute(own);
        if (result != null) {
          frame = own.caller;
          return result;
        }
      } catch (PathEnded ended) {
        frame = own;
      }
    } while (resume(own));
    frame = own.caller;
    if (own.returned == null) {
      throw PathEnded.SIGNAL;
    }
    return requireNonNull(machine.join.merge(own.returned)[0]);
  }

  private void limitRecursion(Frame own) {
    if (own.depth > MAX_DEPTH) {
      throw new Unliftable("its calls nest more than " + MAX_DEPTH + " deep");
    }
    if (own.depth >= MIN_BLIND_ROUNDS && !machine.paths.isAlone()) {
      boolean isBlind = true;
      Frame earlier = own.caller;
      for (; earlier != null && earlier.code != own.code; earlier = earlier.caller) {
        isBlind &= !earlier.hasKnownBranch;
      }
      if (earlier != null && isBlind && !earlier.hasKnownBranch) {
        own.blindRecursions = earlier.blindRecursions + 1;
      }
      if (own.blindRecursions > machine.merging.widestIndex()) {
        machine.control.cutOff();
        throw PathEnded.SIGNAL;
      }
    }
  }

  /** Merges the paths that are next and makes them the running one. False if none wait. */
  private boolean resume(Frame own) {
    for (Frame.Waiting next = own.takeNext(); next != null; next = own.takeNext()) {
      own.restore(machine.join.merge(next.states()));
      own.at = next.target();
      if (mayEnter(own, next.isBackEdge())) {
        return true;
      }
    }
    return false;
  }

  /**
   * A walk from place to place that has more steps than there are places has gone round. So after
   * as many blind rounds, the path is left to the real method.
   */
  private boolean mayEnter(Frame own, boolean isBackEdge) {
    if (own.round != null && own.round.takes(own, own.at, isBackEdge)) {
      return false;
    }
    Rounds rounds =
        own.loops == null ? null : isBackEdge ? own.loops.get(own.at) : own.loops.remove(own.at);
    if (rounds != null
        && isBackEdge
        && rounds.endRound() > Math.max(MIN_BLIND_ROUNDS, machine.merging.widestIndex() + 1)) {
      machine.control.cutOff();
      return false;
    }
    if (own.code.flow.loopOf(own.at) == own.at) {
      machine.batching.onHead(own, isBackEdge);
    }
    return true;
  }

  /** Moves the running path to an instruction. False if it has to wait there, or has ended. */
  private boolean jump(Frame own, int target) {
    Flow flow = own.code.flow;
    if (!flow.isDeadEnd(target) && !own.isNext(flow.rank(own.at, target))) {
      own.park(machine.paths.current(), target);
      return false;
    }
    boolean isBackEdge = flow.isBackEdge(own.at, target);
    own.at = target;
    return mayEnter(own, isBackEdge);
  }

  private boolean branch(Frame own, Node condition) {
    Node taken = Facts.decide(condition);
    int target = own.code.targets[own.at][0];
    if (own.loops != null || !condition.isConstant()) {
      watchExit(own, condition, target);
    }
    if (taken.isConstant()) {
      own.hasKnownBranch |= condition.isConstant();
      return jump(own, taken == Node.TRUE ? target : own.at + 1);
    }
    machine.findings.noteBranch(taken, own);
    Path jumping = machine.paths.branch(taken);
    Path staying = machine.paths.branch(machine.logic.not(taken));
    own.park(jumping, target);
    own.park(staying, own.at + 1);
    return false;
  }

  private void watchExit(Frame own, Node taken, int target) {
    Flow flow = own.code.flow;
    for (int loop = flow.loopOf(own.at); loop != Flow.NO_LOOP; loop = flow.outerLoop(loop)) {
      boolean staysIfTaken = flow.isInLoop(target, loop);
      if (staysIfTaken == flow.isInLoop(own.at + 1, loop)) {
        return;
      }
      own.loops = own.loops == null ? new HashMap<>() : own.loops;
      Rounds rounds = own.loops.get(loop);
      if (rounds == null) {
        rounds = new Rounds();
        own.loops.put(loop, rounds);
      }
      rounds.passExit(own.at, staysIfTaken ? taken : machine.logic.not(taken));
    }
  }

  private boolean select(Frame own, AbstractInsnNode instruction) {
    Node key = Machine.node(own.pop());
    int[] targets = own.code.targets[own.at];
    Map<Integer, Node> conditions = new LinkedHashMap<>();
    Node otherwise = Node.TRUE;
    for (int i = 0; i < targets.length - 1; i++) {
      int label =
          instruction instanceof TableSwitchInsnNode table
              ? table.min + i
              : ((LookupSwitchInsnNode) instruction).keys.get(i);
      Node matches = machine.logic.equal(key, Node.of(label));
      if (matches == Node.TRUE) {
        return jump(own, targets[i]);
      }
      conditions.put(
          targets[i], machine.logic.or(conditions.getOrDefault(targets[i], Node.FALSE), matches));
      otherwise = machine.logic.and(otherwise, machine.logic.not(matches));
    }
    int last = targets[targets.length - 1];
    conditions.put(last, machine.logic.or(conditions.getOrDefault(last, Node.FALSE), otherwise));
    for (Map.Entry<Integer, Node> each : conditions.entrySet()) {
      if (Facts.decide(each.getValue()) != Node.FALSE) {
        machine.findings.noteBranch(each.getValue(), own);
        own.park(machine.paths.branch(each.getValue()), each.getKey());
      }
    }
    if (machine.paths.isLeaf()) {
      machine.paths.end();
    }
    return false;
  }

  /** Gives the result if this path was the method's only one, and otherwise keeps it for later. */
  private @Nullable Value leave(Frame own, Value result) {
    boolean isVerdict = own.caller == null && machine.findings.isConstraint;
    if (own.round != null && !(isVerdict && result == Node.FALSE)) {
      own.round.leave(result);
      return null;
    } else if (isVerdict) {
      machine.control.require(Machine.node(result), own);
      return null;
    }
    if (result instanceof Node number && !number.isConstant()) {
      machine.findings.noteResult(number, own);
    }
    if (own.returned == null && own.isNext(Integer.MAX_VALUE)) {
      return result;
    }
    own.noteReturn(machine.paths.current(), result);
    return null;
  }

  /** Runs one path until it waits or leaves. Null unless the whole method is done. */
  private @Nullable Value execute(Frame own) {
    AbstractInsnNode[] instructions = own.code.instructions;
    boolean goesOn = true;
    while (goesOn) {
      if (++steps % STEPS_PER_TERM == 0) {
        machine.graph.spend(1);
      }
      AbstractInsnNode instruction = instructions[own.at];
      int opcode = instruction.getOpcode();
      if (opcode >= IRETURN && opcode <= RETURN) {
        return leave(
            own, opcode == RETURN ? Unset.VALUE : own.pop(opcode == LRETURN || opcode == DRETURN));
      } else if (opcode == GOTO) {
        goesOn = jump(own, own.code.targets[own.at][0]);
      } else if (instruction instanceof JumpInsnNode) {
        goesOn = branch(own, conditionOf(opcode, own));
      } else if (opcode == TABLESWITCH || opcode == LOOKUPSWITCH) {
        goesOn = select(own, instruction);
      } else {
        step(own, instruction, opcode);
        if (own.code.flow.isJoin(own.at + 1)) {
          goesOn = jump(own, own.at + 1);
        } else {
          own.at++;
        }
      }
    }
    return null;
  }

  private Node conditionOf(int opcode, Frame own) {
    if (opcode >= IF_ACMPEQ) {
      Node same = machine.equality.same(opcode >= IFNULL ? Known.NULL : own.pop(), own.pop());
      return opcode == IF_ACMPEQ || opcode == IFNULL ? same : machine.logic.not(same);
    }
    Node right = opcode >= IF_ICMPEQ ? Machine.node(own.pop()) : Node.FALSE;
    return machine.numbers.compare((opcode - IFEQ) % 6, own.pop(), right);
  }

  private void step(Frame own, AbstractInsnNode instruction, int opcode) {
    if (instruction instanceof VarInsnNode local) {
      move(own, opcode, local.var);
    } else if (instruction instanceof MethodInsnNode call) {
      machine.calls.invoke(own, call);
    } else if (opcode <= LDC) {
      pushConstant(own, instruction, opcode);
    } else if (opcode <= SASTORE) {
      machine.arrays.element(own, opcode);
    } else if (opcode <= SWAP) {
      shuffle(own, opcode);
    } else if (instruction instanceof IincInsnNode step) {
      Node local = Machine.node(requireNonNull(own.slots[step.var]));
      own.slots[step.var] = machine.numbers.ofInts(LongOperator.ADD, local, Node.of(step.incr));
    } else if (opcode <= DCMPG) {
      machine.numbers.compute(own, opcode);
    } else if (instruction instanceof InvokeDynamicInsnNode dynamic) {
      machine.dynamics.invoke(own, dynamic);
    } else {
      machine.access.object(own, instruction);
    }
  }

  private static void move(Frame own, int opcode, int local) {
    if (opcode <= ALOAD) {
      own.push(requireNonNull(own.slots[local]), opcode == LLOAD || opcode == DLOAD);
    } else {
      own.slots[local] = own.pop(opcode == LSTORE || opcode == DSTORE);
    }
  }

  private static void pushConstant(Frame own, AbstractInsnNode instruction, int opcode) {
    if (instruction instanceof IntInsnNode small) {
      own.push(Node.of(small.operand));
    } else if (instruction instanceof LdcInsnNode constant) {
      if (own.code.resolved[own.at] == null) {
        own.code.resolved[own.at] = constantOf(constant.cst, own);
      }
      own.push(
          (Value) requireNonNull(own.code.resolved[own.at]),
          constant.cst instanceof Long || constant.cst instanceof Double);
    } else if (opcode == ACONST_NULL) {
      own.push(Known.NULL);
    } else if (opcode >= DCONST_0) {
      own.push(new Floating((double) (opcode - DCONST_0)), true);
    } else if (opcode >= FCONST_0) {
      own.push(new Floating((float) (opcode - FCONST_0)));
    } else if (opcode != NOP) {
      own.push(Node.of(opcode - (opcode >= LCONST_0 ? LCONST_0 : ICONST_0)), opcode >= LCONST_0);
    }
  }

  private static Value constantOf(Object constant, Frame own) {
    if (constant instanceof Number) {
      return Boxed.contentOf(constant);
    }
    if (constant instanceof Type type && type.getSort() != Type.METHOD) {
      return new Known(Library.load(type, own.code.owner()));
    }
    return constant instanceof String text
        ? new Known(text.intern())
        : new Opaque("it uses a dynamic constant");
  }

  private static void shuffle(Frame own, int opcode) {
    if (opcode <= POP2) {
      own.top -= 1 + opcode - POP;
    } else if (opcode == SWAP) {
      own.duplicate(1, 1);
      own.top--;
    } else {
      own.duplicate(1 + (opcode - DUP) / 3, (opcode - DUP) % 3);
    }
  }
}
