package dev.csp.processor.internal.annotated;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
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
import dev.csp.processor.internal.model.Rewriter;
import dev.csp.processor.internal.model.Symbol;
import dev.csp.processor.internal.model.Type;
import dev.csp.processor.internal.model.Variable;
import dev.csp.processor.internal.source.Diagnostics;
import dev.csp.processor.internal.source.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
  private final List<Variable> all = new ArrayList<>();
  private final Snippets snippets;
  private final Members members;
  private final Types typeUtilities;

  Fields(Members members, Messages messages, Types typeUtilities) {
    this.messages = messages;
    this.members = members;
    this.typeUtilities = typeUtilities;
    snippets = new Snippets(members, null, typeUtilities, this::declareSnippet);
    List<Type> types = new ArrayList<>();
    for (VariableElement field : members.fields()) {
      Type type =
          Sources.hasOne(field) ? null : Members.scalarType(Members.elementType(field.asType()));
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
    return List.copyOf(all);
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

    computed.add(
        Datum.constant(symbol, List.of(), List.of(new Item.Single(numberOf(written, java)))));
    fragments.declare(name, () -> symbol);
  }

  private static Expr numberOf(String written, String java) {
    return Expr.Java.of(
        "host.number(" + CodeBlock.of("$S", written) + ", () -> " + java + ")", Type.INTEGER);
  }

  /**
   * Reads the domain of an entity's variable. Its Java stays in place, and so runs for each entity.
   */
  private @Nullable IntegerSet readInEntity(Element field, String text, Members entity) {
    Map<Symbol, Expr> code = new HashMap<>();
    Fragments inner = fragments.without(name -> entity.field(name) != null);
    Snippets ofEntity =
        new Snippets(
            members,
            entity,
            typeUtilities,
            (name, written, java) -> {
              Symbol symbol = new Symbol(name, Symbol.Role.DATA, Type.INTEGER, 0, Magnitudes.INT);
              code.put(symbol, numberOf(written, java));
              inner.declare(name, () -> symbol);
            });
    Rewriter inlining =
        new Rewriter() {
          @Override
          public Expr expression(Expr expression) {
            return (expression instanceof Expr.Access access && code.containsKey(access.symbol()))
                ? requireNonNull(code.get(access.symbol()))
                : super.expression(expression);
          }
        };
    return messages
        .inText(
            field,
            "@Domain",
            text,
            diagnostics ->
                Optional.ofNullable(ofEntity.replace(text, inner::has, diagnostics))
                    .map(plain -> inner.set(plain, diagnostics)))
        .map(set -> set.map(inlining))
        .orElse(null);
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

  void readVariables(List<Entities> entities, Function<Element, Position> positions) {
    for (VariableElement field : members.variables()) {
      Symbol symbol = symbols.get(field);
      if (symbol != null) {
        variables.put(
            field,
            new Variable(
                symbol, ends(field, symbol), domain(field, symbol, null), positions.apply(field)));
      }
      all.addAll(
          symbol != null
              ? List.of(requireNonNull(variables.get(field)))
              : hosted(field, null, positions.apply(field)));
    }
    for (Entities each : entities) {
      each.variables().forEach(field -> all.addAll(hosted(field, each, positions.apply(field))));
    }
  }

  /** A variable in entities, or one whose values come from the data; none after a mistake. */
  private List<Variable> hosted(
      VariableElement field, @Nullable Entities entities, Position position) {
    Members entity = entities == null ? null : entities.members();
    Variable.Source source =
        Sources.hasOne(field)
            ? new Sources(members, messages, typeUtilities).read(field, entity)
            : null;
    Type type =
        source != null ? Type.INTEGER : Members.scalarType(Members.elementType(field.asType()));
    if (type == null || (source == null && Sources.hasOne(field))) {
      return List.of();
    }
    boolean isShared = source != null && source.isShared();
    int rank = Members.rank(field.asType());
    Symbol symbol =
        new Symbol(
            (entities == null ? "" : entities.path() + ".") + field.getSimpleName(),
            Symbol.Role.VARIABLE,
            type,
            rank + (entities == null ? 0 : 1),
            Magnitudes.INT);
    if (type.isEnumeration()) {
      fragments.declareLabels(type);
    }
    String own = TypeName.get(field.asType()).toString();
    String erasure = TypeName.get(typeUtilities.erasure(field.asType())).toString();
    String indices = (entities == null || isShared) ? "" : "[]";
    return List.of(
        new Variable(
            symbol,
            List.of(),
            source != null ? new IntegerSet(List.of(), type) : domain(field, symbol, entity),
            position,
            new Variable.Hosted(
                sizes(field, isShared ? 1 : rank),
                source,
                (entities != null && isShared) ? "java.util.List<" + own + ">" : own + indices,
                erasure + indices)));
  }

  private List<Expr> ends(Element field, Symbol symbol) {
    return field.getAnnotation(Var.class).size().isEmpty()
        ? endsOfValue(field, symbol)
        : endsOf(sizes(field, symbol.rank()));
  }

  /** None if the variable states none. */
  private List<Expr> sizes(Element field, int rank) {
    String size = field.getAnnotation(Var.class).size();
    int errors = messages.errors();
    List<Expr> lengths = size.isEmpty() ? null : read(field, "size", size, fragments::sizes);
    if (lengths != null && lengths.size() != rank && messages.errors() == errors) {
      messages.error(
          field,
          "'%s' has %s dimensions, but size gives %s"
              .formatted(field.getSimpleName(), rank, lengths.size()));
    }
    return lengths == null ? List.of() : lengths;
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
    return Datum.constant(symbol, ends, List.of(values));
  }

  private IntegerSet domain(Element field, Symbol symbol, @Nullable Members entity) {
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
      set = written(field, domain, entity);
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

  private @Nullable IntegerSet written(Element field, Domain domain, @Nullable Members entity) {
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
      return entity == null
          ? read(field, "@Domain", domain.value(), fragments::set)
          : readInEntity(field, domain.value(), entity);
    }
    messages.error(
        field, "@Domain takes either min and max, or values, or of, or a text such as \"0..n-1\"");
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
