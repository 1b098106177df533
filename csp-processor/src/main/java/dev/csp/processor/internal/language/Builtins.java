package dev.csp.processor.internal.language;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.constraints.Builtin;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.Guards;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.syntax.CspParser.ExpressionContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.antlr.v4.runtime.Token;

/** Reads the calls of the globals that take several lists. */
final class Builtins {
  /** A global, and the names of its arguments. */
  private record Signature(Builtin builtin, List<String> arguments) {}

  private static final Map<String, Signature> SIGNATURES =
      new TreeMap<>(
          Map.of(
              "count", new Signature(Builtin.COUNT, List.of("list", "value")),
              "table", new Signature(Builtin.TABLE, List.of("list", "rows")),
              "lexless", new Signature(Builtin.LEX_LESS, List.of("first", "second")),
              "circuit", new Signature(Builtin.CIRCUIT, List.of("next")),
              "nooverlap", new Signature(Builtin.NO_OVERLAP, List.of("starts", "durations")),
              "cumulative",
                  new Signature(
                      Builtin.CUMULATIVE, List.of("starts", "durations", "demands", "capacity"))));

  private Builtins() {}

  static Set<String> names() {
    return SIGNATURES.keySet();
  }

  static Expr read(
      Token name, List<Meaning> meanings, List<ExpressionContext> rules, Typing typing) {
    Signature signature = requireNonNull(SIGNATURES.get(name.getText().toLowerCase(Locale.ROOT)));
    Builtin builtin = signature.builtin;
    if (meanings.size() != signature.arguments.size()) {
      return typing.error(
          name, "expected " + name.getText() + "(" + String.join(", ", signature.arguments) + ")");
    }
    List<List<Item>> lists = new ArrayList<>();
    for (int i = 0; i < meanings.size(); i++) {
      boolean isSingle = Set.of("value", "capacity").contains(signature.arguments.get(i));
      lists.add(
          isSingle
              ? List.of(new Item.Single(typing.scalar(meanings.get(i), rules.get(i))))
              : typing.items(meanings.get(i), rules.get(i)));
    }
    List<Item> all = lists.stream().flatMap(List::stream).toList();
    switch (builtin) {
      case COUNT -> typing.commonType(all, name);
      case TABLE -> {
        typing.requireData(
            lists.get(1).stream().allMatch(Item::isData), rules.get(1), "a table's rows");
        lists.add(rowLength(meanings.get(1), rules.get(1), typing));
      }
      case LEX_LESS -> {}
      default -> typing.requireNumbers(typing.commonType(all, name), rules.get(0));
    }
    if (builtin == Builtin.CIRCUIT) {
      boolean isSlice =
          all.size() == 1 && all.get(0) instanceof Item.Slice slice && slice.ends().size() == 2;
      lists.add(
          isSlice ? List.of(new Item.Single(((Item.Slice) all.get(0)).ends().get(0))) : List.of());
    }
    Expr call = new Expr.BuiltinCall(builtin, lists);
    return builtin == Builtin.COUNT ? call : Guards.guarded(call, all);
  }

  private static List<Item> rowLength(Meaning rows, ExpressionContext at, Typing typing) {
    List<Integer> lengths = rows instanceof Meaning.Values values ? values.rowLengths() : List.of();
    if (lengths.contains(Meaning.Values.RAGGED)) {
      typing.error(at, "the rows of the table differ in length");
    }
    return lengths.size() == 2
        ? List.of(new Item.Single(Expr.Literal.of(lengths.get(1))))
        : List.of();
  }
}
