package dev.csp.processor.internal.flat;

import dev.csp.internal.base.Limits;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.IntegerSet;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Magnitudes;
import dev.csp.processor.internal.model.Model;
import dev.csp.processor.internal.model.Symbol;
import dev.csp.processor.internal.model.Type;
import dev.csp.processor.internal.model.Variable;
import dev.csp.processor.internal.source.Position;
import java.util.Collection;
import java.util.List;

/** The parts that the flat formats make their models of. */
final class FlatModels {
  private FlatModels() {}

  static Variable scalar(String name, IntegerSet domain, Position position) {
    return new Variable(
        new Symbol(name, Symbol.Role.VARIABLE, domain.type(), 0, Magnitudes.INT),
        List.of(),
        domain,
        position);
  }

  /** The array {@code x}. */
  static Variable array(int first, long last, IntegerSet domain, Position position) {
    return new Variable(
        new Symbol("x", Symbol.Role.VARIABLE, domain.type(), 1, Magnitudes.INT),
        List.of(Expr.Literal.of(first), Expr.Literal.of(last)),
        domain,
        position);
  }

  static IntegerSet range(long low, long high) {
    return IntegerSet.range(Expr.Literal.of(low), Expr.Literal.of(high), Type.INTEGER);
  }

  static Model model(
      String source, Collection<Variable> variables, List<Item> constraints, long solutionsWanted) {
    return new Model(
        source, List.of(), List.copyOf(variables), constraints, List.of(), solutionsWanted, null);
  }

  static int variableCount(Tokens tokens) {
    tokens.skipSpaces();
    Position position = tokens.cursor.position();
    int count = tokens.number("the number of variables");
    if (count < 0 || count > Limits.VARIABLES) {
      throw tokens.mistake(
          position, "the number of variables must be from 0 to the limit of 10 million");
    }
    return count;
  }
}
