package dev.csp.processor.internal.language;

import dev.csp.internal.base.Spelling;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Operator;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.Guards;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Magnitudes;
import dev.csp.processor.internal.model.Operations;
import dev.csp.processor.internal.model.SubCsp;
import dev.csp.processor.internal.model.Type;
import dev.csp.processor.internal.syntax.CspParser.CspContext;
import dev.csp.processor.internal.syntax.CspParser.ExpressionContext;
import dev.csp.processor.internal.syntax.CspParser.FormalContext;
import dev.csp.processor.internal.syntax.CspParser.SubscriptContext;
import dev.csp.processor.internal.syntax.Parsing;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.antlr.v4.runtime.Token;

/** Reads calls: of the built-in functions, and of sub-CSPs, which are checked for each use. */
class Calls {
  /**
   * Each becomes a parameter of a Java method, which may have 255 slots and needs two for a long.
   */
  private static final int MAX_FORMALS = 60;

  static final Map<String, Aggregation> AGGREGATIONS =
      Map.of(
          "sum",
          Aggregation.SUM,
          "min",
          Aggregation.MIN,
          "max",
          Aggregation.MAX,
          "alldiff",
          Aggregation.ALL_DIFFERENT,
          "increasing",
          Aggregation.INCREASING);

  /** What a sub-CSP's body may assume about an argument. */
  record Argument(Type type, boolean isData, double magnitude) {}

  private record Signature(String name, List<Argument> arguments) {}

  private final Typing typing;
  private final Map<String, CspContext> definitions;
  private final BiFunction<CspContext, List<Argument>, SubCsp> instantiation;
  private final Map<Signature, SubCsp> instances = new LinkedHashMap<>();
  private final List<String> callers = new ArrayList<>();

  Calls(
      Typing typing,
      Map<String, CspContext> definitions,
      BiFunction<CspContext, List<Argument>, SubCsp> instantiation) {
    this.typing = typing;
    this.definitions = definitions;
    this.instantiation = instantiation;
  }

  /** For text that has no sub-CSPs. */
  Calls(Typing typing) {
    this(
        typing,
        Map.of(),
        (definition, arguments) -> {
          throw new IllegalStateException("there are no sub-CSPs");
        });
  }

  /** The functions of a list, by their names. */
  Map<String, Aggregation> aggregations() {
    return AGGREGATIONS;
  }

  /** A name with any indices. */
  Meaning subscripted(
      Token name, Meaning named, List<SubscriptContext> subscripts, Expressions expressions) {
    return expressions.indices.subscripted(name, named, subscripts);
  }

  /** The sub-CSPs called so far, each after those that it calls. */
  List<SubCsp> instances() {
    return List.copyOf(instances.values());
  }

  Expr read(Token name, List<ExpressionContext> arguments, Expressions expressions) {
    List<Meaning> meanings = arguments.stream().map(expressions::read).toList();
    CspContext definition = definitions.get(name.getText());
    if (definition != null) {
      expressions.scope.observer.used(name, definition.NAME().getSymbol());
      return call(name, definition, meanings, arguments);
    }
    String builtIn = name.getText().toLowerCase(Locale.ROOT);
    if (builtIn.equals("abs")) {
      return arguments.size() == 1
          ? typing.operation(
              Operator.ABS, arguments.get(0), typing.number(meanings.get(0), arguments.get(0)))
          : typing.error(name, "abs takes 1 argument, not " + arguments.size());
    }
    Aggregation aggregation = aggregations().get(builtIn);
    if (aggregation != null) {
      return aggregate(name, aggregation, meanings, arguments);
    }
    if (Builtins.names().contains(builtIn)) {
      return Builtins.read(name, meanings, arguments, typing);
    }
    if (OrderFunctions.NAMES.contains(builtIn)) {
      return arguments.size() == 1
          ? OrderFunctions.read(builtIn, meanings.get(0), arguments.get(0), typing)
          : typing.error(name, builtIn + " takes 1 argument, not " + arguments.size());
    }
    List<String> known = new ArrayList<>(definitions.keySet());
    known.addAll(OrderFunctions.NAMES);
    known.add("abs");
    known.addAll(Builtins.names());
    known.addAll(new TreeSet<>(aggregations().keySet()));
    String advice =
        builtIn.replace("_", "").equals("alldifferent")
            ? "; did you mean 'alldiff'?"
            : Spelling.suggestion(name.getText(), known);
    return typing.error(name, "unknown function or sub-CSP '" + name.getText() + "'" + advice);
  }

  private Expr aggregate(
      Token name,
      Aggregation aggregation,
      List<Meaning> meanings,
      List<ExpressionContext> arguments) {
    List<Item> items = new ArrayList<>();
    for (int i = 0; i < meanings.size(); i++) {
      items.addAll(typing.items(meanings.get(i), arguments.get(i)));
    }
    Type type = typing.commonType(items, name);
    if (aggregation == Aggregation.SUM
        && !items.isEmpty()
        && !typing.requireNumbers(type, arguments.get(0))) {
      return Typing.INVALID;
    }
    if (items.isEmpty() && (aggregation == Aggregation.MIN || aggregation == Aggregation.MAX)) {
      return typing.error(name, name.getText() + " of an empty list has no value");
    }
    if (aggregation == Aggregation.MIN
        || aggregation == Aggregation.MAX
        || aggregation.dependsOnOrder()) {
      typing.noteOrder(type);
    }
    if (aggregation.dependsOnOrder()) {
      typing.noteOrderOfList(items);
    }
    boolean takesTruths = aggregation == Aggregation.ALL || aggregation == Aggregation.ANY;
    Expr result =
        Operations.of(aggregation, takesTruths ? Item.mapValues(items, Guards::asTruth) : items);
    return (aggregation.givesTruth() && !takesTruths) ? Guards.guarded(result, items) : result;
  }

  private Expr call(
      Token name,
      CspContext definition,
      List<Meaning> meanings,
      List<ExpressionContext> arguments) {
    List<FormalContext> formals = definition.formal();
    if (callers.contains(name.getText()) || name.getText().equals("main")) {
      return typing.error(name, "a sub-CSP may not call itself: " + cycle(name.getText()));
    }
    if (callers.size() >= Parsing.MAX_NESTING) {
      return typing.error(name, Parsing.tooDeep());
    }
    if (formals.size() > MAX_FORMALS) {
      return typing.error(
          name, "a sub-CSP may have at most " + MAX_FORMALS + " parameters; pass arrays");
    }
    if (formals.size() != meanings.size()) {
      return typing.error(
          name,
          "'%s' takes %s, not %s"
              .formatted(
                  name.getText(),
                  formals.size() + (formals.size() == 1 ? " argument" : " arguments"),
                  meanings.size()));
    }
    List<List<Item>> given = new ArrayList<>();
    List<Argument> kinds = new ArrayList<>();
    for (int i = 0; i < formals.size(); i++) {
      List<Item> items = argument(formals.get(i), meanings.get(i), arguments.get(i));
      given.add(items);
      kinds.add(kind(items, arguments.get(i).getStart()));
    }
    Signature signature = new Signature(name.getText(), kinds);
    SubCsp callee = instances.get(signature);
    if (callee == null) {
      callee = within(definition, () -> instantiation.apply(definition, kinds));
      instances.put(signature, callee);
    }
    for (int i = 0; i < formals.size(); i++) {
      typing.requireComparable(
          kinds.get(i).type, callee.formals().get(i).symbol().type(), arguments.get(i).getStart());
    }
    Expr call = new Expr.Call(callee, given, Parsing.start(name));
    return Guards.guarded(call, given.stream().flatMap(List::stream).toList());
  }

  /** Reads a sub-CSP's body, in which a call to it is recursion. */
  <T> T within(CspContext definition, Supplier<T> reading) {
    callers.add(definition.NAME().getText());
    T result = reading.get();
    callers.remove(callers.size() - 1);
    return result;
  }

  private String cycle(String name) {
    List<String> chain =
        new ArrayList<>(callers.subList(Math.max(callers.indexOf(name), 0), callers.size()));
    if (name.equals("main")) {
      chain.add(0, name);
    }
    chain.add(name);
    return String.join(" -> ", chain);
  }

  private List<Item> argument(FormalContext formal, Meaning meaning, ExpressionContext at) {
    if (Indices.rank(formal.declarator()) == 0) {
      return List.of(new Item.Single(typing.scalar(meaning, at)));
    }
    if (meaning instanceof Meaning.Value value && !value.expression().type().equals(Type.UNKNOWN)) {
      typing.error(
          at,
          "expected an array for '"
              + Excerpts.of(formal.declarator())
              + "', but this is a single value");
    }
    return typing.items(meaning, at);
  }

  /** Magnitudes are rounded up to a few sizes, so that most calls share one instance. */
  private Argument kind(List<Item> items, Token at) {
    Type type = typing.commonType(items, at);
    double magnitude =
        items.stream().allMatch(Item::isData) ? Magnitudes.of(items) : Double.POSITIVE_INFINITY;
    for (double size : new double[] {Magnitudes.INT, 0x1p40, Magnitudes.LONG}) {
      if (magnitude <= size) {
        return new Argument(type, true, size);
      }
    }
    boolean isHugeData =
        items.stream().allMatch(Item::isData)
            && items.stream().allMatch(Calls::fitsLongWhenChecked);
    return new Argument(type, isHugeData, 0x1p63);
  }

  /** A literal past 64 bits is passed as a term, and keeps its exact value. */
  private static boolean fitsLongWhenChecked(Item item) {
    return !(item instanceof Item.Single single
        && single.value() instanceof Expr.Literal literal
        && !literal.isSmall());
  }
}
