package dev.csp.processor.internal.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.FieldSpec;
import dev.csp.internal.model.DataArray;
import dev.csp.internal.model.SetArray;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.TermArray;
import dev.csp.processor.internal.model.Datum;
import dev.csp.processor.internal.model.HostClass;
import dev.csp.processor.internal.model.Model;
import dev.csp.processor.internal.model.Symbol;
import dev.csp.processor.internal.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Where generated code keeps each symbol's value: a field, a cell of a table, or a local. */
final class Symbols {
  /** With more symbols than this, fields would strain the class's constant pool. */
  private static final int MAX_FIELDS = 500;

  private final Names names =
      new Names(
          false,
          "network",
          "constraints",
          "terms",
          "data",
          "variables",
          "constant",
          "host",
          HostClass.INSTANCE,
          "arguments",
          "values",
          "fresh",
          "caller");
  private final Map<Symbol, String> javaNames = new LinkedHashMap<>();
  private final Map<Symbol, Integer> variableNumbers = new HashMap<>();
  private final Map<Symbol, Integer> dataNumbers = new HashMap<>();
  private final List<FieldSpec> fields = new ArrayList<>();
  private final boolean inTables;

  /** The flag says whether code will ask for variables by their numbers. */
  Symbols(Model model, boolean byNumber) {
    if (model.host() != null) {
      names.take(model.host().name().split("\\.", 2)[0]);
    }
    List<Symbol> data = model.data().stream().map(Datum::symbol).toList();
    List<Symbol> variables = model.allVariables().stream().map(Variable::symbol).toList();
    inTables = byNumber || data.size() + variables.size() > MAX_FIELDS;
    if (inTables) {
      data.stream()
          .filter(symbol -> !symbol.isSet())
          .forEach(symbol -> dataNumbers.put(symbol, dataNumbers.size()));
      variables.forEach(symbol -> variableNumbers.put(symbol, variableNumbers.size()));
      fields.add(table(DataArray.class, "data", data.size()));
      fields.add(table(TermArray.class, "variables", variables.size()));
    }
    for (Symbol symbol :
        Stream.concat(data.stream(), variables.stream()).filter(this::isField).toList()) {
      fields.add(FieldSpec.builder(javaType(symbol), declare(symbol), Modifier.PRIVATE).build());
    }
  }

  private static FieldSpec table(Class<?> element, String name, int length) {
    return FieldSpec.builder(ArrayTypeName.of(element), name, Modifier.PRIVATE, Modifier.FINAL)
        .initializer("new $T[$L]", element, length)
        .build();
  }

  List<FieldSpec> fields() {
    return fields;
  }

  static Class<?> javaType(Symbol symbol) {
    if (symbol.isSet()) {
      return SetArray.class;
    }
    if (symbol.rank() > 0) {
      return symbol.isData() ? DataArray.class : TermArray.class;
    }
    return symbol.isData() ? long.class : Term.class;
  }

  /** Gives a symbol a Java name that nothing in scope has. */
  String declare(Symbol symbol) {
    String name = names.takeNumbered(Names.lowerCamel(symbol.name()));
    javaNames.put(symbol, name);
    return name;
  }

  /** A Java name for a local that stands for no symbol. */
  String temporary(String wanted) {
    return names.takeNumbered(wanted);
  }

  /** Ends the scope of a Java name. */
  void release(String name) {
    names.release(name);
  }

  String nameOf(Symbol symbol) {
    return requireNonNull(javaNames.get(symbol));
  }

  /** The symbol's value, of its {@link #javaType}. */
  Code read(Symbol symbol) {
    if (symbol.isLocal()) {
      return Code.local(symbol, nameOf(symbol));
    }
    return !isField(symbol) && symbol.rank() == 0
        ? Code.of("$L.at()", place(symbol))
        : place(symbol);
  }

  /** The statement that stores an array, which for a scalar has no dimensions. */
  Code write(Symbol symbol, Code array) {
    return Code.of(
        inTables || symbol.rank() > 0 || symbol.isSet()
            ? "$[$L =$W$L;\n$]"
            : "$[$L =$W$L.at();\n$]",
        place(symbol),
        array);
  }

  Code numbered(Code number) {
    return Code.of("variables[(int) $L].at()", number.atLeast(Code.ATOM));
  }

  boolean isField(Symbol symbol) {
    return symbol.isSet() || (!inTables && !symbol.isLocal());
  }

  private Code place(Symbol symbol) {
    if (!inTables || symbol.isSet()) {
      return Code.of("$L", nameOf(symbol));
    }
    return symbol.isData()
        ? Code.of("data[$L]", requireNonNull(dataNumbers.get(symbol)))
        : Code.of("variables[$L]", requireNonNull(variableNumbers.get(symbol)));
  }
}
