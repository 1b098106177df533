package dev.csp.processor.internal.annotated;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.source.Position;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** What the compiler shows of the code in a class. This base knows nothing, as under ecj. */
class Bodies {
  /** Build tools wrap the environment once or twice. The limit ends a chain that loops. */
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

  /** Reports the variables of local and anonymous classes in a class. */
  void checkLocalClasses() {}

  /** What tells the class from others: its source file and those of its superclasses. */
  final String text() {
    StringBuilder text = new StringBuilder();
    try {
      for (TypeElement type : members.lineage) {
        String source = sourceOf(type);
        if (source == null && type.equals(members.type)) {
          return declarations();
        }
        text.append(source == null ? type.getQualifiedName() : source);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString().replace("\r\n", "\n");
  }

  /**
   * The text of the file that a class is compiled from; null if there is none. ecj tells its name.
   */
  @Nullable String sourceOf(TypeElement type) throws IOException {
    try {
      Path file = Path.of(String.valueOf(type.getClass().getMethod("getFileName").invoke(type)));
      return file.toString().endsWith(".java") && Files.isRegularFile(file)
          ? new String(Files.readAllBytes(file), UTF_8)
          : null;
    } catch (ReflectiveOperationException | InvalidPathException anotherCompiler) {
      return null;
    }
  }

  /**
   * The texts that release 0.1.0 took when it did not see the source, which checkpoints may have.
   */
  List<String> formerTexts() {
    return List.of(declarations());
  }

  private String declarations() {
    return members.lineage.stream()
        .flatMap(type -> Stream.concat(Stream.of(type), type.getEnclosedElements().stream()))
        .map(element -> element + " " + element.getAnnotationMirrors())
        .sorted()
        .collect(joining("\n"));
  }

  Position position(Element element) {
    return Position.NONE;
  }

  /** The constraints that a method stands for; null if it is left to the lifter. */
  @Nullable List<Item> compile(ExecutableElement method, Fields fields) {
    return null;
  }
}
