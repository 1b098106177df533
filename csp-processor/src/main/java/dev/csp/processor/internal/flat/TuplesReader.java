package dev.csp.processor.internal.flat;

import dev.csp.internal.constraints.PackedConstraints;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Model;
import dev.csp.processor.internal.model.Variable;
import dev.csp.processor.internal.source.Cursor;
import dev.csp.processor.internal.source.Diagnostics;
import dev.csp.processor.internal.source.Position;
import dev.csp.processor.internal.source.Source;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the number of variables, their ranges, and blocks {@code c(i, j)} of allowed pairs. */
public final class TuplesReader {
  private final Tokens tokens;
  private final Diagnostics diagnostics;
  private final Numbers ranges = new Numbers();
  private final Numbers tables = new Numbers();
  private int count;
  private long lowest = Integer.MAX_VALUE;
  private long highest = Integer.MIN_VALUE;

  /** Where the current block's number of pairs is. */
  private int blockAt = -1;

  private TuplesReader(Cursor cursor, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    tokens = new Tokens(cursor, diagnostics, ",;", true);
  }

  /** Returns null after an error. */
  public static @Nullable Model read(Source source, Diagnostics diagnostics) {
    return source
        .scan(cursor -> new TuplesReader(cursor, diagnostics).read(source.fileName()))
        .orElse(null);
  }

  private Optional<Model> read(String fileName) {
    try {
      tokens.skipLines();
      count = FlatModels.variableCount(tokens);
      for (int variable = 0; variable < count; variable++) {
        range(variable);
      }
    } catch (Tokens.Mistake mistake) {
      return Optional.empty();
    }
    tokens.eachEntry(this::entry);
    Variable array =
        FlatModels.array(
            0, count - 1L, FlatModels.range(Math.min(lowest, highest), highest), Position.NONE);
    List<Item> constraints =
        List.of(ranges.asItem(PackedConstraints.RANGES), tables.asItem(PackedConstraints.TABLES));
    return diagnostics.errorsReported() > 0
        ? Optional.empty()
        : Optional.of(FlatModels.model(fileName, List.of(array), constraints, 1));
  }

  private void range(int variable) {
    tokens.skipLines();
    Position position = tokens.cursor.position();
    if (!Tokens.isDigit(tokens.cursor.peek()) && "+-".indexOf(tokens.cursor.peek()) < 0) {
      throw tokens.expected("'low, high' for variable " + variable + " of " + count);
    }
    int low = tokens.number("the lowest value");
    int high = tokens.number("the highest value");
    if (low > high) {
      diagnostics.warning(
          position, "the domain of x[" + variable + "] is empty, so there is no solution");
    }
    ranges.add(low);
    ranges.add(high);
    lowest = Math.min(lowest, low);
    highest = Math.max(highest, high);
  }

  private void entry() {
    if (tokens.accept('c') || tokens.accept('C')) {
      blockAt = 0;
      tokens.expect('(');
      int first = variable();
      int second = variable();
      tokens.expect(')');
      tables.add(first);
      tables.add(second);
      blockAt = tables.size();
      tables.add(0);
      return;
    }
    if (blockAt < 0) {
      throw tokens.expected("'c(i, j)' after the " + count + " domains");
    }
    int first = tokens.number("a pair of values or 'c(i, j)'");
    int second = tokens.number("the pair's second value");
    if (!tokens.isAtLineEnd()) {
      throw tokens.expected("one pair a line");
    }
    tables.add(first);
    tables.add(second);
    tables.increment(blockAt);
  }

  private int variable() {
    tokens.skipSpaces();
    Position position = tokens.cursor.position();
    int variable = tokens.number("the number of a variable");
    if (variable < 0 || variable >= count) {
      throw tokens.mistake(
          position, "there is no variable " + variable + "; they count from 0 to " + (count - 1));
    }
    return variable;
  }
}
