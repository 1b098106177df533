package dev.csp.tools.internal.compile;

import dev.csp.processor.internal.source.BadInput;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import javax.annotation.processing.Processor;

/**
 * The annotation processors that a build runs beside ours, such as Lombok.
 *
 * @param names their classes; none for all that the path declares
 */
public record OtherProcessors(List<File> path, List<String> names) implements Serializable {
  public static final OtherProcessors NONE = new OtherProcessors(List.of(), List.of());

  /** New instances, since a processor serves one compilation only. */
  List<Processor> create() throws IOException {
    ClassLoader loader = AnnotatedSources.loaderOf(path, ClassLoader.getSystemClassLoader());
    try {
      if (names.isEmpty()) {
        return ServiceLoader.load(Processor.class, loader).stream()
            .filter(provider -> !isOurs(provider.type().getName()))
            .map(ServiceLoader.Provider::get)
            .toList();
      }
      List<Processor> named = new ArrayList<>();
      for (String name : names.stream().filter(each -> !isOurs(each)).toList()) {
        named.add(
            loader.loadClass(name).asSubclass(Processor.class).getConstructor().newInstance());
      }
      return named;
    } catch (ReflectiveOperationException | ServiceConfigurationError | LinkageError e) {
      throw new BadInput("javac", "cannot load an annotation processor of the project: " + e);
    }
  }

  public static boolean isOurs(String processorClass) {
    return processorClass.startsWith("dev.csp.");
  }
}
