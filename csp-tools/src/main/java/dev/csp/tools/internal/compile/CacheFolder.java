package dev.csp.tools.internal.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Compiled models on disk, one file each, behind a checksum. A cache is only ever a shortcut: an
 * entry that is missing, damaged or cannot be written is a miss and never an error.
 */
public final class CacheFolder {
  private static final String SUFFIX = ".compiled";

  /** More models than anybody works on at once, in some tens of megabytes. */
  private static final int MAX_ENTRIES = 1000;

  private final Path folder;

  public CacheFolder(Path folder) {
    this.folder = folder;
  }

  /** The folder that {@code CSP_CACHE} names, or else the platform's place for a user's caches. */
  public static CacheFolder ofUser() {
    return new CacheFolder(UserFolders.ofThisProcess().cache());
  }

  @Nullable CompiledModel find(String key) {
    byte[] wanted = key.getBytes(UTF_8);
    try (InputStream file = new FileInputStream(fileOf(wanted).toFile())) {
      byte[] bytes = file.readAllBytes();
      int length = bytes.length - Long.BYTES;
      if (length < 0 || ByteBuffer.wrap(bytes).getLong(length) != checksum(bytes, length)) {
        return null;
      }
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
      return Arrays.equals(in.readNBytes(in.readInt()), wanted) ? CompiledModel.readFrom(in) : null;
    } catch (IOException miss) {
      return null;
    }
  }

  /** Returns whether the entry was stored. */
  boolean store(String key, CompiledModel model) {
    byte[] whole = key.getBytes(UTF_8);
    try {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      DataOutputStream out = new DataOutputStream(bytes);
      out.writeInt(whole.length);
      out.write(whole);
      model.writeTo(out);
      out.writeLong(checksum(bytes.toByteArray(), bytes.size()));
      create();
      AtomicFiles.write(fileOf(whole), bytes.toByteArray());
      dropOldest();
      return true;
    } catch (IOException | UncheckedIOException unwritable) {
      return false;
    }
  }

  /** An entry holds its whole key, so two keys with one name only take turns in that file. */
  private Path fileOf(byte[] key) {
    return folder.resolve(Long.toHexString(checksum(key, key.length)) + "-" + key.length + SUFFIX);
  }

  /** The entries are code that will run, so the folder is its owner's alone. */
  private void create() throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
      if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
      }
    }
  }

  private void dropOldest() throws IOException {
    File[] entries = folder.toFile().listFiles((parent, name) -> name.endsWith(SUFFIX));
    if (entries == null || entries.length <= MAX_ENTRIES) {
      return;
    }
    SortedMap<Long, File> byAge = new TreeMap<>();
    for (File entry : entries) {
      byAge.put(entry.lastModified(), entry);
    }
    for (File entry : byAge.values().stream().limit(MAX_ENTRIES / 10).toList()) {
      Files.deleteIfExists(entry.toPath());
    }
  }

  private static long checksum(byte[] bytes, int length) {
    CRC32 checksum = new CRC32();

    checksum.update(bytes, 0, length);
    return checksum.getValue();
  }
}
