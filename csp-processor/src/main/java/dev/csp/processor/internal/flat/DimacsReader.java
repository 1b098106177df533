package dev.csp.processor.internal.flat;

import dev.csp.internal.base.Limits;
import dev.csp.internal.constraints.PackedConstraints;
import dev.csp.processor.internal.model.IntegerSet;
import dev.csp.processor.internal.model.Model;
import dev.csp.processor.internal.model.Type;
import dev.csp.processor.internal.model.Variable;
import dev.csp.processor.internal.source.Cursor;
import dev.csp.processor.internal.source.Diagnostics;
import dev.csp.processor.internal.source.Position;
import dev.csp.processor.internal.source.Source;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads a formula in DIMACS CNF. Its variables are the array {@code x}, from 1. */
public final class DimacsReader {
  private final Tokens tokens;
  private final Diagnostics diagnostics;
  private final Numbers literals = new Numbers();
  private int variableCount = -1;
  private int promised;
  private int clauseCount;
  private boolean isInClause;
  private boolean hasEnded;

  private DimacsReader(Cursor cursor, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    tokens = new Tokens(cursor, diagnostics, "", false);
  }

  /** Returns null after an error. */
  public static @Nullable Model read(Source source, Diagnostics diagnostics) {
    Model model =
        source.scan(cursor -> new DimacsReader(cursor, diagnostics).read(source.fileName()));
    return diagnostics.errorsReported() > 0 ? null : model;
  }

  private Model read(String fileName) {
    tokens.eachEntry(this::entry);
    Position end = tokens.cursor.position();
    if (isInClause) {
      diagnostics.warning(end, "the last clause has no 0 after it; is the file cut off?");
      endClause();
    }
    if (diagnostics.errorsReported() == 0 && (variableCount < 0 || clauseCount < promised)) {
      diagnostics.error(
          end,
          "the file ends too early; "
              + (variableCount < 0
                  ? "expected 'p cnf VARIABLES CLAUSES'"
                  : "it has " + clauseCount + " of its " + promised + " clauses"));
    } else if (clauseCount > promised && variableCount >= 0) {
      diagnostics.warning(
          end, "the file has " + clauseCount + " clauses, but its first line says " + promised);
    }
    Variable array =
        FlatModels.array(1, variableCount, IntegerSet.allOf(Type.BOOLEAN), Position.NONE);
    return FlatModels.model(
        fileName, List.of(array), List.of(literals.asItem(PackedConstraints.CLAUSES)), 1);
  }

  private void entry() {
    int first = Character.toLowerCase(tokens.cursor.peek());
    hasEnded |= first == '%';
    if (first == 'c' || hasEnded) {
      tokens.skipRestOfLine();
    } else if (variableCount < 0) {
      header();
    } else {
      literal();
    }
  }

  /** Without a header, nothing after it can be judged. */
  private void header() {
    hasEnded = true;
    Position position = tokens.cursor.position();
    if (!tokens.word().equalsIgnoreCase("p")) {
      throw tokens.mistake(
          position, "the header is missing; expected 'p cnf VARIABLES CLAUSES' before the clauses");
    }
    String kind = tokens.word().toLowerCase(Locale.ROOT);
    if (!kind.equals("cnf")) {
      throw tokens.mistake(position, otherKind(kind) + "; expected 'p cnf VARIABLES CLAUSES'");
    }
    variableCount = FlatModels.variableCount(tokens);
    promised = tokens.number("the number of clauses");
    if (promised > Limits.CONSTRAINTS) {
      throw tokens.mistake(position, Limits.tooManyConstraints().getMessage());
    }
    hasEnded = false;
  }

  private static String otherKind(String kind) {
    return switch (kind) {
      case "edge", "edges", "col", "sp", "max", "min", "tw" ->
          "this is a DIMACS graph, which is data and not a model";
      case "wcnf" -> "this is a weighted formula for MaxSAT, which is not read";
      default -> "this DIMACS file is not a formula in CNF";
    };
  }

  private void literal() {
    int column = tokens.cursor.column();
    int literal = tokens.number("a literal");
    if (Math.abs((long) literal) > variableCount) {
      throw tokens.mistake(
          new Position(tokens.cursor.line(), column),
          "there is no variable "
              + Math.abs((long) literal)
              + "; the first line says "
              + variableCount);
    }
    if (literal == 0) {
      endClause();
    } else {
      literals.add(literal);
      isInClause = true;
    }
  }

  private void endClause() {
    literals.add(0);
    clauseCount++;
    isInClause = false;
  }
}
