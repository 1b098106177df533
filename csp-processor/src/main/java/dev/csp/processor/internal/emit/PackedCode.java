package dev.csp.processor.internal.emit;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes the string literals that {@link Packed} reads. */
final class PackedCode {
  private static final int LINE_LENGTH = 80;

  /** A string constant holds at most 65,535 bytes. */
  private static final int LINES_PER_CHUNK = 100;

  private PackedCode() {}

  static Code numbers(List<Long> values) {
    return words(values);
  }

  /** No item holds white space, a quote or a backslash. */
  static Code words(List<?> values) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    for (Object value : values) {
      if (line.length() > LINE_LENGTH) {
        lines.add(line.toString());
        line.setLength(0);
      }
      line.append(value).append(' ');
    }
    lines.add(line.toString());
    return chunks(lines);
  }

  static Code digits(BigInteger value) {
    return chunks(List.of(value.toString().split("(?<=\\G.{" + LINE_LENGTH + "})", 0)));
  }

  /** Text blocks, since javac parses a long chain of {@code +} by recursion. */
  private static Code chunks(List<String> lines) {
    if (lines.size() == 1) {
      return Code.of("$S", lines.get(0).strip());
    }
    List<Code> chunks = new ArrayList<>();
    for (int from = 0; from < lines.size(); from += LINES_PER_CHUNK) {
      List<String> part = lines.subList(from, Math.min(lines.size(), from + LINES_PER_CHUNK));
      chunks.add(
          Code.of(
              "\"\"\"\n$L\"\"\"",
              part.stream().map(String::strip).collect(Collectors.joining("\n"))));
    }
    return Code.join(chunks, ",\n");
  }
}
