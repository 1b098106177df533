package dev.csp.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/**
 * {@code api/spark.txt} lists what users may rely on. A line that goes away breaks their programs.
 */
class PublicSurfaceTest {
  @Test
  void signaturesAndFlagsAreThoseListed() throws Exception {
    List<String> surface = new ArrayList<>();
    for (Class<?> type : publicTypes()) {
      surface.add(type.toGenericString());
      Stream.of(type.getMethods())
          .filter(method -> method.getDeclaringClass() == type)
          .map(Method::toGenericString)
          .forEach(surface::add);
      Stream.of(type.getConstructors()).map(Constructor::toGenericString).forEach(surface::add);
      Stream.of(type.getFields()).map(Field::toGenericString).forEach(surface::add);
    }
    CommandLine.Model.CommandSpec.forAnnotatedObject(new Submit(() -> null, null))
        .options()
        .forEach(option -> surface.add("submit " + option.longestName()));

    assertThat(surface)
        .containsExactlyInAnyOrderElementsOf(Files.readAllLines(Path.of("../api/spark.txt")));
  }

  private static List<Class<?>> publicTypes() throws ClassNotFoundException {
    List<Class<?>> types = new ArrayList<>();
    for (String file :
        Path.of("target/classes/dev/csp/spark")
            .toFile()
            .list((folder, name) -> name.endsWith(".class"))) {
      types.add(Class.forName("dev.csp.spark." + file.replace(".class", "")));
    }
    types.removeIf(type -> !Modifier.isPublic(type.getModifiers()));
    return types;
  }
}
