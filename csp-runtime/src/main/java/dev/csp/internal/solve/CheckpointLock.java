package dev.csp.internal.solve;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a second run away from a checkpoint, by a lock on an empty file beside it. The system drops
 * the lock when its process dies, so a file that a crash has left blocks nobody.
 */
final class CheckpointLock implements AutoCloseable {
  /** On Unix, closing any channel to a file drops this process's lock, so none opens it twice. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  /** Another run has the checkpoint. */
  static final class Taken extends IOException {
    private static final long serialVersionUID = 1;

    Taken() {
      super("another run is using it");
    }
  }

  private final Path file;
  private @Nullable FileChannel channel;

  /**
   * Takes the real path of a checkpoint. Where the folder is read-only or the file system has no
   * locks, it holds only within this JVM.
   */
  CheckpointLock(Path checkpoint) throws Taken {
    file = checkpoint.resolveSibling(checkpoint.getFileName() + ".lock");
    if (!HELD.add(file)) {
      throw new Taken();
    }
    try {
      channel = acquire(file);
    } catch (Taken | OverlappingFileLockException taken) {
      HELD.remove(file);
      throw new Taken();
    } catch (IOException cannotLock) {
      channel = null;
    }
  }

  /** A holder marks the file after deleting it, which tells whoever had it open to try again. */
  private static FileChannel acquire(Path file) throws IOException {
    for (boolean isFirstTry = true; ; isFirstTry = false) {
      FileChannel opened =
          FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      try {
        if (opened.tryLock() == null || (opened.size() > 0 && !isFirstTry)) {
          throw new Taken();
        }
        if (opened.size() == 0) {
          return opened;
        }
      } catch (IOException | OverlappingFileLockException failure) {
        opened.close();
        throw failure;
      }
      opened.close();
      if (Files.exists(file) && Files.size(file) > 0) {
        throw new IOException("a file of that name is not a lock");
      }
    }
  }

  @Override
  public void close() {
    try (FileChannel held = channel) {
      if (held != null) {
        Files.deleteIfExists(file);
        held.write(ByteBuffer.allocate(1));
      }
    } catch (IOException leftBehind) {
      // Closing has dropped the lock, and the empty file is in nobody's way.
    } finally {
      HELD.remove(file);
    }
  }
}
