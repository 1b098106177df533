package dev.csp.tools.internal.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.csp.internal.solve.Durable;
import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A file of results, which can be forced to the disk before a checkpoint counts on it. */
final class OutputFile extends BufferedWriter {
  private final Path file;
  private final FileOutputStream stream;

  private OutputFile(Path file, FileOutputStream stream) {
    super(new OutputStreamWriter(stream, UTF_8));
    this.file = file;
    this.stream = stream;
  }

  /** With {@code appends}, what the file holds stays. */
  static OutputFile open(Path file, boolean appends) throws IOException {
    if (!Files.exists(file) || Files.isRegularFile(file) || Files.isDirectory(file)) {
      // This names the reason of a failure, which the stream's constructor does not.
      Files.newOutputStream(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND).close();
    }
    if (appends && Files.isRegularFile(file)) {
      endLastLine(file);
    }
    return new OutputFile(file, new FileOutputStream(file.toFile(), appends));
  }

  /** A crash can leave half a line, which must not run into the next solution. */
  private static void endLastLine(Path file) throws IOException {
    try (RandomAccessFile text = new RandomAccessFile(file.toFile(), "rw")) {
      if (text.length() > 0) {
        text.seek(text.length() - 1);
        if (text.read() != '\n') {
          text.write('\n');
        }
      }
    }
  }

  /** A pipe or a device has no disk to be forced to. */
  void force() throws IOException {
    flush();
    if (Files.isRegularFile(file)) {
      stream.getFD().sync();
      Durable.syncFolderOf(file);
    }
  }
}
