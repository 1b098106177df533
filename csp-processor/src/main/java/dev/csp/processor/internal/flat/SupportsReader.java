package dev.csp.processor.internal.flat;

import dev.csp.internal.base.Spelling;
import dev.csp.internal.constraints.PackedConstraints;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.ValueType;
import dev.csp.processor.internal.model.IntegerSet;
import dev.csp.processor.internal.model.Model;
import dev.csp.processor.internal.model.Type;
import dev.csp.processor.internal.model.Variable;
import dev.csp.processor.internal.source.Cursor;
import dev.csp.processor.internal.source.Diagnostics;
import dev.csp.processor.internal.source.Position;
import dev.csp.processor.internal.source.Source;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads lines {@code name: values}, a line {@code --}, and lines {@code name value name value}. */
public final class SupportsReader {
  private record Declared(int number, Variable variable, Map<String, Integer> values) {}

  private final Tokens tokens;
  private final Diagnostics diagnostics;
  private final Map<String, Declared> declared = new LinkedHashMap<>();
  private final Map<List<String>, Type> types = new HashMap<>();
  private final Map<List<Integer>, Numbers> pairs = new LinkedHashMap<>();
  private boolean inSupports;

  private SupportsReader(Cursor cursor, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    tokens = new Tokens(cursor, diagnostics, ":,;", false);
  }

  /** Returns null after an error. */
  public static @Nullable Model read(Source source, Diagnostics diagnostics) {
    Model model =
        source.scan(cursor -> new SupportsReader(cursor, diagnostics).read(source.fileName()));
    return diagnostics.errorsReported() > 0 ? null : model;
  }

  private Model read(String fileName) {
    tokens.eachEntry(
        () -> {
          if (inSupports) {
            support();
          } else {
            declaration();
          }
        });
    if (!inSupports) {
      diagnostics.error(
          tokens.cursor.position(),
          "the file ends too early; expected a line '--' after the variables");
    }
    Numbers tables = new Numbers();
    pairs.forEach(
        (variables, values) -> {
          variables.forEach(tables::add);
          tables.add(values.size() / 2);
          values.addTo(tables);
        });
    return FlatModels.model(
        fileName,
        declared.values().stream().map(Declared::variable).toList(),
        List.of(tables.asItem(PackedConstraints.TABLES)),
        Definition.ALL_SOLUTIONS);
  }

  private void declaration() {
    Position position = tokens.cursor.position();
    String name = tokens.word();
    if (name.matches("--+|\u2014")) {
      inSupports = true;
      return;
    }
    if (name.isEmpty()) {
      throw tokens.expected("the name of a variable");
    }
    Map<String, Integer> values = new LinkedHashMap<>();
    while (!tokens.isAtLineEnd()) {
      String value = tokens.word();
      if (value.isEmpty()) {
        throw tokens.expected("a value");
      }
      values.putIfAbsent(value, values.size());
    }
    Type type =
        types.computeIfAbsent(
            List.copyOf(values.keySet()),
            labels -> new Type(name, new ValueType(ValueType.Kind.ENUMERATION, labels)));
    if (declared.putIfAbsent(
            name,
            new Declared(
                declared.size(), FlatModels.scalar(name, IntegerSet.allOf(type), position), values))
        != null) {
      throw tokens.mistake(
          position, "'" + name + "' is already declared; is the line '--' missing?");
    }
  }

  private void support() {
    Declared first = lookUp(declared, "variable");
    int firstValue = lookUp(first.values, "value of " + first.variable.symbol().name());
    Declared second = lookUp(declared, "variable");
    int secondValue = lookUp(second.values, "value of " + second.variable.symbol().name());
    boolean inOrder = first.number <= second.number;
    Numbers values =
        pairs.computeIfAbsent(
            inOrder ? List.of(first.number, second.number) : List.of(second.number, first.number),
            key -> new Numbers());
    values.add(inOrder ? firstValue : secondValue);
    values.add(inOrder ? secondValue : firstValue);
  }

  private <T> T lookUp(Map<String, T> known, String role) {
    if (tokens.isAtLineEnd()) {
      throw tokens.expected("a " + role + ", as in 'name value name value'");
    }
    Position position = tokens.cursor.position();
    String word = tokens.word();
    T found = known.get(word);
    if (found == null) {
      throw tokens.mistake(
          position, "'" + word + "' is not a " + role + Spelling.suggestion(word, known.keySet()));
    }
    return found;
  }
}
