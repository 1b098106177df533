package dev.csp.processor.internal.language;

import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Operator;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.IntegerSet;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Iteration;
import dev.csp.processor.internal.model.Operations;
import dev.csp.processor.internal.model.Symbol;
import dev.csp.processor.internal.model.Type;
import dev.csp.processor.internal.syntax.CspParser.ExpressionContext;
import java.util.List;
import java.util.function.Function;

/** Reads {@code next}, {@code previous}, {@code first}, {@code last} and {@code size}. */
final class OrderFunctions {
  static final List<String> NAMES = List.of("first", "last", "next", "previous", "size");

  private OrderFunctions() {}

  /** Whether it takes a value, where the others take a type or a set. */
  static boolean isStep(String function) {
    return function.equals("next") || function.equals("previous");
  }

  static Expr read(String function, Meaning argument, ExpressionContext at, Typing typing) {
    if (argument instanceof Meaning.Unknown) {
      return typing.invalid();
    }
    if (isStep(function)) {
      Expr value = typing.scalar(argument, at);
      typing.noteOrder(value.type());
      if (value.type().isEnumeration()) {
        return value.type().step(value, function.equals("next") ? Operator.ADD : Operator.SUBTRACT);
      }
      return value.type().equals(Type.UNKNOWN)
          ? value
          : typing.error(
              at,
              function
                  + " takes a value of an enumeration, but '"
                  + Excerpts.of(at)
                  + "' is "
                  + Typing.describe(value.type()));
    }
    if (!(argument instanceof Meaning.Named named)) {
      return typing.error(
          at,
          function + " takes a type or a set of the data, which '" + Excerpts.of(at) + "' is not");
    }
    if (function.equals("size")) {
      return size(named.set());
    }
    typing.noteOrder(named.set().type());
    return end(named.set(), function.equals("first") ? Aggregation.MIN : Aggregation.MAX);
  }

  private static Expr size(IntegerSet set) {
    Symbol size = set.type().size();
    return (size != null && set.isAll())
        ? Expr.Access.of(size)
        : overMembers(Aggregation.SUM, set, member -> Expr.Literal.of(1));
  }

  /**
   * The first value of a whole enumeration is written with its last, so that it has the same guard.
   */
  private static Expr end(IntegerSet set, Aggregation extreme) {
    if (!set.type().isGiven() || !set.isAll()) {
      return overMembers(extreme, set, Expr.Access::of);
    }
    return extreme == Aggregation.MAX
        ? set.end(1)
        : Operations.of(Operator.MIN, set.end(0), set.end(1));
  }

  private static Expr overMembers(
      Aggregation aggregation, IntegerSet set, Function<Symbol, Expr> valueOf) {
    Symbol member = Symbol.loopVariable("member", set.type());
    return Operations.of(
        aggregation,
        List.of(
            Item.loop(
                member, Iteration.over(set), List.of(new Item.Single(valueOf.apply(member))))));
  }
}
