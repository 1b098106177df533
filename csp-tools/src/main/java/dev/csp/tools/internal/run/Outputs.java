package dev.csp.tools.internal.run;

import dev.csp.processor.internal.source.BadInput;
import dev.csp.processor.internal.source.Source;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Opens the files that a command writes, and never one that it has read. */
final class Outputs {
  interface Writing<T> {
    T to(Writer out) throws IOException;
  }

  private final List<Path> inputs;
  private final Streams streams;

  Outputs(Source model, List<Path> dataFiles, Streams streams) {
    this.streams = streams;
    inputs = new ArrayList<>(dataFiles);
    if (!model.name().startsWith("<")) {
      inputs.add(Path.of(model.name()));
    }
  }

  /** Refuses a file before a long run is spent on it, and makes its folder. */
  void check(@Nullable Path file) {
    if (file == null) {
      return;
    }
    try {
      for (Path input : inputs) {
        if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
          throw new BadInput(file.toString(), "the output would replace this input");
        }
      }
      Path folder = file.toAbsolutePath().getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      throw BadInput.unwritable(file.toString(), e);
    }
  }

  /** Writes to a file, or with none to the standard output. */
  <T> T write(@Nullable Path file, Writing<T> writing) throws IOException {
    return write(file, false, writing);
  }

  /** With {@code appends}, what the file holds stays. */
  <T> T write(@Nullable Path file, boolean appends, Writing<T> writing) throws IOException {
    if (file == null) {
      T result = writing.to(streams.out());
      streams.out().flush();
      return result;
    }
    check(file);
    try (Writer out = OutputFile.open(file, appends)) {
      return writing.to(out);
    } catch (IOException e) {
      throw BadInput.unwritable(file.toString(), e);
    }
  }
}
