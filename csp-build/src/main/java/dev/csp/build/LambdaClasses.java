package dev.csp.build;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.H_INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.H_INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Gives each lambda in a folder of classes a class file of its own. The JVM would otherwise link
 * each one through method handles at its first use, which takes several times as long as loading a
 * class, and a solve uses some hundreds of them once.
 *
 * <p>A lambda's class is a nestmate of the class that holds its body, so no access changes. Running
 * this again changes nothing.
 */
public final class LambdaClasses {
  private static final String MARK = "$$Lambda";
  private static final String SUFFIX = ".class";
  private static final Type OBJECT = Type.getType(Object.class);
  private static final List<Type> PRIMITIVES =
      Stream.of("Z", "C", "B", "S", "I", "J", "F", "D").map(Type::getType).toList();
  private static final List<String> BOXES =
      Stream.of("Boolean", "Character", "Byte", "Short", "Integer", "Long", "Float", "Double")
          .map("java/lang/"::concat)
          .toList();

  private final Path folder;
  private final Map<String, ClassNode> classes = new TreeMap<>();
  private final Map<String, ClassNode> changed = new TreeMap<>();

  private LambdaClasses(Path folder) {
    this.folder = folder;
  }

  /** Takes the folder, and then the packages, as paths, whose classes must stay as they are. */
  public static void main(String[] arguments) throws IOException {
    new LambdaClasses(Path.of(arguments[0]))
        .rewrite(List.of(arguments).subList(1, arguments.length));
  }

  private void rewrite(List<String> spared) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(each -> each.toString().endsWith(SUFFIX)).toList()) {
        ClassNode node = new ClassNode();
        new ClassReader(Files.readAllBytes(file)).accept(node, 0);
        classes.put(node.name, node);
      }
    }
    for (ClassNode node : classes.values()) {
      if (isOrphan(node)) {
        Files.delete(folder.resolve(node.name + SUFFIX));
      }
    }
    for (ClassNode node : classes.values()) {
      if (spared.stream().noneMatch(node.name::startsWith)) {
        replaceLambdasOf(node);
      }
    }
    for (ClassNode node : changed.values()) {
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      node.accept(writer);
      Files.write(folder.resolve(node.name + SUFFIX), writer.toByteArray());
    }
  }

  /** Whether it is a lambda's class whose source has been compiled again, or is gone. */
  private boolean isOrphan(ClassNode node) {
    if (!node.name.contains(MARK)) {
      return false;
    }
    ClassNode nest = classes.get(node.nestHostClass);
    return nest == null || nest.nestMembers == null || !nest.nestMembers.contains(node.name);
  }

  private void replaceLambdasOf(ClassNode holder) {
    ClassNode nest =
        holder.nestHostClass == null ? holder : requireNonNull(classes.get(holder.nestHostClass));
    int count = 0;
    for (MethodNode method : holder.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        // A serializable lambda has another bootstrap method, and stays.
        if (instruction instanceof InvokeDynamicInsnNode site
            && site.bsm.getName().equals("metafactory")) {
          ClassNode lambda = classOf(site, holder.name + MARK + count++, nest);
          method.instructions.set(
              site, new MethodInsnNode(INVOKESTATIC, lambda.name, "of$", site.desc));
          nest.visitNestMember(lambda.name);
          Stream.of(lambda, holder, nest).forEach(each -> changed.put(each.name, each));
        }
      }
    }
  }

  private static ClassNode classOf(InvokeDynamicInsnNode site, String name, ClassNode nest) {
    ClassNode lambda = new ClassNode();
    lambda.visit(
        nest.version,
        ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC,
        name,
        null,
        OBJECT.getInternalName(),
        new String[] {Type.getReturnType(site.desc).getInternalName()});
    lambda.visitNestHost(nest.name);
    Type[] captured = Type.getArgumentTypes(site.desc);
    Method constructor = new Method("<init>", Type.VOID_TYPE, captured);
    addConstructor(lambda, constructor);
    addFactory(lambda, site, constructor);
    addCall(lambda, site);
    return lambda;
  }

  private static void addConstructor(ClassNode lambda, Method constructor) {
    GeneratorAdapter code = new GeneratorAdapter(ACC_PRIVATE, constructor, null, null, lambda);
    code.loadThis();
    code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
    Type[] captured = constructor.getArgumentTypes();
    for (int i = 0; i < captured.length; i++) {
      lambda.visitField(
          ACC_PRIVATE | ACC_FINAL, fieldOf(i), captured[i].getDescriptor(), null, null);
      code.loadThis();
      code.loadArg(i);
      code.putField(Type.getObjectType(lambda.name), fieldOf(i), captured[i]);
    }
    code.returnValue();
  }

  /** As with the JVM's own classes, a lambda that captures nothing has one instance. */
  private static void addFactory(ClassNode lambda, InvokeDynamicInsnNode site, Method constructor) {
    Type self = Type.getObjectType(lambda.name);
    Method factory = new Method("of$", site.desc);
    boolean isConstant = constructor.getArgumentTypes().length == 0;
    GeneratorAdapter code =
        new GeneratorAdapter(
            ACC_STATIC,
            isConstant ? Method.getMethod("void <clinit>()") : factory,
            null,
            null,
            lambda);
    code.newInstance(self);
    code.dup();
    code.loadArgs();
    code.invokeConstructor(self, constructor);
    if (isConstant) {
      lambda.visitField(
          ACC_PRIVATE | ACC_STATIC | ACC_FINAL, "INSTANCE", self.getDescriptor(), null, null);
      code.putStatic(self, "INSTANCE", self);
      code.returnValue();
      code = new GeneratorAdapter(ACC_STATIC, factory, null, null, lambda);
      code.getStatic(self, "INSTANCE", self);
    }
    code.returnValue();
  }

  /** The interface's method, which hands the captured values and its own arguments to the body. */
  private static void addCall(ClassNode lambda, InvokeDynamicInsnNode site) {
    Type erased = (Type) site.bsmArgs[0];
    Handle body = (Handle) site.bsmArgs[1];
    Type instantiated = (Type) site.bsmArgs[2];
    Type owner = Type.getObjectType(body.getOwner());
    GeneratorAdapter code =
        new GeneratorAdapter(
            ACC_PUBLIC, new Method(site.name, erased.getDescriptor()), null, null, lambda);
    List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(body.getDesc())));
    boolean constructs = body.getTag() == H_NEWINVOKESPECIAL;
    if (constructs) {
      code.newInstance(owner);
      code.dup();
    } else if (body.getTag() != H_INVOKESTATIC) {
      wanted.add(0, owner);
    }
    Type[] captured = Type.getArgumentTypes(site.desc);
    for (int i = 0; i < captured.length; i++) {
      code.loadThis();
      code.getField(Type.getObjectType(lambda.name), fieldOf(i), captured[i]);
    }
    for (int i = 0; i < erased.getArgumentCount(); i++) {
      code.loadArg(i);
      convert(code, erased.getArgumentTypes()[i], instantiated.getArgumentTypes()[i]);
      convert(code, instantiated.getArgumentTypes()[i], wanted.get(captured.length + i));
    }
    code.visitMethodInsn(
        opcodeOf(body), body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
    if (erased.getReturnType().getSort() != Type.VOID) {
      convert(
          code,
          constructs ? owner : Type.getReturnType(body.getDesc()),
          instantiated.getReturnType());
    }
    code.returnValue();
  }

  /** A nestmate calls a private method as it would a virtual one. */
  private static int opcodeOf(Handle body) {
    return switch (body.getTag()) {
      case H_INVOKESTATIC -> INVOKESTATIC;
      case H_NEWINVOKESPECIAL -> INVOKESPECIAL;
      case H_INVOKEINTERFACE -> INVOKEINTERFACE;
      case H_INVOKESPECIAL -> body.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL;
      default -> INVOKEVIRTUAL;
    };
  }

  /** Widens, boxes, unboxes or casts the value on the stack. */
  private static void convert(GeneratorAdapter code, Type from, Type to) {
    if (from.equals(to)) {
      return;
    }
    if (PRIMITIVES.contains(from) && PRIMITIVES.contains(to)) {
      code.cast(from, to);
    } else if (PRIMITIVES.contains(from)) {
      code.valueOf(from);
    } else if (PRIMITIVES.contains(to)) {
      int box = BOXES.indexOf(from.getInternalName());
      Type unboxed = box < 0 ? to : PRIMITIVES.get(box);
      code.unbox(unboxed);
      code.cast(unboxed, to);
    } else {
      code.checkCast(to);
    }
  }

  private static String fieldOf(int captured) {
    return "captured" + captured;
  }
}
