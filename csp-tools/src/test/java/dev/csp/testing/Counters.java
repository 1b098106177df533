package dev.csp.testing;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Counts the calls of chosen methods, so that the solver itself needs no counters. */
public final class Counters {
  private static final Map<String, LongAdder> CALLS = new ConcurrentHashMap<>();

  private Counters() {}

  /** Rewritten methods call this with their class's name and their own. */
  public static void count(String method) {
    CALLS.computeIfAbsent(method, key -> new LongAdder()).increment();
  }

  public static long callsOf(String method) {
    return CALLS.getOrDefault(method, new LongAdder()).sum();
  }

  /** The bytes of a class in which those of some methods that it has count their calls. */
  public static byte[] addTo(String className, byte[] bytes, Set<String> methods) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    new ClassReader(bytes)
        .accept(
            new ClassVisitor(Opcodes.ASM9, writer) {
              @Override
              public MethodVisitor visitMethod(
                  int access,
                  String name,
                  String descriptor,
                  String signature,
                  String[] exceptions) {
                MethodVisitor code =
                    super.visitMethod(access, name, descriptor, signature, exceptions);
                return methods.contains(className + "." + name)
                    ? counting(code, className + "." + name)
                    : code;
              }
            },
            0);
    return writer.toByteArray();
  }

  private static MethodVisitor counting(MethodVisitor code, String method) {
    return new MethodVisitor(Opcodes.ASM9, code) {
      @Override
      public void visitCode() {
        super.visitCode();
        visitLdcInsn(method);
        visitMethodInsn(
            Opcodes.INVOKESTATIC,
            Counters.class.getName().replace('.', '/'),
            "count",
            "(Ljava/lang/String;)V",
            false);
      }
    };
  }
}
