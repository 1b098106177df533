package dev.csp.internal.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes a final class that has only methods, in the last version whose branches need no stack
 * maps.
 */
final class ClassFile {
  static final int STATIC = 0x0008;
  private static final int VERSION = 49;
  private static final int FINAL_SUPER = 0x0030;
  private static final int UTF8 = 1;
  private static final int LONG = 5;
  private static final int CLASS = 7;
  private static final int METHOD = 10;
  private static final int NAME_AND_TYPE = 12;

  /** Room for the arguments of any step. */
  private static final int STACK_SIZE = 20;

  private final Bytes pool = new Bytes();
  private final Map<List<Object>, Integer> numbers = new HashMap<>();
  private final Bytes methods = new Bytes();
  private int poolSize = 1;
  private int methodCount;

  /** Big-endian output. */
  static final class Bytes extends ByteArrayOutputStream {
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

  /** With no handlers or further attributes. */
  void addMethod(int access, String name, String descriptor, int localSlots, Bytes code) {
    Bytes attribute =
        new Bytes()
            .put(2, STACK_SIZE)
            .put(2, localSlots)
            .put(4, code.size())
            .put(code.toByteArray())
            .put(2, 0)
            .put(2, 0);
    methods.put(2, access).put(2, text(name)).put(2, text(descriptor)).put(2, 1);
    methods.put(2, text("Code")).put(4, attribute.size()).put(attribute.toByteArray());
    methodCount++;
  }

  /** Null if the constants are too many. */
  byte @Nullable [] finish(String name, String parent) {
    Bytes rest =
        new Bytes().put(2, FINAL_SUPER).put(2, type(name)).put(2, type(parent)).put(2, 0).put(2, 0);
    rest.put(2, methodCount).put(methods.toByteArray()).put(2, 0);
    return poolSize > Character.MAX_VALUE
        ? null
        : new Bytes()
            .put(4, 0xCAFEBABEL)
            .put(4, VERSION)
            .put(2, poolSize)
            .put(pool.toByteArray())
            .put(rest.toByteArray())
            .toByteArray();
  }

  /** The place of a method in the constant pool. */
  int method(String owner, String name, String descriptor) {
    return reference(METHOD, type(owner), reference(NAME_AND_TYPE, text(name), text(descriptor)));
  }

  int number(long value) {
    return constant(LONG, value, new Bytes().put(Long.BYTES, value));
  }

  private int reference(int tag, int first, int second) {
    return constant(tag, List.of(first, second), new Bytes().put(2, first).put(2, second));
  }

  private int type(String name) {
    return constant(CLASS, name, new Bytes().put(2, text(name.replace('.', '/'))));
  }

  private int text(String text) {
    return constant(UTF8, text, new Bytes().put(2, text.length()).put(text.getBytes(UTF_8)));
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
