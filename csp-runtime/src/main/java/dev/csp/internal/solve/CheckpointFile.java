package dev.csp.internal.solve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.csp.internal.fd.search.Task;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Fingerprint;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.run.Goal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A journal in a file. A save writes a draft beside it, forces that to the disk and renames it, so
 * the file is always one whole checkpoint. A later save that fails is only a warning, since the
 * search is worth more than its record.
 */
public final class CheckpointFile implements Journal {
  /** A save takes milliseconds, so this costs next to nothing and loses little. */
  public static final Duration DEFAULT_INTERVAL = Duration.ofSeconds(30);

  /** Fills an empty file. */
  public interface Disk {
    void write(Path file, byte[] content) throws IOException;
  }

  private final Path file;
  private final Duration interval;
  private final Definition model;
  private final Parameters parameters;
  private final Consumer<String> warnings;
  private final Disk disk;
  private @Nullable CheckpointText format;
  private @Nullable CheckpointLock lock;
  private long savedAt = System.nanoTime();

  public CheckpointFile(
      Path file,
      Duration interval,
      Definition model,
      Parameters parameters,
      Consumer<String> warnings,
      Disk disk) {
    this.file = file;
    this.interval = interval;
    this.model = model;
    this.parameters = parameters;
    this.warnings = warnings;
    this.disk = disk;
  }

  /**
   * A new file is written at once, so that a bad path does not show only hours later.
   *
   * @throws UncheckedIOException if the file cannot be read or written, is in use, or is no
   *     checkpoint of this search
   */
  @Override
  public @Nullable Snapshot open(Network network, Goal goal) {
    String declarations =
        network.declarations().stream()
            .map(declaration -> declaration.dimensions().toString())
            .collect(joining(";"));
    // The first is the one that is written. Release 0.1.0 knew an object of the data only by its
    // own text.
    List<String> fingerprints =
        Stream.of(parameters.fullText(), parameters.text())
            .distinct()
            .flatMap(
                data ->
                    Stream.concat(
                            Stream.of(model.fingerprint()), model.formerFingerprints().stream())
                        .map(own -> Fingerprint.of(own, data, declarations)))
            .toList();
    format =
        new CheckpointText(
            network, fingerprints, goal, warning -> warnings.accept(file + ": " + warning));
    try {
      lock = new CheckpointLock(target());
      if (Files.exists(file)) {
        return format.read(new String(Files.readAllBytes(file), UTF_8));
      }
      replace(
          format.write(new Snapshot(BigInteger.ZERO, BigInteger.ONE, List.of(Task.ROOT), null)));
      return null;
    } catch (CheckpointText.Refusal refusal) {
      throw new UncheckedIOException(
          file + ": " + refusal.getMessage() + "; it is left as it is", new IOException(refusal));
    } catch (IOException e) {
      throw new UncheckedIOException(
          file + ": cannot use this file as a checkpoint: " + reasonOf(e), e);
    }
  }

  @Override
  public boolean isDue() {
    return Duration.ofNanos(System.nanoTime() - savedAt).compareTo(interval) >= 0;
  }

  @Override
  public boolean save(Snapshot snapshot) {
    try {
      replace(requireNonNull(format).write(snapshot));
    } catch (IOException e) {
      warnings.accept(file + ": cannot save, so the earlier checkpoint stays: " + reasonOf(e));
    }
    savedAt = System.nanoTime();
    return true;
  }

  @Override
  public void close() {
    if (lock != null) {
      lock.close();
      lock = null;
    }
  }

  /** A link stays a link, and all names of one file share its lock. */
  private Path target() throws IOException {
    Path absolute = file.toAbsolutePath();
    return Files.exists(absolute)
        ? absolute.toRealPath()
        : requireNonNull(absolute.getParent()).toRealPath().resolve(absolute.getFileName());
  }

  /** The draft has the checkpoint's permissions before it has any content. */
  private void replace(String text) throws IOException {
    Path target = target();
    Path draft = target.resolveSibling(target.getFileName() + ".saving");
    try {
      Files.deleteIfExists(draft);
      Files.createFile(draft);
      copyAccess(target, draft);
      disk.write(draft, text.getBytes(UTF_8));
      Files.move(
          draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
      Durable.syncFolderOf(target);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void copyAccess(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view == null || !Files.exists(from)) {
      return;
    }
    PosixFileAttributes access = Files.readAttributes(from, PosixFileAttributes.class);
    try {
      view.setPermissions(access.permissions());
      view.setGroup(access.group());
    } catch (FileSystemException notAllowed) {
      // Some file systems have fixed modes, and only a group's members may give a file to it.
    }
  }

  private static String reasonOf(IOException failure) {
    return failure instanceof NoSuchFileException
        ? "its folder does not exist"
        : failure instanceof AccessDeniedException
            ? "no permission"
            : String.valueOf(failure.getMessage());
  }
}
