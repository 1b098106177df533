package dev.csp.internal.kernels;

import java.lang.invoke.MethodHandles;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * Compiles the stages of a sweep, and loads them as a hidden class. The latest classes are kept, so
 * that a model that is solved again finds its code compiled.
 */
final class StageCompiler {
  /** Each kept class takes memory outside the heap, and a program seldom repeats more models. */
  private static final int MAX_KEPT = 32;

  private static final String PARENT = Stages.class.getName().replace('.', '/');
  private static final Map<ByteBuffer, Stages> KEPT = new ConcurrentHashMap<>();

  private final ClassFile file = new ClassFile(PARENT + "Compiled", PARENT);

  // The code of the method that calls a stage by its number, and its stack map.
  private final ClassFile.Bytes dispatch = new ClassFile.Bytes();
  private final ClassFile.Bytes landings = new ClassFile.Bytes();
  private int lastLanding = -1;

  private StageCompiler() {}

  /**
   * Null if they do not fit one class, or if this JVM cannot define and run it.
   *
   * @param operations gets the number of operations in a turn of each stage
   */
  static @Nullable Stages compile(List<Stage> stages, int[] operations) {
    byte[] bytes = new StageCompiler().write(stages, operations);
    return bytes == null ? null : load(bytes);
  }

  private byte @Nullable [] write(List<Stage> stages, int[] operations) {
    ClassFile.Bytes constructor = new ClassFile.Bytes().one(Opcodes.ALOAD).one(0);
    constructor
        .one(Opcodes.INVOKESPECIAL)
        .two(file.parentMethod("<init>", "()V"))
        .one(Opcodes.RETURN);
    file.add(0, "<init>", "()V", 1, 1, constructor, 0, new ClassFile.Bytes());
    dispatch(0, stages.size());
    file.add(0, "run", "(I[J[J)V", 2, 4, dispatch, stages.size() - 1, landings);
    for (int stage = 0; stage < stages.size(); stage++) {
      StageWriter writer = new StageWriter(stages.get(stage), file);
      if (!writer.write("stage" + stage)) {
        return null;
      }
      operations[stage] = writer.operations();
    }
    return file.toBytes();
  }

  /** Halves the stages, since the quick compiler profiles a switch by a pass over all its cases. */
  private void dispatch(int from, int to) {
    if (to - from == 1) {
      dispatch.one(Opcodes.ALOAD).one(2).one(Opcodes.ALOAD).one(3);
      dispatch
          .one(Opcodes.INVOKESTATIC)
          .two(file.ownMethod("stage" + from, StageWriter.TYPE))
          .one(Opcodes.RETURN);
      return;
    }
    int middle = (from + to) / 2;
    int jump = dispatch.one(Opcodes.ILOAD).one(1).one(Opcodes.SIPUSH).two(middle).length();
    dispatch.one(Opcodes.IF_ICMPGE).two(0);
    dispatch(from, middle);
    dispatch.land(jump);
    landings.one(StageWriter.SAME_FRAME).two(dispatch.length() - lastLanding - 1);
    lastLanding = dispatch.length();
    dispatch(middle, to);
  }

  private static @Nullable Stages load(byte[] bytes) {
    try {
      Stages stages = KEPT.get(ByteBuffer.wrap(bytes));
      if (stages == null) {
        stages = define(bytes);
        if (KEPT.size() >= MAX_KEPT) {
          KEPT.clear();
        }
        KEPT.put(ByteBuffer.wrap(bytes), stages);
      }
      return stages;
    } catch (VirtualMachineError exhausted) {
      throw exhausted;
    } catch (ReflectiveOperationException | RuntimeException | Error unavailable) {
      // A native image refuses with an error class of its own. The search goes on without a sweep.
      return null;
    }
  }

  private static Stages define(byte[] bytes) throws ReflectiveOperationException {
    Stages stages =
        MethodHandles.lookup()
            .defineHiddenClass(bytes, true)
            .lookupClass()
            .asSubclass(Stages.class)
            .getDeclaredConstructor()
            .newInstance();
    // The stack is empty, so this only shows that the call arrives.
    stages.run(0, new long[Frames.REGISTERS], new long[0]);
    return stages;
  }
}
