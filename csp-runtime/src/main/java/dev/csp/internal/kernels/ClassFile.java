package dev.csp.internal.kernels;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes the little of the class file format (JVMS, chapter 4) that the stages of a sweep need. ASM
 * would do, but its own classes have a format so old that the JVM can neither archive them nor
 * verify them quickly, and loading them took a fifth of a short search.
 */
final class ClassFile {
  static final int STATIC = 0x0008;

  private static final int MAGIC = 0xCAFEBABE;
  private static final int JAVA_17 = 61;
  private static final int FINAL_SUPER = 0x0030;
  private static final int MAX_CONSTANTS = 0xFFFF;

  // The tags of constants.
  private static final int TEXT = 1;
  private static final int LONG = 5;
  private static final int CLASS = 7;
  private static final int METHOD = 10;
  private static final int NAME_AND_TYPE = 12;

  private final Bytes constants = new Bytes();
  private final Bytes methods = new Bytes();
  private final Map<Object, Integer> places = new HashMap<>();
  private final int self;
  private final int parent;
  private int constantCount = 1;
  private int methodCount;

  /** Numbers with their highest byte first. */
  static final class Bytes {
    private byte[] bytes = new byte[256];
    private int length;

    int length() {
      return length;
    }

    Bytes one(int value) {
      if (length == bytes.length) {
        bytes = Arrays.copyOf(bytes, 2 * length);
      }
      bytes[length++] = (byte) value;
      return this;
    }

    Bytes two(int value) {
      return one(value >> 8).one(value);
    }

    Bytes four(int value) {
      return two(value >> 16).two(value);
    }

    Bytes all(Bytes more) {
      if (length + more.length > bytes.length) {
        bytes = Arrays.copyOf(bytes, 2 * (length + more.length));
      }
      System.arraycopy(more.bytes, 0, bytes, length, more.length);
      length += more.length;
      return this;
    }

    /** Has the jump that starts at a place lead to what is written next. */
    void land(int jump) {
      bytes[jump + 1] = (byte) ((length - jump) >> 8);
      bytes[jump + 2] = (byte) (length - jump);
    }
  }

  /** The names have slashes. */
  ClassFile(String name, String parentName) {
    self = classNamed(name);
    parent = classNamed(parentName);
  }

  /** This and the next three return the place of a constant. */
  int number(long value) {
    Integer place = places.putIfAbsent(value, constantCount);
    if (place != null) {
      return place;
    }
    constants.one(LONG).four((int) (value >> Integer.SIZE)).four((int) value);
    constantCount += 2;
    return constantCount - 2;
  }

  int classNamed(String name) {
    int text = text(name);
    constants.one(CLASS).two(text);
    return constantCount++;
  }

  int ownMethod(String name, String type) {
    return method(self, name, type);
  }

  int parentMethod(String name, String type) {
    return method(parent, name, type);
  }

  /**
   * Adds a method.
   *
   * @param frames the entries of its stack map, of which there are {@code frameCount}
   */
  void add(
      int flags,
      String name,
      String type,
      int stack,
      int locals,
      Bytes code,
      int frameCount,
      Bytes frames) {
    Bytes body = new Bytes().two(stack).two(locals).four(code.length).all(code).two(0);
    body.two(1).two(text("StackMapTable")).four(2 + frames.length).two(frameCount).all(frames);
    methods
        .two(flags)
        .two(text(name))
        .two(text(type))
        .two(1)
        .two(text("Code"))
        .four(body.length)
        .all(body);
    methodCount++;
  }

  /** Null if it has too many constants. */
  byte @Nullable [] toBytes() {
    Bytes file = new Bytes().four(MAGIC).four(JAVA_17).two(constantCount).all(constants);
    file.two(FINAL_SUPER).two(self).two(parent).two(0).two(0).two(methodCount).all(methods).two(0);
    return constantCount > MAX_CONSTANTS ? null : Arrays.copyOf(file.bytes, file.length);
  }

  private int method(int owner, String name, String type) {
    int nameText = text(name);
    int typeText = text(type);
    constants
        .one(NAME_AND_TYPE)
        .two(nameText)
        .two(typeText)
        .one(METHOD)
        .two(owner)
        .two(constantCount);
    constantCount += 2;
    return constantCount - 1;
  }

  /** For ASCII only. */
  private int text(String text) {
    Integer place = places.putIfAbsent(text, constantCount);
    if (place != null) {
      return place;
    }
    constants.one(TEXT).two(text.length());
    for (int at = 0; at < text.length(); at++) {
      constants.one(text.charAt(at));
    }
    return constantCount++;
  }
}
