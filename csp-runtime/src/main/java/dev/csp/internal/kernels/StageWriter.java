package dev.csp.internal.kernels;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;

/**
 * Writes a {@link Stage} as a static method of the frames and the data. It calls nothing and
 * branches only at the head of its loop. So the JVM's quick compiler has next to nothing to
 * profile, and its code is not far from the optimising compiler's.
 */
final class StageWriter {
  static final String TYPE = "([J[J)V";

  /** HotSpot leaves a longer method to its interpreter. */
  private static final int MAX_BYTES = 8000;

  private static final int FRAMES_SLOT = 0;
  private static final int DATA_SLOT = 1;

  // Codes that ASM writes by itself, and so has no names for.
  private static final int LOAD_CONSTANT = 20;
  private static final int WIDE = 196;

  // The parts of a stack map.
  static final int SAME_FRAME = 251;
  private static final int FULL_FRAME = 255;
  private static final int LONG_ITEM = 4;
  private static final int OBJECT_ITEM = 7;

  private final Stage stage;
  private final ClassFile file;
  private final ClassFile.Bytes code = new ClassFile.Bytes();

  /** For each cell that is an operation, how often it is used, and its slot once it has one. */
  private final Map<Cell, Use> uses = new HashMap<>();

  private int localCount = Frames.REGISTERS;
  private int deepest;

  private static final class Use {
    int count;
    int slot;
  }

  StageWriter(Stage stage, ClassFile file) {
    this.stage = stage;
    this.file = file;
  }

  /** The operations of a turn, once it is written. */
  int operations() {
    return uses.size() + stage.words().size();
  }

  /** False if the method is too long. */
  boolean write(String name) {
    for (int register = 0; register < Frames.REGISTERS; register++) {
      update(register, Cell.of(register).read(Cell.Kind.FRAME_WORD));
    }
    int head = code.length();
    Cell belowFloor = Frames.register(Frames.FROM).plus(-stage.source().floor());
    Cell atCeiling = Cell.of(stage.target().ceiling() - 1L).minus(Frames.register(Frames.TO));
    computeInt(belowFloor.or(atCeiling), 0);
    int exit = code.length();
    code.one(Opcodes.IFLT).two(0);
    writeTurn();
    int back = head - code.length();
    code.one(Opcodes.GOTO).two(back).land(exit);
    ClassFile.Bytes frames = stackMap(head, code.length());
    for (int register : new int[] {Frames.FROM, Frames.TO, Frames.NODES}) {
      store(Cell.of(register), Frames.register(register));
    }
    code.one(Opcodes.RETURN);
    file.add(ClassFile.STATIC, name, TYPE, 2 * (deepest + 2), slotOf(localCount), code, 2, frames);
    return code.length() < MAX_BYTES;
  }

  /** At the head of the loop and after it, the locals are the two arrays and the registers. */
  private ClassFile.Bytes stackMap(int head, int end) {
    int array = file.classNamed("[J");
    ClassFile.Bytes frames =
        new ClassFile.Bytes().one(FULL_FRAME).two(head).two(2 + Frames.REGISTERS);
    frames.one(OBJECT_ITEM).two(array).one(OBJECT_ITEM).two(array);
    for (int register = 0; register < Frames.REGISTERS; register++) {
      frames.one(LONG_ITEM);
    }
    return frames.two(0).one(SAME_FRAME).two(end - head - 1);
  }

  private void writeTurn() {
    Cell from = Frames.register(Frames.FROM);
    Cell to = Frames.register(Frames.TO);
    Cell bits = from.read(Cell.Kind.FRAME_WORD);
    Cell rest = bits.and(bits.plus(-1));
    List<Cell> words = stage.words();
    Cell nextFrom = from.minus(rest.isNotZero().not().and(stage.source().width()));
    Cell nextTo = to.plus(words.get(0).isNotZero().and(stage.target().width()));
    for (Cell word : words) {
      count(word);
    }
    count(rest);
    count(nextFrom);
    count(nextTo);
    // Whatever is used twice is held in a local, so nothing reads the bits once the rest replaces
    // them.
    store(from, rest);
    for (int place = 0; place < words.size(); place++) {
      store(to.plus(place), words.get(place));
    }
    update(Frames.FROM, nextFrom);
    update(Frames.TO, nextTo);
    update(Frames.NODES, Frames.register(Frames.NODES).plus(1));
  }

  private void count(Cell written) {
    Cell cell = meaningOf(written);
    if (cell.operandCount() == 0) {
      return;
    }
    Use use = uses.get(cell);
    if (use == null) {
      use = new Use();
      uses.put(cell, use);
      count(cell.left());
      if (cell.operandCount() == 2) {
        count(cell.right());
      }
    }
    use.count++;
  }

  private Cell meaningOf(Cell cell) {
    return cell.kind == Cell.Kind.NAMED
        ? meaningOf(requireNonNull(stage.meanings().get(cell)))
        : cell;
  }

  private void update(int register, Cell value) {
    compute(value, 0);
    access(Opcodes.LSTORE, slotOf(register));
  }

  private void store(Cell place, Cell value) {
    access(Opcodes.ALOAD, FRAMES_SLOT);
    computeInt(place, 1);
    compute(value, 2);
    code.one(Opcodes.LASTORE);
  }

  /** Takes the number of values that lie on the operand stack. */
  private void compute(Cell written, int depth) {
    deepest = Math.max(deepest, depth);
    Cell cell = meaningOf(written);
    Use use = cell.operandCount() == 0 ? null : uses.get(cell);
    if (cell.isConstant()) {
      code.one(LOAD_CONSTANT).two(file.number(cell.number));
    } else if (cell.kind == Cell.Kind.REGISTER) {
      access(Opcodes.LLOAD, slotOf((int) cell.number));
    } else if (use == null || use.count < 2) {
      operate(cell, depth);
    } else if (use.slot != 0) {
      access(Opcodes.LLOAD, use.slot);
    } else {
      operate(cell, depth);
      use.slot = slotOf(localCount++);
      code.one(Opcodes.DUP2);
      access(Opcodes.LSTORE, use.slot);
    }
  }

  private void operate(Cell cell, int depth) {
    if (cell.operandCount() == 1) {
      access(Opcodes.ALOAD, cell.kind == Cell.Kind.FRAME_WORD ? FRAMES_SLOT : DATA_SLOT);
      computeInt(cell.left(), depth + 1);
    } else if (cell.kind.compareTo(Cell.Kind.SHIFT_LEFT) >= 0) {
      compute(cell.left(), depth);
      computeInt(cell.right(), depth + 1);
    } else {
      compute(cell.left(), depth);
      compute(cell.right(), depth + 1);
    }
    code.one(opcodeOf(cell.kind));
  }

  private void computeInt(Cell cell, int depth) {
    if (cell.isConstant() && cell.number == (short) cell.number) {
      code.one(Opcodes.SIPUSH).two((int) cell.number);
    } else {
      compute(cell, depth);
      code.one(Opcodes.L2I);
    }
  }

  private void access(int opcode, int slot) {
    if (slot == (slot & 0xFF)) {
      code.one(opcode).one(slot);
    } else {
      code.one(WIDE).one(opcode).two(slot);
    }
  }

  private static int opcodeOf(Cell.Kind kind) {
    return switch (kind) {
      case FRAME_WORD, DATA_WORD -> Opcodes.LALOAD;
      case ADD -> Opcodes.LADD;
      case SUBTRACT -> Opcodes.LSUB;
      case MULTIPLY -> Opcodes.LMUL;
      case DIVIDE -> Opcodes.LDIV;
      case REMAINDER -> Opcodes.LREM;
      case AND -> Opcodes.LAND;
      case OR -> Opcodes.LOR;
      case XOR -> Opcodes.LXOR;
      case SHIFT_LEFT -> Opcodes.LSHL;
      case SHIFT_RIGHT -> Opcodes.LSHR;
      case SHIFT_UNSIGNED -> Opcodes.LUSHR;
      case CONSTANT, NAMED, REGISTER ->
          throw new IllegalArgumentException(kind + " is no operation");
    };
  }

  /** The two arrays come first, and a long takes two slots. */
  private static int slotOf(int local) {
    return 2 + 2 * local;
  }
}
