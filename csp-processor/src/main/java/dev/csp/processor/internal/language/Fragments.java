package dev.csp.processor.internal.language;

import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.IntegerSet;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Symbol;
import dev.csp.processor.internal.model.Type;
import dev.csp.processor.internal.source.Diagnostics;
import dev.csp.processor.internal.syntax.CspParser;
import dev.csp.processor.internal.syntax.Parsing;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads pieces of the language that stand outside a file, over names that the caller declares. */
public final class Fragments {
  private final Map<String, Supplier<Meaning>> names = new LinkedHashMap<>();

  /** The same names but some, in a scope that further names do not leave. */
  public Fragments without(Predicate<String> isHidden) {
    Fragments inner = new Fragments();
    inner.names.putAll(names);
    inner.names.keySet().removeIf(isHidden);
    return inner;
  }

  /** The supplier is asked each time the name is used. */
  public void declare(String name, Supplier<Symbol> symbol) {
    names.putIfAbsent(name, () -> new Meaning.Declared(symbol.get()));
  }

  public boolean has(String name) {
    return names.containsKey(name);
  }

  /** Declares the values of an enumeration, but for those whose names are taken. */
  public void declareLabels(Type type) {
    List<String> labels = type.values().labels();
    for (int i = 0; i < labels.size(); i++) {
      Meaning value = new Meaning.Value(new Expr.Literal(BigInteger.valueOf(i), type));
      names.putIfAbsent(labels.get(i), () -> value);
    }
  }

  public List<Item> constraints(String text, Diagnostics diagnostics) {
    var rule =
        Parsing.parseFragment(
            text, names.keySet(), parser -> parser.constraintText().statements(), diagnostics);
    return rule == null ? List.of() : new Statements(expressions(diagnostics)).statements(rule);
  }

  /** Values and ranges, separated by commas; null after a syntax error. */
  public @Nullable IntegerSet set(String text, Diagnostics diagnostics) {
    var rule = Parsing.parseFragment(text, names.keySet(), CspParser::setText, diagnostics);
    return rule == null
        ? null
        : expressions(diagnostics)
            .lists
            .set(rule.set() == null ? rule.ranges() : rule.set().ranges(), rule.getStart());
  }

  /** Numbers that are data, separated by commas. */
  public List<Expr> sizes(String text, Diagnostics diagnostics) {
    var rule = Parsing.parseFragment(text, names.keySet(), CspParser::sizesText, diagnostics);
    Lists lists = expressions(diagnostics).lists;
    return rule == null
        ? List.of()
        : rule.expression().stream().map(size -> lists.dataNumber(size, "a size")).toList();
  }

  private Expressions expressions(Diagnostics diagnostics) {
    Typing typing = new Typing(diagnostics);
    Scope scope = Scope.outermost(Scope.Observer.NONE);
    names.forEach(scope::provide);
    return new Expressions(typing, scope, new Calls(typing));
  }
}
