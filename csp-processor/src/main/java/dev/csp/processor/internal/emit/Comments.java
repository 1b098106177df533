package dev.csp.processor.internal.emit;

import java.util.HexFormat;

/** Keeps a model's text from being anything but text in a Java source. */
final class Comments {
  private Comments() {}

  /** For a line comment, where even a backslash could start an escaped line break. */
  static String line(String text) {
    return text.replaceAll("[\\\\\\p{Cntrl}\\u0085\\u2028\\u2029]", "?");
  }

  static String javadoc(String text) {
    return "{@code "
        + line(text).replace("*/", "* /").replace('@', '?').replace('{', '(').replace('}', ')')
        + "}";
  }

  /** The source in ASCII, so that it means the same whatever encoding a compiler assumes. */
  static String escapeNonAscii(String source) {
    StringBuilder ascii = new StringBuilder(source.length());
    for (int i = 0; i < source.length(); i++) {
      char c = source.charAt(i);
      if (c < 128) {
        ascii.append(c);
      } else {
        ascii.append("\\u").append(HexFormat.of().toHexDigits(c));
      }
    }
    return ascii.toString();
  }
}
