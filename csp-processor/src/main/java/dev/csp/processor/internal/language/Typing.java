package dev.csp.processor.internal.language;

import dev.csp.internal.base.PowerTooLarge;
import dev.csp.internal.model.Operator;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.Guards;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Operations;
import dev.csp.processor.internal.model.Type;
import dev.csp.processor.internal.source.Diagnostics;
import dev.csp.processor.internal.syntax.Parsing;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;

/** The rules on what may stand where. Each reports its error and gives something to go on with. */
final class Typing {
  /** Stands for a value whose error has been reported. */
  static final Expr INVALID = new Expr.Literal(BigInteger.ONE, Type.UNKNOWN);

  private final Diagnostics diagnostics;
  private int invalidUses;
  private final Set<String> ordered = new HashSet<>();

  Typing(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** Grows whenever something has an error, or uses something that has one. */
  int faults() {
    return diagnostics.errorsReported() + invalidUses;
  }

  Expr invalid() {
    invalidUses++;
    return INVALID;
  }

  Expr error(Token at, String message) {
    diagnostics.error(Parsing.start(at), message);
    return INVALID;
  }

  Expr error(ParserRuleContext at, String message) {
    return error(at.getStart(), message);
  }

  void warn(ParserRuleContext at, String message) {
    diagnostics.warning(Parsing.start(at.getStart()), message);
  }

  /** Notes that the model depends on the order of a type's values. */
  void noteOrder(Type type) {
    ordered.add(type.name());
  }

  /** The same for the types that a list runs over. */
  void noteOrderOfList(List<Item> items) {
    for (Item item : items) {
      if (item instanceof Item.Loop loop) {
        noteOrder(loop.variable().type());
        noteOrderOfList(loop.body());
      } else if (item instanceof Item.Slice slice) {
        for (int i = 0; i < slice.array().rank(); i++) {
          if (slice.ends().isEmpty()
              || !slice.ends().get(2 * i).equals(slice.ends().get(2 * i + 1))) {
            noteOrder(slice.array().axes().get(i).type());
          }
        }
      }
    }
  }

  boolean isOrdered(String type) {
    return ordered.contains(type);
  }

  void declare(Scope scope, Token name, Supplier<Meaning> meaning) {
    if (!scope.declare(name, meaning)) {
      error(name, "'" + name.getText() + "' is already declared");
    }
  }

  Expr scalar(Meaning meaning, ParserRuleContext at) {
    if (meaning instanceof Meaning.Value value) {
      return value.expression();
    }
    if (meaning instanceof Meaning.Unknown) {
      return invalid();
    }
    String found = meaning instanceof Meaning.Values ? "an array" : "a type or a set";
    return error(at, "expected a single value, but '" + Excerpts.of(at) + "' is " + found);
  }

  /** The values of a list, or one value as a list of one. */
  List<Item> items(Meaning meaning, ParserRuleContext at) {
    return meaning instanceof Meaning.Values values
        ? values.items()
        : List.of(new Item.Single(scalar(meaning, at)));
  }

  Expr number(Meaning meaning, ParserRuleContext at) {
    Expr value = scalar(meaning, at);
    return requireNumbers(value.type(), at) ? value : INVALID;
  }

  boolean requireNumbers(Type type, ParserRuleContext at) {
    if (type.isEnumeration()) {
      error(at, "expected a number, but '" + Excerpts.of(at) + "' is " + describe(type));
    }
    return !type.isEnumeration();
  }

  /** A number stands for "is not 0". */
  Expr truth(Meaning meaning, ParserRuleContext at) {
    Expr value = scalar(meaning, at);
    if (value.type().isEnumeration()) {
      return error(
          at, "expected a condition, but '" + Excerpts.of(at) + "' is " + describe(value.type()));
    }
    return Guards.asTruth(value);
  }

  /** A value that is needed before the search; {@code role} says for what. */
  Expr data(Expr value, ParserRuleContext at, String role) {
    return requireData(value.isData(), at, role) ? Guards.checked(value) : INVALID;
  }

  boolean requireData(boolean isData, ParserRuleContext at, String role) {
    if (!isData) {
      error(
          at,
          role
              + " must be known before the search, but '"
              + Excerpts.of(at)
              + "' depends on a variable");
    }
    return isData;
  }

  /** Numbers go with numbers and truth values, and a value of an enumeration only with its own. */
  boolean requireComparable(Type first, Type second, Token at) {
    boolean comparable =
        first.equals(second)
            || first.equals(Type.UNKNOWN)
            || second.equals(Type.UNKNOWN)
            || (!first.isEnumeration() && !second.isEnumeration());
    if (!comparable) {
      error(at, describe(first) + " does not go with " + describe(second));
    }
    return comparable;
  }

  /** The type that all values of a list have; integer for a mix of numbers and truth values. */
  Type commonType(List<Item> items, Token at) {
    Type common = Type.UNKNOWN;
    for (Item item : items) {
      Type type = item.type();
      if (!requireComparable(common, type, at)) {
        return Type.UNKNOWN;
      }
      if (!type.equals(Type.UNKNOWN)) {
        common = common.equals(Type.UNKNOWN) || common.equals(type) ? type : Type.INTEGER;
      }
    }
    return items.isEmpty() ? Type.INTEGER : common;
  }

  /** Refuses what the stages that follow could not walk, and powers that cannot be computed. */
  Expr operation(Operator operator, ParserRuleContext at, Expr... operands) {
    try {
      Expr result = Operations.of(operator, operands);
      return Operations.depth(result) > 4 * Parsing.MAX_NESTING
          ? error(at, Parsing.tooDeep())
          : result;
    } catch (PowerTooLarge e) {
      return error(at, String.valueOf(e.getMessage()));
    }
  }

  static String describe(Type type) {
    if (type.isEnumeration()) {
      return "a value of '" + type.name() + "'";
    }
    return type.isBoolean() ? "a truth value" : "a number";
  }
}
