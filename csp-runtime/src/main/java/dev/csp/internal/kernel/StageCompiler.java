package dev.csp.internal.kernel;

import dev.csp.internal.kernel.ClassFile.Bytes;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Compiles routines to {@link Stages}, and loads them as a hidden class. A stage is a static
 * method, and {@code run} is a switch over them. The latest classes are kept, so that a model that
 * is solved again finds its code compiled.
 */
final class StageCompiler {
  private static final int MAX_KEPT = 32;
  private static final int LDC2_W = 0x14;
  private static final int LLOAD = 0x16;
  private static final int ILOAD_1 = 0x1B;
  private static final int ALOAD_0 = 0x2A;
  private static final int LSTORE = 0x37;
  private static final int IFNE = 0x9A;
  private static final int TABLESWITCH = 0xAA;
  private static final int RETURN = 0xB1;
  private static final int INVOKESPECIAL = 0xB7;
  private static final int INVOKESTATIC = 0xB8;
  private static final int CASE_LENGTH = 6;
  private static final String STAGE_TYPE = "([J[J)V";
  private static final String PARENT = Stages.class.getName();
  private static final String SELF = PARENT + "Compiled";
  private static final Map<List<Routine>, Stages> KEPT = new ConcurrentHashMap<>();

  private final ClassFile file = new ClassFile();
  private final Map<Method, Integer> methods = new HashMap<>();

  private StageCompiler() {}

  /** Null if they do not fit one class. */
  static @Nullable Stages compile(List<Routine> routines) {
    if (KEPT.size() >= MAX_KEPT) {
      KEPT.clear();
    }
    return KEPT.computeIfAbsent(routines, key -> new StageCompiler().load(key));
  }

  private @Nullable Stages load(List<Routine> routines) {
    file.addMethod(
        0,
        "<init>",
        "()V",
        1,
        new Bytes()
            .put(1, ALOAD_0)
            .put(1, INVOKESPECIAL)
            .put(2, file.method(PARENT, "<init>", "()V"))
            .put(1, RETURN));
    file.addMethod(0, "run", "(I[J[J)V", 4, dispatch(routines.size()));
    for (int stage = 0; stage < routines.size(); stage++) {
      Routine routine = routines.get(stage);
      file.addMethod(
          ClassFile.STATIC, "stage" + stage, STAGE_TYPE, slot(routine.localCount()), body(routine));
    }
    byte[] bytes = file.finish(SELF, PARENT);
    try {
      return bytes == null
          ? null
          : MethodHandles.lookup()
              .defineHiddenClass(bytes, true)
              .lookupClass()
              .asSubclass(Stages.class)
              .getDeclaredConstructor()
              .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot load the stages of a search", e);
    }
  }

  private Bytes body(Routine routine) {
    Bytes code = new Bytes();
    routine.before().forEach(call -> put(code, call));
    int start = code.size();
    routine.loop().forEach(call -> put(code, call));
    int jump = start - code.size();
    code.put(1, IFNE).put(2, jump);
    routine.after().forEach(call -> put(code, call));
    return code.put(1, RETURN);
  }

  private void put(Bytes code, Routine.Call call) {
    Method method = call.method();
    if (method.getParameterCount() > call.operands().size()) {
      code.put(1, ALOAD_0 + (method.getDeclaringClass() == Frames.class ? 0 : 1));
    }
    for (Routine.Operand operand : call.operands()) {
      if (operand instanceof Routine.Local local) {
        code.put(1, LLOAD).put(1, slot(local.number()));
      } else if (operand instanceof Routine.Constant constant) {
        code.put(1, LDC2_W).put(2, file.number(constant.value()));
      }
    }
    code.put(1, INVOKESTATIC).put(2, methods.computeIfAbsent(method, this::reference));
    if (call.result() != null) {
      code.put(1, LSTORE).put(1, slot(call.result().number()));
    }
  }

  private int reference(Method method) {
    MethodType type = MethodType.methodType(method.getReturnType(), method.getParameterTypes());
    return file.method(
        method.getDeclaringClass().getName(), method.getName(), type.toMethodDescriptorString());
  }

  /** The two arrays come first. */
  private static int slot(int local) {
    return 2 + 2 * local;
  }

  /** The switch is the second byte, is padded to the fourth, and counts its jumps from itself. */
  private Bytes dispatch(int count) {
    int firstCase = 3 + Integer.BYTES * (3 + count);
    Bytes code =
        new Bytes()
            .put(1, ILOAD_1)
            .put(1, TABLESWITCH)
            .put(2, 0)
            .put(4, firstCase)
            .put(4, 0)
            .put(4, count - 1);
    for (int stage = 0; stage < count; stage++) {
      code.put(4, firstCase + (long) CASE_LENGTH * stage);
    }
    for (int stage = 0; stage < count; stage++) {
      code.put(1, ALOAD_0 + 2)
          .put(1, ALOAD_0 + 3)
          .put(1, INVOKESTATIC)
          .put(2, file.method(SELF, "stage" + stage, STAGE_TYPE))
          .put(1, RETURN);
    }
    return code;
  }
}
