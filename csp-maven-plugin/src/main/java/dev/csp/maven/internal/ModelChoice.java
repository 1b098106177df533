package dev.csp.maven.internal;

import dev.csp.processor.internal.source.Spelling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.jspecify.annotations.Nullable;

/** Finds the models that {@code -Dcsp.model} means. */
final class ModelChoice {
  private ModelChoice() {}

  /**
   * The file with this path, or else the models with this name, or with no name all of them.
   *
   * @throws MojoFailureException if that is none
   */
  static List<Path> of(@Nullable String wanted, Path workingFolder, List<Path> sourceFolders)
      throws IOException, MojoFailureException {
    if (wanted != null && Files.isRegularFile(workingFolder.resolve(wanted))) {
      return List.of(workingFolder.resolve(wanted));
    }
    List<ModelFile> all = new ArrayList<>();
    for (Path folder : sourceFolders) {
      all.addAll(ModelFile.under(folder));
    }
    List<Path> chosen =
        all.stream()
            .filter(model -> wanted == null || model.isCalled(wanted))
            .map(ModelFile::path)
            .toList();
    if (!chosen.isEmpty()) {
      return chosen;
    }
    if (wanted == null) {
      throw new MojoFailureException(
          "there is no model in " + sourceFolders.get(0) + "; name a file with -Dcsp.model=FILE");
    }
    throw new MojoFailureException(
        "there is no file and no model named '"
            + wanted
            + "'"
            + Spelling.suggestion(wanted, all.stream().map(ModelFile::name).toList()));
  }
}
