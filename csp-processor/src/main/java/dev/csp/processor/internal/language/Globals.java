package dev.csp.processor.internal.language;

import static java.util.Objects.requireNonNull;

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

  private boolean areValid;

  Globals(Expressions expressions, Overrides overrides) {
    this.expressions = expressions;
    this.typing = expressions.typing;
    this.scope = expressions.scope;
    this.overrides = overrides;
  }

  /**
   * The constants and parameters, each after those that it uses. The constraints have been read.
   */
  List<Datum> data() {
    return data.stream()
        .map(
            datum ->
                (datum.isEnumeration() && typing.isOrdered(datum.symbol().name()))
                    ? Datum.enumeration(datum.symbol(), true, datum.position())
                    : datum)
        .toList();
  }

  /** Whether all were read without an error. */
  boolean areValid() {
    return areValid;
  }

  /** The value of a constant that is just a number, or null. */
  @Nullable BigInteger literalValue(Meaning meaning) {
    return meaning instanceof Meaning.Declared declared
        ? literalValues.get(declared.symbol())
        : null;
  }

  void read(FileContext file) {
    int faults = typing.faults();
    List<Token> all = new ArrayList<>();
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
    for (TypeContext type : types) {
      if (type.domain() != null) {
        declareLabels(type.domain(), type.getStart().getText(), scope);
      }
    }
    for (DataContext section : file.data()) {
      section.datum().stream()
          .filter(datum -> datum.domain() != null)
          .forEach(datum -> declareLabels(datum.domain(), datum.getStart().getText(), scope));
    }
    all.forEach(scope::find);
    areValid = typing.faults() == faults;
  }

  /** The domain of a variable or a sub-CSP's parameter; new labels in it make an enumeration. */
  IntegerSet domain(DomainContext rule, String owner, Expressions reader) {
    declareLabels(rule, owner, reader.scope);
    if (rule.set() != null) {
      return reader.lists.set(rule.set());
    }
    Meaning meaning = reader.find(rule.getStart());
    if (meaning instanceof Meaning.Declared declared && declared.symbol().isSet()) {
      meaning = reader.indices.subscripted(rule.getStart(), meaning, List.of());
    }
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
  private Token declareLazily(Token name, Supplier<Meaning> reading) {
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
    return name;
  }

  private Meaning type(TypeContext rule) {
    if (rule.domain() == null) {
      Type given = Type.given(rule.getStart().getText());
      data.add(
          Datum.enumeration(requireNonNull(given.size()), false, Parsing.start(rule.getStart())));
      return new Meaning.Named(IntegerSet.allOf(given));
    }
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
    Indices.Extent extent = expressions.indices.declared(rule.declarator());
    int rank = extent.axes().size();
    IntegerSet stated = rule.domain() == null ? null : domain(rule.domain(), name, expressions);
    boolean isSet = rule.SET() != null;
    boolean isOfEach = rule.DEFAULT() != null || (rank == 0 && stated != null && isParameter);
    requireForm(rule, isParameter, isOfEach);
    IntegerSet fallback = isOfEach ? fallback(rule, name) : null;
    Meaning.Values value =
        (isOfEach || rule.expression() == null) ? null : value(rule.expression(), name, rank);
    Type written =
        value != null
            ? typing.commonType(value.items(), rule.getStart())
            : (fallback == null || fallback.ends().isEmpty()) ? null : fallback.type();
    if (stated != null && written != null) {
      typing.requireComparable(stated.type(), written, rule.getStart());
    }
    Type type = stated != null ? stated.type() : written != null ? written : Type.INTEGER;
    if (!isParameter) {
      value = overrides.replace(name, rank, type, value);
    }
    List<Item> items = value == null ? null : value.items();
    Expr.Literal literal =
        rank == 0
                && !isParameter
                && items != null
                && ((Item.Single) items.get(0)).value() instanceof Expr.Literal number
            ? number
            : null;
    if (literal != null && !literal.isSmall()) {
      return new Meaning.Value(literal);
    }
    double magnitude =
        isParameter || items == null ? Magnitudes.INT : Math.min(Magnitudes.of(items), 0x1p63);
    Symbol symbol =
        new Symbol(
            name, isSet ? Symbol.Role.SETS : Symbol.Role.DATA, type, extent.axes(), magnitude);
    if (literal != null) {
      literalValues.put(symbol, literal.value());
    }
    if (typing.faults() == faults) {
      List<Integer> rows =
          value == null || value.rowLengths().size() < 2 ? List.of() : value.rowLengths();
      boolean isRestricted =
          stated != null && !type.isBoolean() && !stated.equals(IntegerSet.allOf(type));
      data.add(
          new Datum(
              symbol,
              extent.ends(),
              isParameter ? Datum.Kind.PARAMETER : Datum.Kind.CONSTANT,
              items,
              rows,
              isRestricted ? stated : null,
              fallback,
              Parsing.start(rule.getStart())));
    }
    return new Meaning.Declared(symbol, extent.ends());
  }

  private void requireForm(DatumContext rule, boolean isParameter, boolean isOfEach) {
    String name = rule.getStart().getText();
    boolean isSet = rule.SET() != null;
    if (!isParameter && (isSet || rule.set() != null)) {
      typing.error(
          rule,
          "a set that is constant is declared as a type, as in 'type " + name + " = {1, 3};'");
    } else if (!isParameter && (rule.expression() == null || isOfEach)) {
      typing.error(
          rule, "the constant '" + name + "' needs a value; use 'param' for one given at run time");
    } else if (!isParameter && rule.domain() != null) {
      typing.error(rule.domain(), "a constant has the type of its value; only a param states one");
    } else if (rule.set() != null && !isSet) {
      typing.error(
          rule.set(), "to be a set, '" + name + "' must be declared with ': set of' and a type");
    } else if (isSet && !isOfEach && rule.EQUAL() != null) {
      typing.error(rule, "an array of sets has one default for all, as in 'default {}'");
    }
  }

  /** The default of each element. A single value is a set of one. */
  private @Nullable IntegerSet fallback(DatumContext rule, String name) {
    if (rule.set() != null) {
      return expressions.lists.set(rule.set());
    } else if (rule.expression() == null) {
      return null;
    }
    Meaning meaning = expressions.read(rule.expression());
    if (rule.SET() != null && meaning instanceof Meaning.Named named) {
      return named.set();
    }
    Expr value =
        typing.data(
            typing.scalar(meaning, rule.expression()),
            rule.expression(),
            "the default of '" + name + "'");
    return IntegerSet.range(value, value, value.type());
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
