package dev.csp.internal.solve;

import static java.util.Objects.requireNonNull;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Writing that outlasts a power cut. */
public final class Durable {
  private Durable() {}

  /** Writes a file that exists, and forces it to the disk. */
  public static void write(Path file, byte[] content) throws IOException {
    // A stream, unlike a channel, is not closed by the interrupt that a last save follows.
    try (FileOutputStream out = new FileOutputStream(file.toFile())) {
      out.write(content);
      out.getFD().sync();
    }
  }

  /** Forces a file's name to the disk, after it was made or renamed. */
  public static void syncFolderOf(Path file) {
    Path folder = requireNonNull(file.toAbsolutePath().getParent());
    boolean wasInterrupted = Thread.interrupted();
    try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
      channel.force(true);
    } catch (IOException unsupported) {
      // Windows and some network file systems cannot sync a folder.
    } finally {
      if (wasInterrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
