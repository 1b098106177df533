package dev.csp.processor.internal.language;

import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Operator;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.Guards;
import dev.csp.processor.internal.model.IntegerSet;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Iteration;
import dev.csp.processor.internal.model.Operations;
import dev.csp.processor.internal.model.Symbol;
import dev.csp.processor.internal.model.Type;
import dev.csp.processor.internal.syntax.CspParser.ExpressionContext;
import dev.csp.processor.internal.syntax.CspParser.GeneratorContext;
import dev.csp.processor.internal.syntax.CspParser.GeneratorsContext;
import dev.csp.processor.internal.syntax.CspParser.PrimaryContext;
import dev.csp.processor.internal.syntax.CspParser.RangeContext;
import dev.csp.processor.internal.syntax.CspParser.RangesContext;
import dev.csp.processor.internal.syntax.CspParser.SetContext;
import dev.csp.processor.internal.syntax.CspParser.TestContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Reads what has several values: lists, sets and generators. */
final class Lists {
  /** Generated methods take the loop variables around them, and Java allows 255 words of those. */
  static final int MAX_LOOP_DEPTH = 64;

  private final Expressions expressions;
  private final Typing typing;

  Lists(Expressions expressions) {
    this.expressions = expressions;
    this.typing = expressions.typing;
  }

  Expr dataNumber(ExpressionContext rule, String role) {
    return typing.data(typing.number(expressions.read(rule), rule), rule, role);
  }

  /** A list in brackets, or a comprehension. */
  Meaning list(PrimaryContext rule) {
    List<RangeContext> ranges = rule.ranges() == null ? List.of() : rule.ranges().range();
    if (rule.generators() == null) {
      return written(ranges);
    }
    return new Meaning.Values(
        loops(rule.generators(), inner -> inner.lists.written(ranges).items()), List.of());
  }

  private Meaning.Values written(List<RangeContext> ranges) {
    List<Item> items = new ArrayList<>();
    Set<List<Integer>> rowShapes = new HashSet<>();
    boolean isWrittenOut = true;
    for (RangeContext range : ranges) {
      Meaning meaning = range.DOTS() != null ? span(range) : expressions.read(range.expression(0));
      items.addAll(typing.items(meaning, range));
      List<Integer> lengths = meaning instanceof Meaning.Values row ? row.rowLengths() : List.of();
      isWrittenOut &= !(meaning instanceof Meaning.Values && lengths.isEmpty());
      rowShapes.add(lengths);
    }
    List<Integer> lengths = new ArrayList<>(List.of(ranges.size()));
    lengths.addAll(
        rowShapes.size() > 1
            ? List.of(Meaning.Values.RAGGED)
            : rowShapes.stream().findAny().orElse(List.of()));
    return new Meaning.Values(items, isWrittenOut ? lengths : List.of());
  }

  /** The list {@code first..last}. */
  private Meaning.Values span(RangeContext range) {
    List<Expr> ends =
        range.expression().stream()
            .map(end -> typing.data(expressions.scalar(end), end, "the end of a range"))
            .toList();
    typing.requireComparable(ends.get(0).type(), ends.get(1).type(), range.DOTS().getSymbol());
    Type type = ends.get(0).type().isEnumeration() ? ends.get(0).type() : Type.INTEGER;
    typing.noteOrder(type);
    Symbol value = Symbol.loopVariable("value", type);
    Iteration span = new Iteration.Span(ends.get(0), ends.get(1));
    List<Item> body = List.of(new Item.Single(Expr.Access.of(value)));
    return new Meaning.Values(List.of(Item.loop(value, span, body)), List.of());
  }

  /** A set in braces, all of whose members are data. */
  IntegerSet set(SetContext rule) {
    return set(rule.ranges(), rule.getStart());
  }

  IntegerSet set(@Nullable RangesContext members, Token start) {
    List<Item> ends = new ArrayList<>();
    for (RangeContext range : members == null ? List.<RangeContext>of() : members.range()) {
      List<ExpressionContext> sides = range.expression();
      Meaning meaning = expressions.read(sides.get(0));
      if (meaning instanceof Meaning.Named named && sides.size() == 1) {
        ends.addAll(named.set().ends());
        continue;
      }
      Expr first = typing.data(typing.scalar(meaning, range), range, "a member of a set");
      Expr last =
          sides.size() == 1
              ? first
              : typing.data(expressions.scalar(sides.get(1)), range, "a member of a set");
      if (sides.size() > 1) {
        typing.noteOrder(first.type());
      }
      ends.add(new Item.Single(first));
      ends.add(new Item.Single(last));
    }
    return new IntegerSet(ends, typing.commonType(ends, start));
  }

  /**
   * {@code element in ...} or {@code element not in ...}. Both are false where the element or an
   * index is undefined.
   */
  Expr membership(Expr element, TestContext rule) {
    Meaning collection =
        rule.set() != null ? new Meaning.Named(set(rule.set())) : expressions.sum(rule.sum());
    Expr test = membership(element, collection, rule);
    List<Item> read = new ArrayList<>(List.of(new Item.Single(element)));
    if (collection instanceof Meaning.SelectedSet selected) {
      for (int i = 0; i < selected.indices().size(); i++) {
        Expr index = selected.indices().get(i);
        read.add(new Item.Single(index));
        IntegerSet indices =
            IntegerSet.range(
                selected.ends().get(2 * i), selected.ends().get(2 * i + 1), index.type());
        test =
            rule.NOT() == null
                ? test
                : Operations.of(
                    Operator.OR,
                    test,
                    Operations.of(Operator.NOT, new Expr.Membership(index, indices)));
      }
    }
    return Guards.guarded(rule.NOT() == null ? test : Operations.of(Operator.NOT, test), read);
  }

  private Expr membership(Expr element, Meaning collection, TestContext rule) {
    Token keyword = rule.IN().getSymbol();
    if (collection instanceof Meaning.Named named) {
      typing.requireComparable(
          element.type(),
          named.set().ends().isEmpty() ? Type.UNKNOWN : named.set().type(),
          keyword);
      return new Expr.Membership(element, named.set());
    }
    if (collection instanceof Meaning.SelectedSet selected) {
      typing.requireComparable(element.type(), selected.sets().type(), keyword);
      return membership(element, selected);
    }
    if (collection instanceof Meaning.Unknown) {
      return typing.invalid();
    }
    return typing.error(rule.sum(), "expected a set such as {1, 3..5}, or a type, after 'in'");
  }

  /** The indices that are variables are those of some set that has the element. */
  private static Expr membership(Expr element, Meaning.SelectedSet selected) {
    Symbol sets = selected.sets();
    List<Expr> indices = new ArrayList<>(selected.indices());
    List<Item> tests = new ArrayList<>();
    List<Symbol> counters = new ArrayList<>();
    for (int i = 0; i < indices.size(); i++) {
      Type type = sets.axes().get(i).type();
      if (!indices.get(i).isData()) {
        Symbol counter = Symbol.loopVariable("index", type);
        tests.add(
            new Item.Single(
                Operations.of(Operator.EQUAL, indices.get(i), Expr.Access.of(counter))));
        indices.set(i, Expr.Access.of(counter));
        counters.add(counter);
      }
    }
    IntegerSet set = new IntegerSet(List.of(new Item.SetEnds(sets, indices)), sets.type());
    tests.add(new Item.Single(new Expr.Membership(element, set)));
    Item options = new Item.Single(Operations.of(Aggregation.ALL, tests));
    List<Expr> ends = selected.ends();
    for (int i = 0; i < indices.size(); i++) {
      if (!selected.indices().get(i).isData()) {
        options =
            Item.loop(
                counters.remove(0),
                new Iteration.Span(ends.get(2 * i), ends.get(2 * i + 1)),
                List.of(options));
      }
    }
    return Operations.of(Aggregation.ANY, List.of(options));
  }

  /** The loops of some generators around a body, which is read in the scope of their variables. */
  List<Item> loops(GeneratorsContext rule, Function<Expressions, List<Item>> body) {
    List<UnaryOperator<List<Item>>> wrappers = new ArrayList<>();
    Expressions inner = expressions;
    for (GeneratorContext generator : rule.generator()) {
      Generated source = inner.lists.source(generator);
      List<TerminalNode> names = generator.NAME();
      for (int i = 0; i < names.size(); i++) {
        Symbol variable = Symbol.loopVariable(names.get(i).getText(), source.type);
        inner = inner.nested();
        if (inner.scope.depth() > MAX_LOOP_DEPTH + 1) {
          return List.of(new Item.Single(typing.error(generator, loopsTooDeep())));
        }
        inner.scope.declare(names.get(i).getSymbol(), () -> new Meaning.Declared(variable));
        ExpressionContext where = i == names.size() - 1 ? generator.expression() : null;
        Expr filter =
            where == null
                ? Expr.Literal.of(true)
                : typing.data(inner.truth(where), where, "a filter");
        wrappers.add(items -> List.of(new Item.Loop(variable, source.iteration, filter, items)));
      }
    }
    List<Item> items = body.apply(inner);
    for (int i = wrappers.size() - 1; i >= 0; i--) {
      items = wrappers.get(i).apply(items);
    }
    return items;
  }

  static String loopsTooDeep() {
    return "loops are nested deeper than the limit of " + MAX_LOOP_DEPTH;
  }

  /** The values of some ranges, in their order. They must be data. */
  Iteration iteration(RangesContext rule) {
    List<Item> items = written(rule.range()).items();
    if (items.size() == 1 && items.get(0) instanceof Item.Loop loop && isPlainRange(loop)) {
      return loop.iteration();
    }
    return new Iteration.Listed(
        typing.requireData(items.stream().allMatch(Item::isData), rule, "an index or a loop's list")
            ? Guards.checked(items)
            : List.of());
  }

  private record Generated(Iteration iteration, Type type) {}

  private Generated source(GeneratorContext generator) {
    RangeContext range = generator.range();
    Meaning meaning;
    if (range == null) {
      meaning = new Meaning.Named(set(generator.set()));
    } else {
      meaning = range.DOTS() != null ? span(range) : expressions.read(range.expression(0));
    }
    if (meaning instanceof Meaning.Named named) {
      return new Generated(Iteration.over(named.set()), named.set().type());
    }
    if (meaning instanceof Meaning.SelectedSet) {
      typing.requireData(false, range, "a loop's set");
    }
    if (meaning instanceof Meaning.Values values) {
      List<Item> items = values.items();
      if (items.size() == 1 && items.get(0) instanceof Item.Loop loop && isPlainRange(loop)) {
        return new Generated(loop.iteration(), loop.variable().type());
      }
      if (typing.requireData(items.stream().allMatch(Item::isData), range, "a loop's list")) {
        return new Generated(
            new Iteration.Listed(Guards.checked(items)),
            typing.commonType(items, range.getStart()));
      }
    } else if (meaning instanceof Meaning.Value) {
      typing.error(range, "expected a range such as [1..N], or a list, after 'in'");
    }
    return new Generated(new Iteration.Span(typing.invalid(), Typing.INVALID), Type.UNKNOWN);
  }

  private static boolean isPlainRange(Item.Loop loop) {
    return loop.filter().equals(Expr.Literal.of(true))
        && loop.body().equals(List.of(new Item.Single(Expr.Access.of(loop.variable()))));
  }
}
