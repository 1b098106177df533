package dev.csp.processor.internal.annotated;

import static java.util.stream.Collectors.joining;

import dev.csp.processor.internal.source.Position;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/** What the compiler shows of the code in a class. This base knows nothing, as under ecj. */
class Bodies {
  private static final int MAX_WRAPPERS = 4;

  final Members members;

  Bodies(Members members) {
    this.members = members;
  }

  /** Looks for javac behind the wrappers that Gradle and IntelliJ put around it. */
  static Bodies of(ProcessingEnvironment environment, Members members, Messages messages) {
    Object candidate = environment;
    for (int depth = 0; depth < MAX_WRAPPERS && candidate != null; depth++) {
      if (candidate.getClass().getName().startsWith("com.sun.tools.javac.")) {
        return JavacBodies.create((ProcessingEnvironment) candidate, members, messages);
      }
      candidate =
          wrappedBy(
              Proxy.isProxyClass(candidate.getClass())
                  ? Proxy.getInvocationHandler(candidate)
                  : candidate);
    }
    return new Bodies(members);
  }

  private static @Nullable Object wrappedBy(Object wrapper) {
    for (Class<?> type = wrapper.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        try {
          if (field.trySetAccessible()
              && field.get(wrapper) instanceof ProcessingEnvironment inner) {
            return inner;
          }
        } catch (IllegalAccessException closed) {
          return null;
        }
      }
    }
    return null;
  }

  /** Reports the mistakes that show only in initialisers and method bodies. */
  void check() {}

  /** All that it can see of the class, for telling it from others. */
  String text() {
    return members.lineage.stream()
        .flatMap(type -> Stream.concat(Stream.of(type), type.getEnclosedElements().stream()))
        .map(element -> element + " " + element.getAnnotationMirrors())
        .sorted()
        .collect(joining("\n"));
  }

  Position position(Element element) {
    return Position.NONE;
  }

  /** The variables that a method may read other than through its parameters. */
  Collection<? extends Element> variablesReadBy(ExecutableElement method) {
    return Members.isStatic(method) ? List.of() : members.variables();
  }

  /**
   * Turns a method into constraints.
   *
   * @throws Untranslatable if that is not possible
   */
  Translation translate(ExecutableElement method, Fields fields) {
    throw new Untranslatable("the compiler does not show its body");
  }
}
