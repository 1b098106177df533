package dev.csp.internal.lift;

import static org.objectweb.asm.Opcodes.D2F;
import static org.objectweb.asm.Opcodes.DCMPG;
import static org.objectweb.asm.Opcodes.DNEG;
import static org.objectweb.asm.Opcodes.FCMPG;
import static org.objectweb.asm.Opcodes.FCMPL;
import static org.objectweb.asm.Opcodes.I2B;
import static org.objectweb.asm.Opcodes.I2C;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.I2S;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.INEG;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LXOR;

import dev.csp.internal.lift.heap.Floating;
import dev.csp.internal.lift.heap.Unset;
import dev.csp.internal.lift.term.Conditionals;
import dev.csp.internal.lift.term.Logic;
import dev.csp.internal.lift.term.LongOperator;
import dev.csp.internal.lift.term.Node;
import dev.csp.internal.lift.term.Value;
import org.objectweb.asm.tree.JumpInsnNode;

/** The instructions that compute with numbers. An int or a long wraps as it does in Java. */
final class Numbers {
  private static final Class<?>[] TYPES = {int.class, long.class, float.class, double.class};
  private static final LongOperator[] ARITHMETIC = {
    LongOperator.ADD,
    LongOperator.SUBTRACT,
    LongOperator.MULTIPLY,
    LongOperator.DIVIDE,
    LongOperator.REMAINDER
  };
  private static final LongOperator[] BITWISE = {
    LongOperator.SHIFT_LEFT, LongOperator.SHIFT_RIGHT, LongOperator.SHIFT_RIGHT_UNSIGNED,
    LongOperator.AND, LongOperator.OR, LongOperator.XOR
  };
  private static final Node LOW_HALF = Node.of(0xFFFF_FFFFL);

  private final Machine machine;

  /** The result of {@code lcmp} and its like, which is nearly always compared with 0 at once. */
  record Comparison(Node left, Node right) implements Value {}

  Numbers(Machine machine) {
    this.machine = machine;
  }

  /** The relations count in the order of the JVM's instructions: =, !=, <, >=, > and <=. */
  Node compare(int relation, Value first, Node second) {
    Node left = first instanceof Comparison both ? both.left : Machine.node(first);
    Node right = first instanceof Comparison both ? both.right : second;
    Logic logic = machine.logic;
    Node holds;
    if (left.isConstant() && right.isConstant()) {
      int sign = Long.compare(left.value(), right.value());
      holds = Node.of(relation < 2 ? sign == 0 : relation < 4 ? sign < 0 : sign > 0);
    } else {
      holds =
          relation < 2
              ? logic.equal(left, right)
              : relation < 4 ? logic.less(left, right) : logic.less(right, left);
    }
    return relation % 2 == 0 ? holds : logic.not(holds);
  }

  /** -1, 0 or 1. */
  Node sign(Node left, Node right) {
    Conditionals conditionals = machine.graph.conditionals;
    return conditionals.of(
        machine.logic.less(left, right), Node.of(-1), machine.logic.less(right, left));
  }

  void compute(Frame frame, int opcode) {
    if (opcode <= DNEG) {
      Class<?> type = TYPES[opcode % 4];
      Value right = frame.pop(Frame.isWide(type));
      frame.push(
          opcode >= INEG
              ? negate(right, type)
              : apply(ARITHMETIC[(opcode - IADD) / 4], frame.pop(Frame.isWide(type)), right, type),
          type);
    } else if (opcode <= LXOR) {
      boolean isLong = opcode % 2 == 1;
      Node right = Machine.node(frame.pop(isLong && opcode >= IAND));
      Node left = Machine.node(frame.pop(isLong));
      LongOperator operator = BITWISE[(opcode - ISHL) / 2];
      frame.push(isLong ? ofLongs(operator, left, right) : ofInts(operator, left, right), isLong);
    } else if (opcode <= D2F) {
      int from = (opcode - I2L) / 3;
      int to = (opcode - I2L) % 3;
      Class<?> target = TYPES[to < from ? to : to + 1];
      frame.push(convert(frame.pop(Frame.isWide(TYPES[from])), TYPES[from], target), target);
    } else if (opcode <= I2S) {
      frame.push(
          convert(
              frame.pop(),
              int.class,
              opcode == I2B ? byte.class : opcode == I2C ? char.class : short.class));
    } else {
      boolean isWide = opcode != FCMPL && opcode != FCMPG;
      Value right = frame.pop(isWide);
      Value left = frame.pop(isWide);
      Value comparison =
          opcode == LCMP
              ? new Comparison(Machine.node(left), Machine.node(right))
              : machine.doubles.compare(
                  left,
                  right,
                  isWide ? double.class : float.class,
                  opcode == FCMPG || opcode == DCMPG);
      boolean isTested =
          frame.code.instructions[frame.at + 1] instanceof JumpInsnNode jump
              && jump.getOpcode() <= IFLE
              && !frame.code.flow.isJoin(frame.at + 1);
      frame.push(
          comparison instanceof Comparison both && !isTested
              ? sign(both.left, both.right)
              : comparison);
    }
  }

  private Value negate(Value number, Class<?> type) {
    return type == int.class || type == long.class
        ? apply(LongOperator.SUBTRACT, Node.FALSE, number, type)
        : apply(
            LongOperator.MULTIPLY,
            number,
            new Floating(type == float.class ? (Number) (-1f) : (Number) (-1.0)),
            type);
  }

  private Value apply(LongOperator operator, Value left, Value right, Class<?> type) {
    if (type == float.class || type == double.class) {
      return machine.doubles.apply(operator, left, right, type);
    }
    Node divisor = Machine.node(right);
    if (operator == LongOperator.DIVIDE || operator == LongOperator.REMAINDER) {
      requireNonZero(divisor);
    }
    return type == int.class
        ? ofInts(operator, Machine.node(left), divisor)
        : ofLongs(operator, Machine.node(left), divisor);
  }

  void requireNonZero(Node divisor) {
    if (divisor.domain().contains(0)) {
      machine.control.raiseIf(
          machine.logic.equal(divisor, Node.FALSE),
          ArithmeticException.class,
          () -> "division by zero");
    }
  }

  Node ofLongs(LongOperator operator, Node left, Node right) {
    return machine.graph.functions.of(operator, left, right);
  }

  Node ofInts(LongOperator operator, Node left, Node right) {
    boolean isShift = operator.compareTo(LongOperator.SHIFT_LEFT) >= 0;
    Node first = operator == LongOperator.SHIFT_RIGHT_UNSIGNED ? unsigned(left) : left;
    Node second =
        isShift && (right.low() < 0 || right.high() >= Integer.SIZE)
            ? ofLongs(LongOperator.AND, right, Node.of(Integer.SIZE - 1))
            : right;
    return machine.graph.functions.toInt(ofLongs(operator, first, second));
  }

  /** The 32 bits of an int as a long that is not negative. */
  Node unsigned(Node number) {
    return number.low() >= 0 ? number : ofLongs(LongOperator.AND, number, LOW_HALF);
  }

  /** Rounds towards minus infinity. The divisor is not 0. */
  Node floorDivide(Node dividend, Node divisor) {
    if (divisor.isConstant() && divisor.value() > 0 && !dividend.isHuge() && !divisor.isHuge()) {
      Node offset = Node.of(Math.min(0, Math.floorDiv(dividend.low(), divisor.value())));
      Node raised =
          ofLongs(LongOperator.SUBTRACT, dividend, ofLongs(LongOperator.MULTIPLY, offset, divisor));
      return ofLongs(LongOperator.ADD, ofLongs(LongOperator.DIVIDE, raised, divisor), offset);
    }
    return ofLongs(
        LongOperator.SUBTRACT,
        ofLongs(LongOperator.DIVIDE, dividend, divisor),
        isRoundedUp(dividend, divisor));
  }

  /** The remainder that has the sign of the divisor. */
  Node floorModulo(Node dividend, Node divisor) {
    Node correction =
        machine.graph.conditionals.of(isRoundedUp(dividend, divisor), divisor, Node.FALSE);
    if (divisor.isConstant() && divisor.value() > 0 && !dividend.isHuge() && !divisor.isHuge()) {
      long offset = Math.min(0, Math.floorDiv(dividend.low(), divisor.value())) * divisor.value();
      return ofLongs(
          LongOperator.REMAINDER,
          ofLongs(LongOperator.SUBTRACT, dividend, Node.of(offset)),
          divisor);
    }
    return ofLongs(
        LongOperator.ADD, ofLongs(LongOperator.REMAINDER, dividend, divisor), correction);
  }

  /** Whether a division leaves a remainder and has a negative quotient. */
  private Node isRoundedUp(Node dividend, Node divisor) {
    Logic logic = machine.logic;
    Node remainder = ofLongs(LongOperator.REMAINDER, dividend, divisor);
    return machine.graph.conditionals.of(
        logic.less(divisor, Node.FALSE),
        logic.less(Node.FALSE, remainder),
        logic.less(remainder, Node.FALSE));
  }

  /** A cast between primitive types. */
  Value convert(Value number, Class<?> from, Class<?> to) {
    if (from == to || number == Unset.VALUE) {
      return number;
    }
    if (from == float.class || from == double.class || to == float.class || to == double.class) {
      return machine.doubles.convert(number, from, to);
    }
    Node whole = Machine.node(number);
    if (to == int.class || to == long.class) {
      return to == long.class ? whole : machine.graph.functions.toInt(whole);
    }
    long lowest = to == char.class ? 0 : to == byte.class ? Byte.MIN_VALUE : Short.MIN_VALUE;
    long count = to == byte.class ? 1 << Byte.SIZE : 1 << Short.SIZE;
    if (whole.low() >= lowest && whole.high() < lowest + count) {
      return whole;
    }
    Node raised =
        ofLongs(LongOperator.SUBTRACT, machine.graph.functions.toInt(whole), Node.of(lowest));
    return ofLongs(LongOperator.ADD, floorModulo(raised, Node.of(count)), Node.of(lowest));
  }
}
