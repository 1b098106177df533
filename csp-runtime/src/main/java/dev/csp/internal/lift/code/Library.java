package dev.csp.internal.lift.code;

import dev.csp.internal.lift.term.Unliftable;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodNode;

/** Finds the classes, members and code that bytecode names. Not for several threads. */
public final class Library {
  /** The place of the major version in a class file. */
  private static final int VERSION_OFFSET = 6;

  private final Predicate<AccessibleObject> opener;
  private final Map<Class<?>, ClassReader> readers = new HashMap<>();
  private final Map<Executable, Code> codes = new HashMap<>();
  private final Map<Class<?>, Map<String, List<Executable>>> declared = new HashMap<>();
  private final Map<Class<?>, Map<Method, Method>> implementations = new HashMap<>();

  /** The opener makes a member accessible with the rights of the model's module. */
  public Library(Predicate<AccessibleObject> opener) {
    this.opener = opener;
  }

  /** Whether reflection may use a member. */
  public boolean open(AccessibleObject member) {
    return member.trySetAccessible() || opener.test(member);
  }

  /** Why a member cannot be used, and what helps. */
  public static Unliftable closed(Member member) {
    Class<?> owner = member.getDeclaringClass();
    return new Unliftable(
        Jdk.owns(owner)
            ? "it needs the inside of a " + owner.getName()
            : "%s.%s is closed to the solver; add 'opens %s to dev.csp.runtime;' to the module %s"
                .formatted(
                    owner.getSimpleName(),
                    member.getName(),
                    owner.getPackageName(),
                    owner.getModule().getName()));
  }

  /** The class with an internal name or an array's descriptor, as code in a class sees it. */
  public static Class<?> load(String name, Class<?> from) {
    boolean isOurs = name.startsWith("dev/csp/internal/lift/");
    try {
      return Class.forName(
          name.replace('/', '.'), false, (isOurs ? Library.class : from).getClassLoader());
    } catch (ClassNotFoundException missing) {
      throw new Unliftable("the class " + name.replace('/', '.') + " is missing");
    }
  }

  public static Class<?> load(Type type, Class<?> from) {
    return switch (type.getSort()) {
      case Type.OBJECT, Type.ARRAY -> load(type.getInternalName(), from);
      default -> MethodType.fromMethodDescriptorString("()" + type, null).returnType();
    };
  }

  public static Field field(Class<?> owner, String name) {
    Field field = findField(owner, name);
    if (field == null) {
      throw new Unliftable("the field " + owner.getName() + "." + name + " is hidden");
    }
    return field;
  }

  private static @Nullable Field findField(@Nullable Class<?> owner, String name) {
    if (owner == null) {
      return null;
    }
    for (Field field : owner.getDeclaredFields()) {
      if (field.getName().equals(name)) {
        return field;
      }
    }
    for (Class<?> parent : owner.getInterfaces()) {
      Field inherited = findField(parent, name);
      if (inherited != null) {
        return inherited;
      }
    }
    return findField(owner.getSuperclass(), name);
  }

  /** The method or constructor that an instruction names. */
  public Executable method(Class<?> owner, String name, String descriptor) {
    for (Class<?> type : ancestors(owner.isArray() ? Object.class : owner)) {
      for (Executable candidate : declaredIn(type, name)) {
        if (descriptorOf(candidate).equals(descriptor)) {
          return candidate;
        }
      }
    }
    throw new Unliftable("it calls " + owner.getName() + "." + name + ", which has no plain code");
  }

  /** The method that runs when one is called on an instance of a class. It may be abstract. */
  public Method implementation(Class<?> type, Method called) {
    if (Modifier.isPrivate(called.getModifiers()) || called.getDeclaringClass() == type) {
      return called;
    }
    Map<Method, Method> known = implementations.computeIfAbsent(type, key -> new HashMap<>());
    Method found = known.get(called);
    if (found == null) {
      found = findImplementation(type, called);
      known.put(called, found);
    }
    return found;
  }

  private Method findImplementation(Class<?> type, Method called) {
    String descriptor = descriptorOf(called);
    Method best = null;
    for (Class<?> owner : ancestors(type)) {
      for (Executable candidate : declaredIn(owner, called.getName())) {
        if (descriptorOf(candidate).equals(descriptor) && overrides(candidate, called)) {
          if (!owner.isInterface()) {
            return (Method) candidate;
          }
          boolean isCloser = best == null || best.getDeclaringClass().isAssignableFrom(owner);
          best = isCloser && ((Method) candidate).isDefault() ? (Method) candidate : best;
        }
      }
    }
    return best == null ? called : best;
  }

  private static boolean overrides(Executable candidate, Method called) {
    boolean isShared = (called.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
    return (candidate.getModifiers() & (Modifier.PRIVATE | Modifier.STATIC)) == 0
        && (isShared
            || candidate
                .getDeclaringClass()
                .getPackageName()
                .equals(called.getDeclaringClass().getPackageName()));
  }

  /** A class, its superclasses, and then all their interfaces. */
  public static List<Class<?>> ancestors(Class<?> type) {
    List<Class<?>> all = new ArrayList<>();
    for (Class<?> next = type; next != null; next = next.getSuperclass()) {
      all.add(next);
    }
    for (int i = 0; i < all.size(); i++) {
      for (Class<?> parent : all.get(i).getInterfaces()) {
        if (!all.contains(parent)) {
          all.add(parent);
        }
      }
    }
    if (type.isInterface()) {
      all.add(Object.class);
    }
    return all;
  }

  /** The methods of a class with a name; {@code <init>} gives its constructors. */
  public List<Executable> declaredIn(Class<?> type, String name) {
    Map<String, List<Executable>> byName = declared.get(type);
    if (byName == null) {
      byName = new HashMap<>();
      for (Method method : type.getDeclaredMethods()) {
        List<Executable> named = byName.get(method.getName());
        if (named == null) {
          named = new ArrayList<>();
          byName.put(method.getName(), named);
        }
        named.add(method);
      }
      byName.put("<init>", List.of(type.getDeclaredConstructors()));
      declared.put(type, byName);
    }
    return byName.getOrDefault(name, List.of());
  }

  public static String nameOf(Executable method) {
    return method instanceof Method ? method.getName() : "<init>";
  }

  public static Class<?> resultOf(Executable method) {
    return method instanceof Method plain ? plain.getReturnType() : void.class;
  }

  private static String descriptorOf(Executable method) {
    return method instanceof Method plain
        ? Type.getMethodDescriptor(plain)
        : Type.getConstructorDescriptor((Constructor<?>) method);
  }

  /**
   * A method's code, ready to run.
   *
   * @throws Unliftable if it has none that can be read
   */
  public Code code(Executable method) {
    Code code = codes.get(method);
    if (code == null) {
      code = new Code(method, read(method));
      codes.put(method, code);
    }
    return code;
  }

  /** A method's instructions as the compiler wrote them. */
  public MethodNode read(Executable method) {
    String name = nameOf(method);
    String descriptor = descriptorOf(method);
    MethodNode node = new MethodNode(method.getModifiers(), name, descriptor, null, null);
    ClassVisitor finder =
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public @Nullable MethodVisitor visitMethod(
              int access, String found, String type, String signature, String[] exceptions) {
            return found.equals(name) && type.equals(descriptor) ? node : null;
          }
        };
    Class<?> owner = method.getDeclaringClass();
    try {
      readerOf(owner).accept(finder, ClassReader.SKIP_FRAMES);
    } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
      throw unreadable(owner);
    }
    if (node.instructions.size() == 0) {
      throw new Unliftable(
          "it calls " + owner.getSimpleName() + "." + name + "() on unknown values");
    }
    return node;
  }

  private ClassReader readerOf(Class<?> type) {
    ClassReader reader = readers.get(type);
    if (reader == null) {
      String file = "/" + type.getName().replace('.', '/') + ".class";
      try (InputStream in = type.isHidden() ? null : type.getResourceAsStream(file)) {
        if (in == null) {
          throw unreadable(type);
        }
        byte[] bytes = in.readAllBytes();
        // ASM refuses a version that it does not know, though later ones seldom add to the format.
        bytes[VERSION_OFFSET] = 0;
        bytes[VERSION_OFFSET + 1] = Opcodes.V17;
        reader = new ClassReader(bytes);
      } catch (IOException e) {
        throw unreadable(type);
      }
      readers.put(type, reader);
    }
    return reader;
  }

  private static Unliftable unreadable(Class<?> type) {
    return new Unliftable(
        type.isHidden()
            ? "it uses a lambda that was made outside it, and that may read variables"
            : "the class file of " + type.getName() + " cannot be read");
  }
}
