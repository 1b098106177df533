package dev.csp.processor.internal.editing;

import static java.util.stream.Collectors.joining;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.processor.internal.interpret.DeclaredValues;
import dev.csp.processor.internal.model.Datum;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.IntegerSet;
import dev.csp.processor.internal.model.Model;
import dev.csp.processor.internal.model.Symbol;
import dev.csp.processor.internal.model.Type;
import dev.csp.processor.internal.model.Variable;
import dev.csp.processor.internal.source.Position;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Says what values a name has, as in {@code array [1..8] of integer in {1..8}}. */
final class Description {
  /** Constants that take longer to compute are left out, since somebody waits for the answer. */
  private static final Duration TIME_LIMIT = Duration.ofMillis(250);

  /** So many labels or ranges fit a line. */
  private static final int MAX_LISTED = 12;

  private final DeclaredValues values;

  private Description(Model model) {
    values = new DeclaredValues(model, new Deadline(TIME_LIMIT));
  }

  /** Empty if the declaration has no type, or an error. */
  static String of(Declaration declaration, @Nullable Model model) {
    Type type = declaration.type();
    if (type.equals(Type.UNKNOWN)) {
      return "";
    } else if (model == null) {
      return type.name();
    }
    Position place = declaration.place().start();
    IntegerSet members = declaration.members();
    if (members != null) {
      return type.isGiven()
          ? "an enumeration whose values come with the data"
          : type.name() + new Description(model).range(members);
    }
    for (Variable variable : model.allVariables()) {
      if (variable.position().equals(place)) {
        return new Description(model).of(variable);
      }
    }
    for (Datum datum : model.data()) {
      if (datum.position().equals(place)) {
        return new Description(model).of(datum);
      }
    }
    return type.name();
  }

  private String of(Variable variable) {
    return shape(variable.symbol(), variable.ends()) + range(variable.domain());
  }

  private String of(Datum datum) {
    Symbol symbol = datum.symbol();
    String shape =
        shape(symbol, datum.ends()) + (datum.allowed() == null ? "" : range(datum.allowed()));
    if (symbol.rank() > 0 || symbol.isSet()) {
      return shape;
    }
    return shape
        + values
            .valueOf(Expr.Access.of(symbol))
            .map(
                value ->
                    (datum.isParameter() ? ", by default " : " = ") + spelt(value, symbol.type()))
            .orElse(datum.isRequired() ? ", given with the data" : "");
  }

  private String shape(Symbol symbol, List<Expr> ends) {
    StringJoiner indices = new StringJoiner(", ", "array [", "] of ").setEmptyValue("");
    for (int i = 0; i < symbol.rank(); i++) {
      Type axis = symbol.axes().get(i).type();
      indices.add(
          axis.isEnumeration()
              ? axis.name()
              : end(ends.get(2 * i)) + ".." + end(ends.get(2 * i + 1)));
    }
    return indices + (symbol.isSet() ? "set of " : "") + symbol.type().name();
  }

  private String end(Expr end) {
    return values.valueOf(end).map(String::valueOf).orElse("?");
  }

  private String range(IntegerSet set) {
    Optional<Domain> members = set.type().isBoolean() ? Optional.empty() : values.membersOf(set);
    return members.map(domain -> " in " + listed(domain, set.type())).orElse("");
  }

  private static String listed(Domain domain, Type type) {
    if (!type.isEnumeration() && domain.ends().length <= 2 * MAX_LISTED) {
      return domain.toString();
    }
    return domain
        .values()
        .limit(MAX_LISTED)
        .mapToObj(value -> spelt(value, type))
        .collect(joining(", ", "{", domain.size() > MAX_LISTED ? ", ...}" : "}"));
  }

  private static String spelt(long value, Type type) {
    List<String> labels = type.values().labels();
    return (value >= 0 && value < labels.size()) ? labels.get((int) value) : Long.toString(value);
  }
}
