package dev.csp.internal.lift;

import dev.csp.internal.lift.code.Code;
import dev.csp.internal.lift.code.Jdk;
import dev.csp.internal.lift.code.Library;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A method or a constructor, with what a call needs to know about it. */
final class Callee {
  final Executable method;
  final Class<?> owner;
  final String name;

  /** As in {@code Math.abs}. */
  final String title;

  /** With the receiver first, if there is one. */
  final Class<?>[] types;

  final Class<?> result;
  final boolean isStatic;
  final boolean isOfJdk;
  final boolean isStandIn;

  /** What runs when it is called on an instance of a class. */
  final Map<Class<?>, Callee> implementations = new HashMap<>();

  /** The static method that stands in for it, once that has been looked for. */
  @Nullable Callee standIn;

  boolean hasSoughtStandIn;

  @Nullable Code code;
  private boolean isOpen;

  /**
   * The class of the receiver for which the JVM last ran it on plain values, and the epoch then.
   */
  @Nullable Class<?> ranOn;

  int ranIn;

  Callee(Executable method) {
    this.method = method;
    owner = method.getDeclaringClass();
    name = Library.nameOf(method);
    title =
        owner.getName().substring(owner.getName().lastIndexOf('.') + 1).concat(".").concat(name);
    types = Code.argumentTypesOf(method);
    result = Library.resultOf(method);
    isStatic = Modifier.isStatic(method.getModifiers());
    isOfJdk = Jdk.owns(owner);
    isStandIn = StandIns.isOne(owner);
  }

  /** Whether reflection may call it. */
  boolean isOpen(Library library) {
    isOpen = isOpen || library.open(method);
    return isOpen;
  }

  boolean isConstructor() {
    return !(method instanceof Method);
  }

  boolean isAbstract() {
    return Modifier.isAbstract(method.getModifiers());
  }
}
