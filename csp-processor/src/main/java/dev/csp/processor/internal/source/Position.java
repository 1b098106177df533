package dev.csp.processor.internal.source;

/** A place in a source. Lines and columns count from 1, and a column counts code points. */
public record Position(int line, int column) implements Comparable<Position> {
  /** For what has no one place. */
  public static final Position NONE = new Position(0, 0);

  @Override
  public int compareTo(Position other) {
    return line != other.line
        ? Integer.compare(line, other.line)
        : Integer.compare(column, other.column);
  }
}
