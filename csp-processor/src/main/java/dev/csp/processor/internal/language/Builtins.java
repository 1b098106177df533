package dev.csp.processor.internal.language;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.constraints.Catalogue;
import dev.csp.internal.model.Signature;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.Guards;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Type;
import dev.csp.processor.internal.syntax.CspParser.ExpressionContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Token;

/** Reads the calls of the globals in the {@link Catalogue}, by their signatures. */
final class Builtins {
  /**
   * The globals whose lists are sequences. In the others, the order only has to be the same in each
   * list.
   */
  private static final Set<String> IN_ORDER =
      Set.of("lexLess", "lexLessEq", "regular", "table", "valuePrecede");

  private Builtins() {}

  /** In lower case, and sorted. */
  static List<String> names() {
    return Stream.of(Catalogue.values())
        .filter(each -> !each.entry().hasOwnSyntax())
        .map(each -> each.signature().name().toLowerCase(Locale.ROOT))
        .sorted()
        .toList();
  }

  static Expr read(
      Token name, List<Meaning> meanings, List<ExpressionContext> rules, Typing typing) {
    Catalogue called = requireNonNull(Catalogue.named(name.getText()));
    Signature signature = called.signature();
    List<Signature.Parameter> parameters = signature.parameters();
    if (meanings.size() != parameters.size()) {
      List<String> names = parameters.stream().map(Signature.Parameter::name).toList();
      return typing.error(
          name, "expected " + name.getText() + "(" + String.join(", ", names) + ")");
    }
    List<List<Item>> lists = new ArrayList<>();
    List<List<Item>> layouts = new ArrayList<>();
    for (int i = 0; i < meanings.size(); i++) {
      Signature.Kind kind = parameters.get(i).kind();
      List<Item> items =
          kind.isSingle()
              ? List.of(new Item.Single(typing.scalar(meanings.get(i), rules.get(i))))
              : typing.items(meanings.get(i), rules.get(i));
      lists.add(items);
      if (kind.isData()) {
        typing.requireData(
            items.stream().allMatch(Item::isData),
            rules.get(i),
            "the " + parameters.get(i).name() + " of " + name.getText());
      }
      if (kind == Signature.Kind.ROWS) {
        layouts.add(rowLength(meanings.get(i), rules.get(i), typing));
      } else if (kind == Signature.Kind.INDEXED_LIST) {
        layouts.add(firstIndex(items));
      }
    }
    List<Item> all = lists.stream().flatMap(List::stream).toList();
    switch (signature.typing()) {
      case NUMBERS ->
          typing.requireNumbers(
              typing.commonType(withoutIndices(lists, parameters), name), rules.get(0));
      case ONE_TYPE -> typing.commonType(all, name);
      case ANY -> {}
    }
    if (IN_ORDER.contains(signature.name())) {
      typing.noteOrderOfList(all);
    }
    lists.addAll(layouts);
    Expr call = new Expr.BuiltinCall(called, lists);
    return signature.givesTruth() ? Guards.guarded(call, all) : call;
  }

  /**
   * The arguments but those whose values are the labels that index one of them, as in {@code
   * circuit(next)} for {@code next[town] : town}.
   */
  private static List<Item> withoutIndices(
      List<List<Item>> lists, List<Signature.Parameter> parameters) {
    Set<Type> indices = new HashSet<>();
    for (int i = 0; i < lists.size(); i++) {
      if (parameters.get(i).kind() == Signature.Kind.INDEXED_LIST
          && lists.get(i).size() == 1
          && lists.get(i).get(0) instanceof Item.Slice slice
          && slice.array().rank() == 1
          && slice.array().hasLabels()) {
        indices.add(slice.array().axes().get(0).type());
      }
    }
    List<Item> others = new ArrayList<>();
    for (int i = 0; i < lists.size(); i++) {
      boolean isData = parameters.get(i).kind().isData();
      lists.get(i).stream()
          .filter(item -> isData || !indices.contains(item.type()))
          .forEach(others::add);
    }
    return others;
  }

  /** The first index of a slice, which unlike a whole array does not know it at run time. */
  private static List<Item> firstIndex(List<Item> list) {
    return (list.size() == 1 && list.get(0) instanceof Item.Slice slice && slice.ends().size() == 2)
        ? List.of(new Item.Single(slice.ends().get(0)))
        : List.of();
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
