package dev.csp.benchmarks;

import dev.csp.processor.internal.source.Decoding;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the tables of numbers in a model file, so that a peer gets the same data. */
record ModelText(String text) {
  static ModelText read(Path file) {
    return new ModelText(Decoding.read(file).text());
  }

  int[][] table(String name) {
    Matcher table = Pattern.compile(name + "\\[[^]]*]\\s*=([^;]*);").matcher(text);
    if (!table.find()) {
      throw new IllegalArgumentException("the model has no table " + name);
    }
    return rows(table.group(1), "\\[([-0-9, ]+)]");
  }

  /** The numbers in the first group of each match. */
  static int[][] rows(String text, String pattern) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(
            row ->
                Stream.of(row.group(1).split(",", 0))
                    .mapToInt(cell -> Integer.parseInt(cell.strip()))
                    .toArray())
        .toArray(int[][]::new);
  }
}
