package dev.csp.processor.internal.flat;

import dev.csp.internal.base.Spelling;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Operator;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.IntegerSet;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Model;
import dev.csp.processor.internal.model.Operations;
import dev.csp.processor.internal.model.Variable;
import dev.csp.processor.internal.source.Cursor;
import dev.csp.processor.internal.source.Diagnostics;
import dev.csp.processor.internal.source.Position;
import dev.csp.processor.internal.source.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code DECL} with ranges, and {@code FORMULA} with clauses of bounds such as {@code x >= y
 * + 3}.
 */
public final class BoundsReader {
  private enum Section {
    NONE,
    DECL,
    FORMULA
  }

  private final Tokens tokens;
  private final Map<String, Variable> variables = new LinkedHashMap<>();
  private final List<Item> clauses = new ArrayList<>();
  private Section section = Section.NONE;

  private BoundsReader(Cursor cursor, Diagnostics diagnostics) {
    tokens = new Tokens(cursor, diagnostics, "", true);
  }

  /** Returns null after an error. */
  public static @Nullable Model read(Source source, Diagnostics diagnostics) {
    Model model =
        source.scan(
            cursor -> new BoundsReader(cursor, diagnostics).read(source.fileName(), diagnostics));
    return diagnostics.errorsReported() > 0 ? null : model;
  }

  private Model read(String fileName, Diagnostics diagnostics) {
    tokens.eachEntry(this::entry);
    if (section != Section.FORMULA && diagnostics.errorsReported() == 0) {
      diagnostics.error(tokens.cursor.position(), "the file ends too early; expected 'FORMULA'");
    }
    return FlatModels.model(fileName, variables.values(), clauses, 1);
  }

  private void entry() {
    if (tokens.accept(';')) {
      return;
    }
    if (section == Section.FORMULA) {
      clause();
      return;
    }
    Position position = tokens.cursor.position();
    String name = tokens.name();
    if (section == Section.NONE) {
      section = Section.DECL;
      if (!name.equalsIgnoreCase("decl")) {
        throw tokens.mistake(position, "expected 'DECL'");
      }
    } else if (name.equals("FORMULA")
        || (name.equalsIgnoreCase("formula") && tokens.isAtLineEnd())) {
      section = Section.FORMULA;
    } else if (name.isEmpty() || Tokens.isDigit(name.charAt(0))) {
      throw tokens.mistake(position, "expected 'name low high;' or 'FORMULA'");
    } else {
      int low = tokens.number("the lowest value");
      tokens.accept(',');
      IntegerSet range = FlatModels.range(low, tokens.number("the highest value"));
      if (variables.putIfAbsent(name, FlatModels.scalar(name, range, position)) != null) {
        throw tokens.mistake(position, "'" + name + "' is already declared");
      }
    }
  }

  /** A clause must end in its semicolon, or a file that is cut off would pass for a whole one. */
  private void clause() {
    Position position = tokens.cursor.position();
    List<Expr> bounds = new ArrayList<>();
    do {
      Expr left = side();
      Operator comparator = comparator();
      bounds.add(Operations.of(comparator, left, side()));
      tokens.skipLines();
    } while (tokens.accept('v') || tokens.accept('V') || tokens.accept('\u2228'));
    if (!tokens.accept(';')) {
      throw tokens.expected("'v' or ';'");
    }
    clauses.add(
        Item.Statement.at(
            position,
            "a clause",
            List.of(new Item.Single(Operations.ofValues(Aggregation.ANY, bounds)))));
  }

  private Operator comparator() {
    if (tokens.accept('\u2265')) {
      return Operator.AT_LEAST;
    }
    if (tokens.accept('\u2264')) {
      return Operator.AT_MOST;
    }
    if (tokens.accept('>')) {
      return tokens.accept('=') ? Operator.AT_LEAST : Operator.GREATER;
    }
    if (tokens.accept('<')) {
      return tokens.accept('=') ? Operator.AT_MOST : Operator.LESS;
    }
    throw tokens.expected("'>=', '<=', '>' or '<'");
  }

  private Expr side() {
    List<Expr> terms = new ArrayList<>(List.of(operand()));
    for (int sign = tokens.skipSpaces(); sign == '+' || sign == '-'; sign = tokens.skipSpaces()) {
      tokens.cursor.advance();
      terms.add(sign == '+' ? operand() : Operations.of(Operator.NEGATE, operand()));
    }
    return Operations.ofValues(Aggregation.SUM, terms);
  }

  private Expr operand() {
    int first = tokens.skipLines();
    if (!Character.isLetter(first) && first != '_') {
      return Expr.Literal.of(tokens.number("a variable or a number"));
    }
    Position position = tokens.cursor.position();
    String name = tokens.name();
    Variable variable = variables.get(name);
    if (variable == null) {
      throw tokens.mistake(
          position, "unknown name '" + name + "'" + Spelling.suggestion(name, variables.keySet()));
    }
    return Expr.Access.of(variable.symbol());
  }
}
