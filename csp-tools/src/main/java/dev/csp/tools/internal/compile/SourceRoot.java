package dev.csp.tools.internal.compile;

import dev.csp.processor.internal.source.BadInput;
import java.io.File;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.file.Path;

/** A folder of Java sources, and the name of their encoding. */
public record SourceRoot(File folder, String encoding) implements Serializable {
  Charset charset() {
    try {
      return Charset.forName(encoding);
    } catch (IllegalArgumentException unknown) {
      throw new BadInput(folder.toString(), "Java knows no encoding '" + encoding + "'");
    }
  }

  public boolean contains(Path file) {
    return file.startsWith(folder.toPath());
  }
}
