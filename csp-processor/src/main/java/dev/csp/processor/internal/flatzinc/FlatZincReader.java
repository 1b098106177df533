package dev.csp.processor.internal.flatzinc;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Limits;
import dev.csp.internal.base.ModelFault;
import dev.csp.internal.base.PowerTooLarge;
import dev.csp.internal.model.Dimensions;
import dev.csp.internal.model.Objective;
import dev.csp.internal.model.Term;
import dev.csp.processor.internal.model.Model;
import dev.csp.processor.internal.source.Cursor;
import dev.csp.processor.internal.source.Diagnostics;
import dev.csp.processor.internal.source.Position;
import dev.csp.processor.internal.source.Source;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the items of a FlatZinc file. */
public final class FlatZincReader {
  /** More errors than fit a screen mostly have the same cause. */
  private static final int MAX_ERRORS = 20;

  private static final Domain TRUTH_VALUES = Domain.range(0, 1);
  private static final Value UNFINISHED = new Value.Scalar(Term.constant(0));

  private final Map<String, Value> names = new HashMap<>();
  private final Predicates predicates = new Predicates();
  private final Instance instance = new Instance();
  private final Scanner scanner;
  private final Diagnostics diagnostics;
  private boolean hasSolveItem;

  /** The type of a declaration. The domain is null for an integer without bounds, and for a set. */
  private record Kind(
      boolean isVariable, boolean isBoolean, boolean isSet, @Nullable Domain domain) {}

  private FlatZincReader(Cursor cursor, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    scanner = new Scanner(cursor, names);
  }

  /** Returns null after an error. */
  public static @Nullable Model read(Source source, Diagnostics diagnostics) {
    Instance instance = source.scan(cursor -> new FlatZincReader(cursor, diagnostics).read());
    try {
      return diagnostics.errorsReported() > 0
          ? null
          : new Assembly(instance, diagnostics).model(source.fileName());
    } catch (ModelFault | PowerTooLarge fault) {
      diagnostics.error(Position.NONE, String.valueOf(fault.getMessage()));
      return null;
    }
  }

  private Instance read() {
    while (!scanner.isAtEnd() && diagnostics.errorsReported() < MAX_ERRORS) {
      Position position = scanner.position();
      try {
        item(position);
        scanner.expect(';');
      } catch (Mistake | ModelFault | PowerTooLarge mistake) {
        diagnostics.error(
            mistake instanceof Mistake placed ? placed.position : position,
            String.valueOf(mistake.getMessage()));
        scanner.skipItem();
      }
    }
    if (!hasSolveItem && diagnostics.errorsReported() == 0) {
      diagnostics.error(scanner.position(), "the file ends too early; expected a solve item");
    }
    return instance;
  }

  private void item(Position position) {
    if (hasSolveItem) {
      throw new Mistake(position, "nothing may follow the solve item");
    }
    String word = scanner.isAtName() ? scanner.name() : "";
    switch (word) {
      case "predicate" -> scanner.skipSignature();
      case "constraint" -> constraint(position);
      case "solve" -> solve();
      case "array" -> array(position);
      default -> scalar(kind(word, position), position);
    }
  }

  private Kind kind(String first, Position position) {
    boolean isVariable = first.equals("var");
    String word = !isVariable ? first : scanner.isAtName() ? scanner.name() : "";
    return switch (word) {
      case "bool" -> new Kind(isVariable, true, false, TRUTH_VALUES);
      case "int" -> new Kind(isVariable, false, false, null);
      case "float" -> throw Arguments.noFloats(declaredName(), position);
      case "set" -> {
        scanner.expectWord("of");
        scanner.value();
        if (isVariable) {
          throw new Mistake(
              position,
              declaredName()
                  + " is a set variable; flatten the model with minizinc --solver csp, which turns sets into booleans");
        }
        yield new Kind(false, false, true, null);
      }
      case "" -> {
        Value values = scanner.value();
        if (values instanceof Value.Real) {
          throw Arguments.noFloats(declaredName(), position);
        }
        yield new Kind(isVariable, false, false, Arguments.set(values, position));
      }
      default ->
          throw new Mistake(
              position,
              "expected a declaration, a constraint or a solve item, but found '" + word + "'");
    };
  }

  /**
   * The name counts as declared even if the rest of its item is wrong, so that no more errors
   * follow from it.
   */
  private String declaredName() {
    scanner.expect(':');
    Position position = scanner.position();
    String name = scanner.name();
    if (names.putIfAbsent(name, UNFINISHED) != null) {
      throw new Mistake(position, "'" + name + "' is declared twice");
    }
    return name;
  }

  private void scalar(Kind kind, Position position) {
    String name = declaredName();
    List<Value.Call> annotations = scanner.annotations();
    Value value =
        scanner.accept('=')
            ? checked(kind, scanner.value(), position)
            : fresh(kind, name, position);
    names.put(name, value);
    if (find(annotations, "output_var") != null) {
      instance.outputs.add(
          new Instance.Output(
              name, kind.isBoolean, List.of(), List.of(Arguments.term(value, position)), position));
    }
  }

  private void array(Position position) {
    scanner.expect('[');
    Domain indices = Arguments.set(scanner.value(), position);
    scanner.expect(']');
    scanner.expectWord("of");
    Kind kind = kind(scanner.isAtName() ? scanner.name() : "", position);
    String name = declaredName();
    Value.Call output = find(scanner.annotations(), "output_array");
    boolean isGiven = scanner.accept('=');
    double span = indices.isEmpty() ? 0 : 1.0 + (double) indices.max() - (double) indices.min();
    if (span > (isGiven ? Limits.LIST_LENGTH : Limits.VARIABLES - instance.unknowns.size())) {
      throw isGiven ? Limits.listTooLong() : Limits.tooManyVariables(name);
    }
    long length = indices.size();
    List<Value> items =
        isGiven
            ? Arguments.items(scanner.value(), position).stream()
                .map(item -> checked(kind, item, position))
                .toList()
            : LongStream.rangeClosed(1, length)
                .mapToObj(index -> fresh(kind, name + "[" + index + "]", position))
                .toList();
    if (items.size() != length) {
      throw new Mistake(
          position, name + " has " + length + " elements, but is given " + items.size());
    }
    names.put(name, new Value.Array(items));
    if (output != null) {
      List<Long> ends =
          Arguments.items(new Arguments(output).at(0), position).stream()
              .flatMap(range -> endsOf(range, position))
              .toList();
      if (ends.isEmpty()
          || Dimensions.of(name, ends.stream().mapToLong(Long::longValue).toArray()).size()
              != length) {
        throw new Mistake(
            output.position(), "these ranges do not have the " + length + " elements of " + name);
      }
      instance.outputs.add(
          new Instance.Output(
              name,
              kind.isBoolean,
              ends,
              items.stream().map(item -> Arguments.term(item, position)).toList(),
              position));
    }
  }

  private static Stream<Long> endsOf(Value range, Position position) {
    Domain set = Arguments.set(range, position);
    return range instanceof Value.Range written
        ? Stream.of(written.first(), written.last())
        : set.isEmpty() ? Stream.of(1L, 0L) : Stream.of(set.min(), set.max());
  }

  private Value fresh(Kind kind, String name, Position position) {
    if (!kind.isVariable) {
      throw scanner.expected("'='");
    }
    if (instance.unknowns.size() == Limits.VARIABLES) {
      throw Limits.tooManyVariables(name);
    }
    instance.unknowns.add(new Instance.Unknown(name, kind.domain, position));
    return new Value.Scalar(new Term.Variable(instance.unknowns.size() - 1));
  }

  /** What is assigned must lie in the declared domain. */
  private Value checked(Kind kind, Value value, Position position) {
    if (kind.isSet) {
      return new Value.Numbers(Arguments.set(value, position));
    }
    Term term = Arguments.term(value, position);
    if (kind.domain != null
        && !(term instanceof Term.Variable variable
            && kind.domain.equals(instance.unknowns.get(variable.index()).domain()))) {
      instance.constraints.add(
          new Instance.Stated(Meaning.of(term.in(kind.domain)), false, null, position.line()));
    }
    return value;
  }

  private void constraint(Position position) {
    Value.Call call = scanner.call();
    Value.Call defines = find(scanner.annotations(), "defines_var");
    Meaning meaning = predicates.meaningOf(call);
    Term defined =
        (defines != null && new Arguments(defines).at(0) instanceof Value.Scalar scalar)
            ? scalar.term()
            : null;
    LinearCall equation =
        call.name().endsWith("_lin_eq") ? LinearCall.of(new Arguments(call)) : null;
    if (defined != null && equation != null) {
      meaning = Objects.requireNonNullElse(equation.solvedFor(defined), meaning);
    }
    instance.constraints.add(
        new Instance.Stated(
            meaning,
            defined instanceof Term.Variable && defined.equals(meaning.result()),
            equation,
            position.line()));
  }

  private void solve() {
    List<Value.Call> annotations = scanner.annotations();
    Position position = scanner.position();
    String goal = scanner.name();
    if (goal.equals("minimize") || goal.equals("maximize")) {
      instance.objective =
          new Objective(Arguments.term(scanner.value(), position), goal.equals("maximize"));
    } else if (!goal.equals("satisfy")) {
      throw new Mistake(
          position, "expected satisfy, minimize or maximize, but found '" + goal + "'");
    }
    annotations.forEach(annotation -> SearchAnnotations.read(annotation, instance, diagnostics));
    hasSolveItem = true;
  }

  private static Value.@Nullable Call find(List<Value.Call> annotations, String name) {
    for (Value.Call annotation : annotations) {
      if (annotation.name().equals(name)) {
        return annotation;
      }
    }
    return null;
  }
}
