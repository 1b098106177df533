package dev.csp.tools.internal.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.csp.processor.internal.CheckedModel;
import dev.csp.processor.internal.emit.SolverClass;
import dev.csp.processor.internal.source.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;

/** The source file of a generated solver, in a source root. */
public record SolverFile(Path root, String packageName, String className) {
  /** How long generating may spend on running a model's loops to look for faults. */
  public static final Duration DRY_RUN_TIME = Duration.ofSeconds(5);

  public Path path() {
    return root.resolve(packageName.replace('.', '/')).resolve(className + ".java");
  }

  /**
   * Writes the file, unless it has this content already.
   *
   * @return whether it was written
   * @throws BadInput if it cannot be, or if a file that was not generated is in its place
   */
  public boolean write(CheckedModel model) {
    Path file = path();
    byte[] content = model.generate(packageName, className).getBytes(UTF_8);
    try {
      if (Files.exists(file) && Arrays.equals(Files.readAllBytes(file), content)) {
        return false;
      }
      if (Files.exists(file) && !isGenerated(file)) {
        throw new BadInput(
            file.toString(),
            "this file was not generated, so it is not replaced; move it or rename the model");
      }
      Files.createDirectories(file.toAbsolutePath().getParent());
      AtomicFiles.write(file, content);
      return true;
    } catch (IOException e) {
      throw BadInput.unwritable(file.toString(), e);
    }
  }

  public static boolean isGenerated(Path file) throws IOException {
    byte[] marker = SolverClass.MARKER.getBytes(UTF_8);
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(marker.length), marker);
    }
  }
}
