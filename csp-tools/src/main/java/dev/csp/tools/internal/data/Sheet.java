package dev.csp.tools.internal.data;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import dev.csp.processor.internal.source.Position;
import dev.csp.processor.internal.source.Source;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The cells of a CSV file. Its rows count as a spreadsheet's do, the empty ones included. */
final class Sheet {
  /** So many lines show the separator, and hold any title and the header. */
  static final int HEAD_ROWS = 30;

  /**
   * Most cells repeat an earlier one, and sharing their strings halves the memory. A power of two.
   */
  private static final int SHARED_TEXTS = 1 << 14;

  /** At a tie the earlier wins, since it is less likely to be text. */
  private static final String SEPARATORS = "\t;,";

  private final Source source;
  private final String text;
  private final char separator;
  private final List<String[]> rows = new ArrayList<>();

  private Sheet(Source source, String text) {
    this.source = source;
    this.text = text;
    separator = separatorOf(text);
  }

  static Sheet read(Source source, String text) {
    Sheet sheet = new Sheet(source, text);
    CsvFactory factory = CsvFactory.builder().enable(CsvParser.Feature.TRIM_SPACES).build();
    try (JsonParser parser = factory.createParser(new StringReader(text))) {
      parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(sheet.separator));
      sheet.fill(parser);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (sheet.filledRows(0).length == 0) {
      throw Place.whole(source).error("the file is empty");
    }
    return sheet;
  }

  private static char separatorOf(String text) {
    if (text.matches("(?is)\"?sep=.\"?[,;\t ]*\n.*")) {
      return text.charAt(text.indexOf('=') + 1);
    }
    List<String> lines =
        text.lines()
            .filter(line -> !line.isBlank())
            .limit(HEAD_ROWS)
            .map(line -> line.replaceAll("\"[^\"]*\"", ""))
            .toList();
    char best = ',';
    long most = 0;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      char candidate = SEPARATORS.charAt(i);
      long count = lines.stream().filter(line -> line.indexOf(candidate) >= 0).count();
      boolean reachesTheEnd =
          count > 0
              && lines.subList(Math.max(0, lines.size() - 2), lines.size()).stream()
                  .allMatch(line -> line.indexOf(candidate) >= 0);
      if (count > most && (2 * count > lines.size() || reachesTheEnd)) {
        best = candidate;
        most = count;
      }
    }
    return best;
  }

  private void fill(JsonParser parser) throws IOException {
    String[] shared = new String[SHARED_TEXTS];
    List<String> cells = new ArrayList<>();
    try {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token == JsonToken.END_ARRAY) {
          rows.add(withoutDecoration(cells));
          cells.clear();
        } else if (token.isScalarValue()) {
          String cell = Cells.read(parser.getText());
          int slot = cell.hashCode() & (SHARED_TEXTS - 1);
          shared[slot] = cell.equals(shared[slot]) ? shared[slot] : cell;
          cells.add(shared[slot]);
        }
      }
    } catch (JsonProcessingException e) {
      boolean isOpen = String.valueOf(e.getOriginalMessage()).contains("closing quote");
      throw new Place.InSheet(this, -1, rows.size(), cells.size())
          .error(
              isOpen
                  ? "a quote is not closed"
                  : "a cell goes on after its closing quote; a quote inside quotes is written twice");
    }
  }

  /**
   * A row without the empty cells at its end. One that names the separator, or is the fence of a
   * chat's code block, is empty.
   */
  private String[] withoutDecoration(List<String> cells) {
    int length = cells.size();
    while (length > 0 && cells.get(length - 1).isEmpty()) {
      length--;
    }
    boolean isDecoration =
        length == 1
            && (cells.get(0).startsWith("```")
                || (rows.isEmpty() && cells.get(0).matches("(?i)sep=.?")));
    String[] row = new String[isDecoration ? 0 : length];
    for (int i = 0; i < row.length; i++) {
      row[i] = cells.get(i);
    }
    return row;
  }

  Source source() {
    return source;
  }

  /** The numbers of the rows that are not empty, from one on. */
  int[] filledRows(int from) {
    return IntStream.range(from, rows.size()).filter(row -> width(row) > 0).toArray();
  }

  /** The number of a row's cells, up to the last that is not empty. */
  int width(int row) {
    return rows.get(row).length;
  }

  String text(int row, int column) {
    return column < width(row) ? rows.get(row)[column] : "";
  }

  List<String> texts(int row) {
    return List.of(rows.get(row));
  }

  /** Takes the row that names the columns, or -1. */
  Node.Scalar cell(int header, int row, int column) {
    Node.Form form = separator == ',' ? Node.Form.CELL : Node.Form.CELL_WITH_DECIMAL_COMMA;
    return new Node.Scalar(form, text(row, column), new Place.InSheet(this, header, row, column));
  }

  /**
   * Where a cell starts, or where its row ends if that is shorter. Only a message needs it, so it
   * is found anew.
   */
  Position positionOf(int row, int column) {
    int line = 1;
    int lineStart = 0;
    int rowsPassed = 0;
    int cellsPassed = 0;
    boolean inQuotes = false;
    boolean mayOpenQuotes = true;
    int at = 0;
    for (; at < text.length() && (rowsPassed < row || cellsPassed < column); at++) {
      char c = text.charAt(at);
      if (c == '\n' && !inQuotes && rowsPassed++ == row) {
        break;
      } else if (c == '\n') {
        line++;
        lineStart = at + 1;
      }
      cellsPassed += (c == separator && !inQuotes && rowsPassed == row) ? 1 : 0;
      inQuotes ^= c == '"' && mayOpenQuotes;
      mayOpenQuotes =
          inQuotes || c == separator || c == '\n' || (mayOpenQuotes && (c == ' ' || c == '"'));
    }
    return new Position(line, text.codePointCount(lineStart, at) + 1);
  }
}
