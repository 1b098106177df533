package dev.csp.processor.internal.annotated;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import dev.csp.annotations.Domain;
import dev.csp.annotations.Var;
import dev.csp.internal.host.JavaValues;
import dev.csp.internal.model.Operator;
import dev.csp.processor.internal.language.Fragments;
import dev.csp.processor.internal.model.Datum;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.HostClass;
import dev.csp.processor.internal.model.IntegerSet;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Iteration;
import dev.csp.processor.internal.model.Magnitudes;
import dev.csp.processor.internal.model.Operations;
import dev.csp.processor.internal.model.Symbol;
import dev.csp.processor.internal.model.Type;
import dev.csp.processor.internal.model.Variable;
import dev.csp.processor.internal.source.Diagnostics;
import dev.csp.processor.internal.source.Position;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** The model's variables, and the other fields as far as text in annotations uses them as data. */
final class Fields {
  final Fragments fragments = new Fragments();

  private final Messages messages;
  private final Map<Element, Symbol> symbols = new LinkedHashMap<>();
  private final Map<Element, Variable> variables = new LinkedHashMap<>();
  private final Map<Element, Datum> data = new LinkedHashMap<>();

  private final List<Datum> computed = new ArrayList<>();
  private final Snippets snippets;

  Fields(Members members, Messages messages, Types typeUtilities) {
    this.messages = messages;
    snippets = new Snippets(members, typeUtilities, this::declareSnippet);
    List<Type> types = new ArrayList<>();
    for (VariableElement field : members.fields()) {
      Type type = Members.scalarType(Members.elementType(field.asType()));
      String name = field.getSimpleName().toString();
      int rank = Members.rank(field.asType());
      if (type != null && Members.isVariable(field)) {
        Symbol symbol = new Symbol(name, Symbol.Role.VARIABLE, type, rank, Magnitudes.INT);
        symbols.put(field, symbol);
        fragments.declare(name, () -> symbol);
        types.add(type);
      } else if (type != null
          && field.equals(members.field(name))
          && (members.isVisible(field) || field.getConstantValue() != null)) {
        fragments.declare(
            name,
            () ->
                data.computeIfAbsent(
                        field,
                        key ->
                            datum(
                                field,
                                new Symbol(name, Symbol.Role.DATA, type, rank, Magnitudes.INT)))
                    .symbol());
        types.add(type);
      }
    }
    types.stream().filter(Type::isEnumeration).forEach(fragments::declareLabels);
  }

  /** The field as Java, for the generated solver. */
  static String reference(Element field) {
    return (Members.isStatic(field)
            ? ((TypeElement) requireNonNull(field.getEnclosingElement())).getQualifiedName()
            : HostClass.INSTANCE)
        + "."
        + field.getSimpleName();
  }

  /** The value of an int or boolean constant, or null. */
  static @Nullable Expr constant(VariableElement field) {
    Object value = field.getConstantValue();
    if (value instanceof Boolean truth) {
      return Expr.Literal.of(truth);
    }
    return value instanceof Integer number ? Expr.Literal.of(number) : null;
  }

  List<Variable> variables() {
    return List.copyOf(variables.values());
  }

  List<Datum> data() {
    return Stream.concat(data.values().stream(), computed.stream()).toList();
  }

  private void declareSnippet(String name, String written, String java) {
    Symbol symbol =
        new Symbol(
            written.replaceAll("[^\\p{L}\\p{N}]+", "_"),
            Symbol.Role.DATA,
            Type.INTEGER,
            0,
            Magnitudes.INT);
    String code = "host.number(" + CodeBlock.of("$S", written) + ", () -> " + java + ")";
    computed.add(
        new Datum(
            symbol,
            List.of(),
            false,
            List.of(new Item.Single(Expr.Java.of(code, Type.INTEGER))),
            List.of(),
            Position.NONE));
    fragments.declare(name, () -> symbol);
  }

  /**
   * Reads a size or a domain, in which Java may stand for a number. Null after a mistake in that.
   */
  private <T> @Nullable T read(
      Element field,
      String annotation,
      String text,
      BiFunction<String, Diagnostics, @Nullable T> reading) {
    return messages
        .inText(
            field,
            annotation,
            text,
            diagnostics ->
                Optional.ofNullable(snippets.replace(text, fragments::has, diagnostics))
                    .map(plain -> reading.apply(plain, diagnostics)))
        .orElse(null);
  }

  @Nullable Variable variable(Element field) {
    return variables.get(field);
  }

  void readVariables(Function<Element, Position> positions) {
    symbols.forEach(
        (field, symbol) ->
            variables.put(
                field,
                new Variable(
                    symbol, ends(field, symbol), domain(field, symbol), positions.apply(field))));
  }

  private List<Expr> ends(Element field, Symbol symbol) {
    String size = field.getAnnotation(Var.class).size();
    if (size.isEmpty()) {
      return endsOfValue(field, symbol);
    }
    int errors = messages.errors();
    List<Expr> lengths =
        Objects.requireNonNullElse(read(field, "size", size, fragments::sizes), List.of());
    if (lengths.size() != symbol.rank() && messages.errors() == errors) {
      messages.error(
          field,
          "'%s' has %s dimensions, but size gives %s"
              .formatted(symbol.name(), symbol.rank(), lengths.size()));
    }
    return endsOf(lengths);
  }

  private static List<Expr> endsOfValue(Element field, Symbol symbol) {
    return endsOf(
        IntStream.range(0, symbol.rank())
            .<Expr>mapToObj(
                i ->
                    Expr.Java.of(
                        "%s.length(%s, %s, \"%s\")"
                            .formatted(
                                JavaValues.class.getName(), reference(field), i, symbol.name()),
                        Type.INTEGER))
            .toList());
  }

  private static List<Expr> endsOf(List<Expr> lengths) {
    return lengths.stream()
        .flatMap(length -> Stream.of(Expr.Literal.of(0), Formulas.minusOne(length)))
        .toList();
  }

  private static Datum datum(VariableElement field, Symbol symbol) {
    List<Expr> ends = endsOfValue(field, symbol);
    Expr constant = constant(field);
    Item values =
        Item.forEachElement(
            symbol,
            Iteration.spans(ends),
            true,
            Position.NONE,
            access -> {
              JavaText element = new JavaText().append(reference(field));
              access.indices().forEach(index -> element.append("[").operand(index).append("]"));
              return constant != null ? constant : element.toExpr(symbol.type(), true);
            });
    return new Datum(symbol, ends, false, List.of(values), List.of(), Position.NONE);
  }

  private IntegerSet domain(Element field, Symbol symbol) {
    Domain domain = field.getAnnotation(Domain.class);
    IntegerSet set = null;
    if (domain == null && !symbol.type().equals(Type.INTEGER)) {
      set = IntegerSet.allOf(symbol.type());
    } else if (domain == null) {
      messages.error(
          field,
          "the int variable '"
              + symbol.name()
              + "' needs a domain, such as @Domain(min = 0, max = 9)");
    } else {
      set = written(field, domain);
    }
    if (set == null) {
      return new IntegerSet(List.of(), symbol.type());
    }
    if (isEmpty(set)) {
      messages.error(field, "the domain of '" + symbol.name() + "' is empty");
    } else if (!set.type().equals(symbol.type()) && !set.type().equals(Type.UNKNOWN)) {
      messages.error(
          field, "the domain of '" + symbol.name() + "' must have values of its own type");
    }
    return set;
  }

  private @Nullable IntegerSet written(Element field, Domain domain) {
    Set<String> given =
        field.getAnnotationMirrors().stream()
            .filter(
                mirror ->
                    ((TypeElement) mirror.getAnnotationType().asElement())
                        .getQualifiedName()
                        .contentEquals(Domain.class.getName()))
            .flatMap(mirror -> mirror.getElementValues().keySet().stream())
            .map(key -> key.getSimpleName().toString())
            .collect(Collectors.toSet());
    if (given.equals(Set.of("min", "max"))) {
      return IntegerSet.range(
          Expr.Literal.of(domain.min()), Expr.Literal.of(domain.max()), Type.INTEGER);
    }
    if (given.equals(Set.of("values"))) {
      return new IntegerSet(
          IntStream.of(domain.values())
              .flatMap(value -> IntStream.of(value, value))
              .<Item>mapToObj(value -> new Item.Single(Expr.Literal.of(value)))
              .toList(),
          Type.INTEGER);
    }
    if (given.equals(Set.of("value"))) {
      return read(field, "@Domain", domain.value(), fragments::set);
    }
    messages.error(
        field, "@Domain takes either min and max, or values, or a text such as \"0..n-1\"");
    return null;
  }

  /** Whether the set is empty whatever the data are. */
  private static boolean isEmpty(IntegerSet set) {
    List<Item> ends = set.ends();
    return IntStream.range(0, ends.size() / 2)
        .mapToObj(
            i ->
                Operations.of(
                    Operator.GREATER,
                    ((Item.Single) ends.get(2 * i)).value(),
                    ((Item.Single) ends.get(2 * i + 1)).value()))
        .allMatch(Expr.Literal.of(true)::equals);
  }
}
