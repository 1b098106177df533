package dev.csp.processor.internal.language;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.model.Aggregation;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Iteration;
import dev.csp.processor.internal.model.Symbol;
import dev.csp.processor.internal.syntax.CspParser.SubscriptContext;
import dev.csp.processor.internal.syntax.Parsing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.antlr.v4.runtime.Token;

/** The functions and the indices of CSP-DL, where they differ from those of the .csp language. */
final class DlCalls extends Calls {
  private static final Map<String, Aggregation> FUNCTIONS =
      Map.of(
          "any",
          Aggregation.ANY,
          "all",
          Aggregation.ALL,
          "product",
          Aggregation.PRODUCT,
          "minimum",
          Aggregation.MIN,
          "maximum",
          Aggregation.MAX,
          "equal",
          Aggregation.ALL_EQUAL,
          "increasing",
          Aggregation.RISING,
          "decreasing",
          Aggregation.FALLING);

  /** For each array, the last index of each dimension. */
  final Map<Symbol, List<Expr>> lastIndices = new HashMap<>();

  DlCalls(Typing typing) {
    super(typing);
  }

  @Override
  Map<String, Aggregation> aggregations() {
    Map<String, Aggregation> all = new TreeMap<>(super.aggregations());
    all.putAll(FUNCTIONS);
    return all;
  }

  /** Each pair of brackets is one dimension, and may list indices. The first index runs fastest. */
  @Override
  Meaning subscripted(
      Token name, Meaning named, List<SubscriptContext> subscripts, Expressions expressions) {
    Symbol array = named instanceof Meaning.Declared declared ? declared.symbol() : null;
    boolean isElement =
        subscripts.stream()
            .allMatch(
                subscript ->
                    subscript.ranges().range().size() == 1
                        && subscript.ranges().range(0).DOTS() == null);
    if (array == null
        || subscripts.size() > array.rank()
        || (isElement && subscripts.size() == array.rank())) {
      return super.subscripted(name, named, subscripts, expressions);
    }
    List<Iteration> indices = new ArrayList<>();
    for (int dimension = 0; dimension < array.rank(); dimension++) {
      indices.add(
          dimension < subscripts.size()
              ? expressions.lists.iteration(subscripts.get(dimension).ranges())
              : new Iteration.Span(
                  Expr.Literal.of(0), requireNonNull(lastIndices.get(array)).get(dimension)));
    }
    Item item = Item.forEachElement(array, indices, false, Parsing.start(name), element -> element);
    return new Meaning.Values(List.of(item), List.of());
  }
}
