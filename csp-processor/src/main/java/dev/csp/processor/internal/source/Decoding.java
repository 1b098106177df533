package dev.csp.processor.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Turns files, as people save them, into text: UTF-8, UTF-16 or Windows-1252, with any line ends.
 */
public final class Decoding {
  private static final int MAX_BYTES = 256 << 20;
  private static final int SNIFFED_BYTES = 4096;

  private Decoding() {}

  /**
   * Reads a file.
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
      return read(name, in);
    } catch (NoSuchFileException e) {
      throw new BadInput(name, "there is no such file");
    } catch (AccessDeniedException e) {
      throw new BadInput(name, "no permission to read the file");
    } catch (IOException e) {
      throw new BadInput(name, "cannot read the file: " + e.getMessage());
    }
  }

  public static Source read(String name, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    requireSize(name, bytes.length);
    String text = decode(bytes);
    if (text.indexOf('\0') >= 0) {
      throw new BadInput(name, "this is a binary file, not text");
    }
    text = text.startsWith("\uFEFF") ? text.substring(1) : text;
    return new Source(name, text.replace("\r\n", "\n").replace('\r', '\n'));
  }

  private static void requireSize(String name, long bytes) {
    if (bytes > MAX_BYTES) {
      throw new BadInput(name, "the file is larger than the limit of 256 MB");
    }
  }

  private static String decode(byte[] bytes) {
    Charset wide = utf16(bytes);
    if (wide != null) {
      return new String(bytes, wide);
    }
    String text = new String(bytes, StandardCharsets.UTF_8);
    boolean valid =
        text.indexOf('\uFFFD') < 0 || Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes);
    return valid ? text : new String(bytes, Charset.forName("windows-1252"));
  }

  /** UTF-16 shows in its byte-order mark, or in the zero half of most characters. */
  private static @Nullable Charset utf16(byte[] bytes) {
    if (bytes.length < 2) {
      return null;
    }
    int mark = (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    int length = Math.min(bytes.length, SNIFFED_BYTES);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (mark == 0xFFFE || (mark != 0xFEFF && zeros[1] > length / 4)) {
      return StandardCharsets.UTF_16LE;
    }
    return mark == 0xFEFF || zeros[0] > length / 4 ? StandardCharsets.UTF_16BE : null;
  }
}
