package dev.csp.processor.internal.emit;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.LongStream;

/** Writes the string literals that {@link Packed} reads. */
final class PackedCode {
  /** Leaves room for the indentation in a line of 100 characters. */
  private static final int LINE_LENGTH = 80;

  /** A string constant holds at most 65,535 bytes, and a character may take three. */
  private static final int ASCII_PER_CHUNK = 60_000;

  private PackedCode() {}

  static Code numbers(List<Long> values) {
    return pack(values.iterator(), ASCII_PER_CHUNK);
  }

  static Code numbers(LongStream values) {
    return pack(values.iterator(), ASCII_PER_CHUNK);
  }

  /** No word holds white space. */
  static Code words(List<String> words) {
    return pack(words.iterator(), ASCII_PER_CHUNK / 6);
  }

  static Code digits(BigInteger value) {
    return words(List.of(value.toString().split("(?<=\\G.{" + LINE_LENGTH + "})", 0)));
  }

  /** Text blocks, since javac parses a long chain of {@code +} by recursion. */
  private static Code pack(Iterator<?> items, int chunkLength) {
    List<Code> chunks = new ArrayList<>();
    do {
      StringBuilder chunk = new StringBuilder();
      for (int lineStart = 0; items.hasNext() && chunk.length() < chunkLength; ) {
        boolean isFull = chunk.length() - lineStart > LINE_LENGTH;
        lineStart = isFull ? chunk.length() : lineStart;
        chunk.append(chunk.isEmpty() ? "" : isFull ? "\n" : " ").append(items.next());
      }
      String text = chunk.toString();
      chunks.add(
          text.contains("\n")
              ? Code.of("\"\"\"\n$L\"\"\"", text.replace("\\", "\\\\").replace("\"", "\\\""))
              : Code.of("$S", text));
    } while (items.hasNext());
    return Code.join(chunks, ",\n");
  }
}
