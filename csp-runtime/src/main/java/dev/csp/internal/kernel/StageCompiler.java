package dev.csp.internal.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Writes the class file of some {@link Stages}, and loads it as a hidden class. A stage is a static
 * method without a branch, and {@code run} is a switch over them. The latest classes are kept, so
 * that a model that is solved again finds its code compiled.
 */
final class StageCompiler {
  private static final int MAX_KEPT = 32;

  /** The last version whose branches need no stack maps. */
  private static final int CLASS_VERSION = 49;

  private static final int STATIC = 0x0008;
  private static final int FINAL_SUPER = 0x0030;
  private static final int UTF8 = 1;
  private static final int LONG = 5;
  private static final int CLASS = 7;
  private static final int METHOD = 10;
  private static final int NAME_AND_TYPE = 12;
  private static final int LDC2_W = 0x14;
  private static final int ILOAD_1 = 0x1B;
  private static final int ALOAD_0 = 0x2A;
  private static final int TABLESWITCH = 0xAA;
  private static final int LRETURN = 0xAD;
  private static final int RETURN = 0xB1;
  private static final int INVOKESPECIAL = 0xB7;
  private static final int INVOKESTATIC = 0xB8;
  private static final int CASE_LENGTH = 6;
  private static final String STAGE_TYPE = "([J[J)J";
  private static final String PARENT = Stages.class.getName().replace('.', '/');
  private static final String STEPS = Steps.class.getName().replace('.', '/');
  private static final String SELF = PARENT + "Compiled";
  private static final Map<List<List<Script.Call>>, Stages> KEPT = new ConcurrentHashMap<>();

  private final Bytes pool = new Bytes();
  private final Map<List<Object>, Integer> numbers = new HashMap<>();
  private final Bytes methods = new Bytes();
  private int poolSize = 1;

  /** Big-endian output. */
  private static final class Bytes extends ByteArrayOutputStream {
    Bytes put(int length, long value) {
      for (int shift = 8 * (length - 1); shift >= 0; shift -= 8) {
        write((int) (value >> shift));
      }
      return this;
    }

    Bytes put(byte[] bytes) {
      writeBytes(bytes);
      return this;
    }
  }

  private StageCompiler() {}

  static Stages compile(List<List<Script.Call>> stages) {
    if (KEPT.size() >= MAX_KEPT) {
      KEPT.clear();
    }
    return KEPT.computeIfAbsent(stages, key -> load(new StageCompiler().classFile(key)));
  }

  private static Stages load(byte[] classFile) {
    try {
      return MethodHandles.lookup()
          .defineHiddenClass(classFile, true)
          .lookupClass()
          .asSubclass(Stages.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot load the stages of a search", e);
    }
  }

  private byte[] classFile(List<List<Script.Call>> stages) {
    addMethod(
        0,
        "<init>",
        "()V",
        new Bytes()
            .put(1, ALOAD_0)
            .put(1, INVOKESPECIAL)
            .put(2, method(PARENT, "<init>", "()V"))
            .put(1, RETURN));
    addMethod(0, "run", "(I[J[J)J", dispatch(stages.size()));
    for (int stage = 0; stage < stages.size(); stage++) {
      addMethod(STATIC, "stage" + stage, STAGE_TYPE, body(stages.get(stage)));
    }
    Bytes rest =
        new Bytes().put(2, FINAL_SUPER).put(2, type(SELF)).put(2, type(PARENT)).put(2, 0).put(2, 0);
    rest.put(2, stages.size() + 2).put(methods.toByteArray()).put(2, 0);
    return new Bytes()
        .put(4, 0xCAFEBABEL)
        .put(4, CLASS_VERSION)
        .put(2, poolSize)
        .put(pool.toByteArray())
        .put(rest.toByteArray())
        .toByteArray();
  }

  private Bytes body(List<Script.Call> calls) {
    Bytes code = new Bytes().put(1, LDC2_W).put(2, number(-1));
    for (Script.Call call : calls) {
      code.put(1, ALOAD_0).put(1, ALOAD_0 + 1);
      call.arguments().forEach(argument -> code.put(1, LDC2_W).put(2, number(argument)));
      code.put(1, INVOKESTATIC)
          .put(
              2, method(STEPS, call.name(), "(J[J[J" + "J".repeat(call.arguments().size()) + ")J"));
    }
    return code.put(1, LRETURN);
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
          .put(2, method(SELF, "stage" + stage, STAGE_TYPE))
          .put(1, LRETURN);
    }
    return code;
  }

  /**
   * With room for the arguments of any step on its stack, and no handlers or further attributes.
   */
  private void addMethod(int access, String name, String descriptor, Bytes code) {
    Bytes attribute =
        new Bytes()
            .put(2, 20)
            .put(2, 4)
            .put(4, code.size())
            .put(code.toByteArray())
            .put(2, 0)
            .put(2, 0);
    methods.put(2, access).put(2, text(name)).put(2, text(descriptor)).put(2, 1);
    methods.put(2, text("Code")).put(4, attribute.size()).put(attribute.toByteArray());
  }

  private int method(String owner, String name, String descriptor) {
    return reference(METHOD, type(owner), reference(NAME_AND_TYPE, text(name), text(descriptor)));
  }

  private int reference(int tag, int first, int second) {
    return constant(tag, List.of(first, second), new Bytes().put(2, first).put(2, second));
  }

  private int type(String name) {
    return constant(CLASS, name, new Bytes().put(2, text(name)));
  }

  private int text(String text) {
    return constant(UTF8, text, new Bytes().put(2, text.length()).put(text.getBytes(UTF_8)));
  }

  private int number(long value) {
    return constant(LONG, value, new Bytes().put(Long.BYTES, value));
  }

  private int constant(int tag, Object key, Bytes content) {
    return numbers.computeIfAbsent(
        List.of(tag, key),
        absent -> {
          int number = poolSize;
          pool.put(1, tag).put(content.toByteArray());
          poolSize += tag == LONG ? 2 : 1;
          return number;
        });
  }
}
