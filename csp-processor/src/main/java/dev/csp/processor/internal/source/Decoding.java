package dev.csp.processor.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Tells how a file was saved: as UTF-8, UTF-16 or Windows-1252, and gzipped or not. Every input
 * comes through here.
 */
public final class Decoding {
  /** The text, its tokens and its tree take many times this in memory. */
  private static final int MAX_BYTES = 256 << 20;

  /** Enough to tell an encoding, or a file that is no text, by its start. */
  private static final int SNIFFED_BYTES = 4096;

  /** Large enough that the calls to read do not show in a profile. */
  private static final int PIECE_BYTES = 1 << 16;

  /** A larger file is read from the disk each time, and not held. */
  private static final int MAX_HELD_BYTES = 1 << 22;

  private Decoding() {}

  private interface Bytes {
    InputStream open() throws IOException;
  }

  /**
   * Opens a file.
   *
   * @throws BadInput if it cannot be read, is too large, or is not text
   */
  public static Source read(Path file) {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw new BadInput(name, "this is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      requireSize(name, Files.size(file));
      return Files.size(file) <= MAX_HELD_BYTES
          ? read(name, in)
          : decode(name, () -> Files.newInputStream(file));
    } catch (NoSuchFileException e) {
      throw new BadInput(name, "there is no such file");
    } catch (AccessDeniedException e) {
      throw new BadInput(name, "no permission to read the file");
    } catch (IOException e) {
      throw new BadInput(name, "cannot read the file: " + e.getMessage());
    }
  }

  /** Reads a stream to its end. It is held in pieces, so that it never takes twice its size. */
  public static Source read(String name, InputStream in) throws IOException {
    List<byte[]> pieces = new ArrayList<>();
    long size = 0;
    for (byte[] piece = piece(in); piece.length > 0; piece = piece(in)) {
      pieces.add(piece);
      size += piece.length;
      requireSize(name, size);
    }
    return decode(
        name,
        () ->
            new SequenceInputStream(
                Collections.enumeration(pieces.stream().map(ByteArrayInputStream::new).toList())) {
              /**
               * Before Java 23, gzip reads a further member only if this says that there is more.
               */
              @Override
              public int available() {
                return 1;
              }
            });
  }

  private static byte[] piece(InputStream in) throws IOException {
    byte[] piece = new byte[PIECE_BYTES];
    return Arrays.copyOf(piece, in.readNBytes(piece, 0, piece.length));
  }

  private static void requireSize(String name, long bytes) {
    if (bytes > MAX_BYTES) {
      throw new BadInput(name, "the file is larger than the limit of 256 MB");
    }
  }

  private static Source decode(String name, Bytes bytes) throws IOException {
    Compression compression = Compression.of(startOf(bytes));
    if (compression != null && compression != Compression.GZIP) {
      throw new BadInput(
          name,
          "this file is packed with "
              + compression.name().toLowerCase(Locale.ROOT)
              + "; unpack it, or use gzip");
    }
    return decodeText(name, compression == null ? bytes : unpacked(name, bytes));
  }

  /** The file is read through once, so that damage shows before any of it counts as a model. */
  private static Bytes unpacked(String name, Bytes packed) throws IOException {
    try (InputStream raw = packed.open();
        InputStream in = new GZIPInputStream(raw, PIECE_BYTES)) {
      byte[] piece = new byte[PIECE_BYTES];
      long size = 0;
      for (int length = 0; length >= 0; length = in.read(piece)) {
        size += length;
        requireSize(name, size);
      }
    } catch (EOFException cutOff) {
      throw new BadInput(name, "this gzip file is cut off");
    } catch (ZipException damaged) {
      throw new BadInput(name, "this gzip file is damaged");
    }
    return () -> new GZIPInputStream(packed.open(), PIECE_BYTES);
  }

  private static byte[] startOf(Bytes bytes) throws IOException {
    try (InputStream in = bytes.open()) {
      return in.readNBytes(SNIFFED_BYTES);
    }
  }

  private static Source decodeText(String name, Bytes bytes) throws IOException {
    byte[] start = startOf(bytes);
    Charset wide = utf16(start);
    Charset charset =
        wide != null
            ? wide
            : (isAscii(bytes) || isUtf8(bytes)) ? UTF_8 : Charset.forName("windows-1252");
    if (new String(start, charset).chars().anyMatch(c -> c < '\b')) {
      throw new BadInput(name, "this is a binary file, not text");
    }
    return new Source(name, () -> new InputStreamReader(bytes.open(), charset));
  }

  /** A fresh JVM finds this out far sooner than it decodes. */
  private static boolean isAscii(Bytes bytes) throws IOException {
    try (InputStream in = bytes.open()) {
      byte[] piece = new byte[PIECE_BYTES];
      int bits = 0;
      for (int length = 0; length >= 0 && bits >= 0; length = in.read(piece)) {
        for (int i = 0; i < length; i++) {
          bits |= piece[i];
        }
      }
      return bits >= 0;
    }
  }

  private static boolean isUtf8(Bytes bytes) throws IOException {
    try (Reader strict = new InputStreamReader(bytes.open(), UTF_8.newDecoder())) {
      strict.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException other) {
      return false;
    }
  }

  /** UTF-16 shows in its byte-order mark, or in the zero half of most characters. */
  private static @Nullable Charset utf16(byte[] start) {
    if (start.length < 2) {
      return null;
    }
    int mark = (start[0] & 0xFF) << 8 | (start[1] & 0xFF);
    int[] zeros = new int[2];
    for (int i = 0; i < start.length; i++) {
      zeros[i % 2] += start[i] == 0 ? 1 : 0;
    }
    if (mark == 0xFFFE || (mark != 0xFEFF && zeros[1] > start.length / 4)) {
      return StandardCharsets.UTF_16LE;
    }
    return (mark == 0xFEFF || zeros[0] > start.length / 4) ? StandardCharsets.UTF_16BE : null;
  }
}
