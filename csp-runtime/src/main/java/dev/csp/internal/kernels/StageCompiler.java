package dev.csp.internal.kernels;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LSTORE;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V1_5;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Compiles routines to {@link Stages}, and loads them as a hidden class. A stage is a static
 * method, and {@code run} is a switch over them. The latest classes are kept, so that a model that
 * is solved again finds its code compiled.
 */
final class StageCompiler {
  /** Each kept class takes memory outside the heap, and a program seldom repeats more models. */
  private static final int MAX_KEPT = 32;

  private static final String STAGE_TYPE = "([J[J)V";
  private static final String PARENT = Type.getInternalName(Stages.class);
  private static final String SELF = PARENT + "Compiled";
  private static final Map<List<Routine>, Stages> KEPT = new ConcurrentHashMap<>();

  /** Room for the arguments of any step. */
  private static final int STACK_SIZE = 20;

  private final ClassWriter file = new ClassWriter(0);

  private StageCompiler() {}

  /** Null if they do not fit one class, or if this JVM cannot define and run it. */
  static @Nullable Stages compile(List<Routine> routines) {
    if (KEPT.size() >= MAX_KEPT) {
      KEPT.clear();
    }
    return KEPT.computeIfAbsent(routines, key -> new StageCompiler().load(key));
  }

  private @Nullable Stages load(List<Routine> routines) {
    try {
      Stages stages =
          MethodHandles.lookup()
              .defineHiddenClass(write(routines), true)
              .lookupClass()
              .asSubclass(Stages.class)
              .getDeclaredConstructor()
              .newInstance();
      // There is no such stage, so this only shows that the call arrives.
      stages.run(-1, new long[0], new long[0]);
      return stages;
    } catch (VirtualMachineError exhausted) {
      throw exhausted;
    } catch (ReflectiveOperationException | RuntimeException | Error unavailable) {
      // A native image refuses with an error class of its own. The search goes on without a sweep.
      return null;
    }
  }

  private byte[] write(List<Routine> routines) throws NoSuchMethodException {
    // The last version of the format whose branches need no stack maps.
    file.visit(V1_5, ACC_FINAL | ACC_SUPER, SELF, null, PARENT, null);
    MethodVisitor constructor = file.visitMethod(0, "<init>", "()V", null, null);
    constructor.visitVarInsn(ALOAD, 0);
    constructor.visitMethodInsn(INVOKESPECIAL, PARENT, "<init>", "()V", false);
    end(constructor, 1);
    addDispatch(routines.size());
    for (int stage = 0; stage < routines.size(); stage++) {
      addStage(stage, routines.get(stage));
    }
    return file.toByteArray();
  }

  private void addStage(int stage, Routine routine) throws NoSuchMethodException {
    MethodVisitor code = file.visitMethod(ACC_STATIC, "stage" + stage, STAGE_TYPE, null, null);
    Label start = new Label();
    put(code, routine.before());
    code.visitLabel(start);
    put(code, routine.loop());
    code.visitJumpInsn(IFNE, start);
    put(code, routine.after());
    end(code, slot(routine.localCount()));
  }

  private static void put(MethodVisitor code, List<Routine.Call> calls)
      throws NoSuchMethodException {
    for (Routine.Call call : calls) {
      put(code, call);
    }
  }

  private static void put(MethodVisitor code, Routine.Call call) throws NoSuchMethodException {
    Method method = call.method();
    if (method.getParameterCount() > call.operands().size()) {
      code.visitVarInsn(ALOAD, method.getDeclaringClass() == Frames.class ? 0 : 1);
    }
    for (Routine.Operand operand : call.operands()) {
      if (operand instanceof Routine.Local local) {
        code.visitVarInsn(LLOAD, slot(local.number()));
      } else if (operand instanceof Routine.Constant constant) {
        code.visitLdcInsn(constant.value());
      }
    }
    code.visitMethodInsn(
        INVOKESTATIC,
        Type.getInternalName(method.getDeclaringClass()),
        method.getName(),
        Type.getMethodDescriptor(method),
        false);
    if (call.result() != null) {
      code.visitVarInsn(LSTORE, slot(call.result().number()));
    }
  }

  private static void end(MethodVisitor code, int localSlots) {
    code.visitInsn(RETURN);
    code.visitMaxs(STACK_SIZE, localSlots);
  }

  /** The two arrays come first. */
  private static int slot(int local) {
    return 2 + 2 * local;
  }

  private void addDispatch(int count) {
    MethodVisitor code = file.visitMethod(0, "run", "(I[J[J)V", null, null);
    Label[] cases = new Label[count];
    Label none = new Label();
    Arrays.setAll(cases, stage -> new Label());
    code.visitVarInsn(ILOAD, 1);
    code.visitTableSwitchInsn(0, count - 1, none, cases);
    for (int stage = 0; stage < count; stage++) {
      code.visitLabel(cases[stage]);
      code.visitVarInsn(ALOAD, 2);
      code.visitVarInsn(ALOAD, 3);
      code.visitMethodInsn(INVOKESTATIC, SELF, "stage" + stage, STAGE_TYPE, false);
      code.visitInsn(RETURN);
    }
    code.visitLabel(none);
    end(code, 4);
  }
}
