package dev.csp.maven.internal;

import dev.csp.processor.internal.source.BadInput;
import dev.csp.tools.internal.compile.AnnotatedClass;
import dev.csp.tools.internal.compile.AnnotatedSources;
import java.io.File;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A module of the build that has annotated classes.
 *
 * @param advice what its pom lacks for the build to generate their solvers, or null
 */
record AnnotatedModule(File pom, AnnotatedSources sources, Jdk jdk, @Nullable String advice)
    implements Serializable {
  /**
   * Checks that the build generates the solver of a class, if the class is this module's.
   *
   * @throws BadInput with what to write in the pom
   */
  void requireSolverFor(AnnotatedClass type) {
    if (advice != null && sources.files().contains(new File(type.source().name()))) {
      throw new BadInput(
          pom.toString(),
          "the build never runs the annotation processor, so %s gets no solver; %s"
              .formatted(type.name(), advice));
    }
  }
}
