package dev.csp.maven.internal;

import dev.csp.internal.base.Spelling;
import dev.csp.tools.internal.compile.AnnotatedClass;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The models that {@code -Dcsp.model} means: the file with this path, or else the models with this
 * name, or with no name all of them.
 *
 * @param fileNames those of all model files, for a suggestion
 */
record ModelChoice(
    @Nullable String wanted, List<File> files, List<String> fileNames, File sourceFolder)
    implements Serializable {

  static ModelChoice of(@Nullable String wanted, Path workingFolder, List<Path> sourceFolders)
      throws IOException {
    File first = sourceFolders.get(0).toFile();
    if (wanted != null && Files.isRegularFile(workingFolder.resolve(wanted))) {
      return new ModelChoice(
          wanted, List.of(workingFolder.resolve(wanted).toFile()), List.of(), first);
    }
    List<ModelFile> files = new ArrayList<>();
    for (Path folder : sourceFolders) {
      files.addAll(ModelFile.under(folder));
    }
    return new ModelChoice(
        wanted,
        files.stream()
            .filter(model -> wanted == null || model.isCalled(wanted))
            .map(model -> model.path().toFile())
            .toList(),
        files.stream().map(ModelFile::name).toList(),
        first);
  }

  /** Whether it takes a run of javac to know all that is meant. */
  boolean mayMeanClasses() {
    return wanted == null || files.isEmpty();
  }

  /**
   * The classes that are meant.
   *
   * @throws Refusal if there is none, and no file either
   */
  List<AnnotatedClass> among(List<AnnotatedClass> classes) throws Refusal {
    List<AnnotatedClass> meant =
        classes.stream().filter(type -> wanted == null || type.isCalled(wanted)).toList();
    if (!meant.isEmpty() || !files.isEmpty()) {
      return meant;
    }
    if (wanted == null) {
      throw new Refusal(
          "there is no model in " + sourceFolder + "; name a file with -Dcsp.model=FILE");
    }
    List<String> known =
        Stream.concat(
                fileNames.stream(),
                classes.stream().map(type -> type.name().replaceFirst(".*\\.", "")))
            .toList();
    throw new Refusal(
        "there is no file and no model named '"
            + wanted
            + "'"
            + Spelling.suggestion(wanted, known));
  }
}
