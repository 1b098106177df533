package dev.csp.processor.internal.language;

import dev.csp.internal.model.ValueType;
import dev.csp.processor.internal.model.Datum;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.Guards;
import dev.csp.processor.internal.model.IntegerSet;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Magnitudes;
import dev.csp.processor.internal.model.Symbol;
import dev.csp.processor.internal.model.Type;
import dev.csp.processor.internal.syntax.CspParser;
import dev.csp.processor.internal.syntax.CspParser.DataContext;
import dev.csp.processor.internal.syntax.CspParser.DatumContext;
import dev.csp.processor.internal.syntax.CspParser.DomainContext;
import dev.csp.processor.internal.syntax.CspParser.ExpressionContext;
import dev.csp.processor.internal.syntax.CspParser.FileContext;
import dev.csp.processor.internal.syntax.CspParser.RangeContext;
import dev.csp.processor.internal.syntax.CspParser.TypeContext;
import dev.csp.processor.internal.syntax.Parsing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Reads a file's constants, parameters and types. Each is read at its first use, in any order. */
final class Globals {

  private final Expressions expressions;
  private final Typing typing;
  private final Scope scope;
  private final Overrides overrides;
  private final List<Datum> data = new ArrayList<>();
  private final Map<Symbol, BigInteger> literalValues = new HashMap<>();

  Globals(Expressions expressions, Overrides overrides) {
    this.expressions = expressions;
    this.typing = expressions.typing;
    this.scope = expressions.scope;
    this.overrides = overrides;
  }

  /** The constants and parameters, each after those that it uses. */
  List<Datum> data() {
    return data;
  }

  /** The value of a constant that is just a number, or null. */
  @Nullable BigInteger literalValue(Meaning meaning) {
    return meaning instanceof Meaning.Declared declared
        ? literalValues.get(declared.symbol())
        : null;
  }

  void read(FileContext file) {
    List<String> all = new ArrayList<>();
    for (DataContext section : file.data()) {
      boolean isParameter = section.kind.getType() == CspParser.PARAM;
      for (DatumContext datum : section.datum()) {
        all.add(declareLazily(datum.getStart(), () -> datum(datum, isParameter)));
      }
    }
    List<TypeContext> types =
        file.types().stream().flatMap(section -> section.type().stream()).toList();
    for (TypeContext type : types) {
      all.add(declareLazily(type.getStart(), () -> type(type)));
    }
    types.forEach(type -> declareLabels(type.domain(), type.getStart().getText(), scope));
    all.forEach(scope::find);
  }

  /** The domain of a variable or a sub-CSP's parameter; new labels in it make an enumeration. */
  IntegerSet domain(DomainContext rule, String owner, Expressions reader) {
    declareLabels(rule, owner, reader.scope);
    if (rule.set() != null) {
      return reader.lists.set(rule.set());
    }
    Meaning meaning = reader.find(rule.getStart());
    if (meaning instanceof Meaning.Named named) {
      return named.set();
    }
    if (!(meaning instanceof Meaning.Unknown)) {
      typing.error(
          rule,
          "'" + rule.getText() + "' is not a type; a domain is a type or a set such as {1..9}");
    }
    return IntegerSet.range(typing.invalid(), Typing.INVALID, Type.UNKNOWN);
  }

  /** Returns the name. */
  private String declareLazily(Token name, Supplier<Meaning> reading) {
    Supplier<Meaning> once =
        new Supplier<>() {
          private boolean started;
          private @Nullable Meaning meaning;

          @Override
          public Meaning get() {
            if (meaning == null && started) {
              typing.error(name, "'" + name.getText() + "' is defined in terms of itself");
              return new Meaning.Unknown();
            }
            if (meaning == null) {
              started = true;
              int faults = typing.faults();
              Meaning read = reading.get();
              meaning = typing.faults() == faults ? read : new Meaning.Unknown();
            }
            return meaning;
          }
        };
    typing.declare(scope, name, once);
    return name.getText();
  }

  private Meaning type(TypeContext rule) {
    return new Meaning.Named(domain(rule.domain(), rule.getStart().getText(), expressions));
  }

  /** A set of bare names, not all of which mean something yet, declares an enumeration. */
  private void declareLabels(DomainContext rule, String typeName, Scope visible) {
    if (rule.set() == null || rule.set().ranges() == null) {
      return;
    }
    List<RangeContext> members = rule.set().ranges().range();
    if (!members.stream().allMatch(Globals::isBareName)) {
      return;
    }
    List<Token> labels = members.stream().map(RangeContext::getStart).toList();
    if (labels.stream()
        .allMatch(label -> visible.knows(label.getText()) || isBuiltIn(label.getText()))) {
      return;
    }
    if (labels.size() > Type.MAX_LABELS) {
      typing.error(
          rule, "an enumeration may have at most " + Type.MAX_LABELS + " values; use integers");
    }
    Type type =
        new Type(
            typeName,
            ValueType.enumeration(labels.stream().map(Token::getText).toArray(String[]::new)));
    for (int i = 0; i < labels.size(); i++) {
      Meaning value = new Meaning.Value(new Expr.Literal(BigInteger.valueOf(i), type));
      typing.declare(scope, labels.get(i), () -> value);
    }
  }

  private static boolean isBareName(RangeContext member) {
    return member.getStart().equals(member.getStop())
        && member.getStart().getType() == CspParser.NAME;
  }

  private static boolean isBuiltIn(String name) {
    return Stream.of("true", "false", "boolean").anyMatch(name::equalsIgnoreCase);
  }

  private Meaning datum(DatumContext rule, boolean isParameter) {
    int faults = typing.faults();
    String name = rule.getStart().getText();
    List<Expr> ends = expressions.lists.dimensions(rule.declarator());
    int rank = ends.size() / 2;
    Meaning.Values value = rule.expression() == null ? null : value(rule.expression(), name, rank);
    if (value == null && !isParameter) {
      typing.error(
          rule, "the constant '" + name + "' needs a value; use 'param' for one given at run time");
    }
    Type type = value == null ? Type.INTEGER : typing.commonType(value.items(), rule.getStart());
    if (!isParameter) {
      value = overrides.replace(name, rank, type, value);
    }
    List<Item> items = value == null ? null : value.items();
    Expr.Literal literal =
        rank == 0
                && !isParameter
                && items != null
                && ((Item.Single) items.get(0)).value() instanceof Expr.Literal written
            ? written
            : null;
    if (literal != null && !literal.isSmall()) {
      return new Meaning.Value(literal);
    }
    double magnitude =
        isParameter || items == null ? Magnitudes.INT : Math.min(Magnitudes.of(items), 0x1p63);
    Symbol symbol = new Symbol(name, Symbol.Role.DATA, type, rank, magnitude);
    if (literal != null) {
      literalValues.put(symbol, literal.value());
    }
    if (typing.faults() == faults) {
      List<Integer> rows =
          value == null || value.rowLengths().size() < 2 ? List.of() : value.rowLengths();
      data.add(new Datum(symbol, ends, isParameter, items, rows, Parsing.start(rule.getStart())));
    }
    return new Meaning.Declared(symbol);
  }

  private Meaning.Values value(ExpressionContext rule, String name, int rank) {
    Meaning meaning = expressions.read(rule);
    Meaning.Values values;
    if (rank == 0 && meaning instanceof Meaning.Values) {
      Expr invalid = typing.error(rule, "an array needs its indices, as in " + name + "[1..3]");
      values = new Meaning.Values(List.of(new Item.Single(invalid)), List.of());
    } else {
      values =
          meaning instanceof Meaning.Values list
              ? list
              : new Meaning.Values(typing.items(meaning, rule), List.of());
    }
    if (rank > 0 && meaning instanceof Meaning.Value) {
      typing.error(rule, "'" + name + "' is an array, so its value is a list such as [4, 9, 5]");
    }
    List<Integer> lengths = values.rowLengths();
    if (lengths.contains(Meaning.Values.RAGGED)) {
      typing.error(rule, "the rows of '" + name + "' differ in length");
    } else if (lengths.size() > 1 && lengths.size() != rank) {
      typing.error(
          rule,
          "the lists are nested "
              + lengths.size()
              + " deep, but '"
              + name
              + "' is declared with "
              + rank);
    }
    typing.requireData(
        values.items().stream().allMatch(Item::isData), rule, "the value of '" + name + "'");
    return new Meaning.Values(Guards.checked(values.items()), lengths);
  }
}
