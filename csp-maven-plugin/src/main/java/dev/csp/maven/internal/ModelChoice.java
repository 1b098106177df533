package dev.csp.maven.internal;

import dev.csp.processor.internal.source.Spelling;
import dev.csp.tools.internal.compile.AnnotatedClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.jspecify.annotations.Nullable;

/** The models that {@code -Dcsp.model} means. */
record ModelChoice(List<Path> files, List<AnnotatedClass> classes) {
  /** Finds the annotated classes, which takes a run of javac. */
  interface Classes {
    List<AnnotatedClass> find() throws IOException, MojoFailureException;
  }

  /**
   * The file with this path, or else the models with this name, or with no name all of them.
   *
   * @throws MojoFailureException if that is none
   */
  static ModelChoice of(
      @Nullable String wanted, Path workingFolder, List<Path> sourceFolders, Classes annotated)
      throws IOException, MojoFailureException {
    if (wanted != null && Files.isRegularFile(workingFolder.resolve(wanted))) {
      return new ModelChoice(List.of(workingFolder.resolve(wanted)), List.of());
    }
    List<ModelFile> files = new ArrayList<>();
    for (Path folder : sourceFolders) {
      files.addAll(ModelFile.under(folder));
    }
    List<Path> named =
        files.stream()
            .filter(model -> wanted == null || model.isCalled(wanted))
            .map(ModelFile::path)
            .toList();
    List<AnnotatedClass> classes =
        (wanted == null || named.isEmpty()) ? annotated.find() : List.of();
    ModelChoice choice =
        new ModelChoice(
            named,
            classes.stream().filter(type -> wanted == null || type.isCalled(wanted)).toList());
    if (choice.size() > 0) {
      return choice;
    }
    if (wanted == null) {
      throw new MojoFailureException(
          "there is no model in " + sourceFolders.get(0) + "; name a file with -Dcsp.model=FILE");
    }
    List<String> known =
        Stream.concat(
                files.stream().map(ModelFile::name),
                classes.stream().map(type -> type.name().replaceFirst(".*\\.", "")))
            .toList();
    throw new MojoFailureException(
        "there is no file and no model named '"
            + wanted
            + "'"
            + Spelling.suggestion(wanted, known));
  }

  int size() {
    return files.size() + classes.size();
  }
}
