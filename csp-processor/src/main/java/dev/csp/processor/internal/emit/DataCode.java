package dev.csp.processor.internal.emit;

import dev.csp.internal.model.DataArray;
import dev.csp.processor.internal.model.Datum;
import dev.csp.processor.internal.model.IntegerSet;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Symbol;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes the statements that compute a model's constants and read its parameters. */
final class DataCode {
  private final Symbols symbols;
  private final ListCode lists;

  DataCode(Symbols symbols, ListCode lists) {
    this.symbols = symbols;
    this.lists = lists;
  }

  static Code sizeRule(Datum.SizeRule rule) {
    return Code.of(
        "network.inputs().takeSize($S, $S, $L, $L);\n",
        rule.parameter(),
        rule.array(),
        rule.dimension(),
        rule.offset());
  }

  Code of(Datum datum) {
    return Code.of("$L$L", ListCode.place(datum.position()), statements(datum));
  }

  private Code statements(Datum datum) {
    Symbol symbol = datum.symbol();
    List<Item> items = datum.value();
    if (datum.isEnumeration()) {
      return scalar(
          symbol, Code.of("network.inputs().enumeration($S).labels().size()", symbol.name()));
    }
    if (items != null && !datum.isParameter() && symbol.rank() == 0 && symbols.isField(symbol)) {
      return scalar(symbol, lists.numbers(items));
    }
    Code dimensions = lists.dimensions(symbol, datum.ends());
    if (items == null) {
      return symbols.write(symbol, given(datum, dimensions));
    }
    Code written = written(datum, dimensions, items);
    if (!datum.isParameter()) {
      return symbols.write(symbol, written);
    }
    return Code.of(
        "if (network.isGiven($S)) {\n$>$L$<} else {\n$>$L$<}\n",
        symbol.name(),
        symbols.write(symbol, given(datum, dimensions)),
        symbols.write(symbol, Code.of("network.parameterDefault($L)", written)));
  }

  private Code scalar(Symbol symbol, Code value) {
    return symbols.isField(symbol)
        ? Code.of("$[$L = $L;\n$]", symbols.read(symbol), value)
        : symbols.write(
            symbol,
            Code.of("$T.of($L,$W$L)", DataArray.class, lists.dimensions(symbol, List.of()), value));
  }

  private Code given(Datum datum, Code dimensions) {
    Symbol symbol = datum.symbol();
    Code arguments = Code.of("$L,$W$L", dimensions, ListCode.valueType(symbol.type()));
    if (datum.allowed() == null && datum.fallback() == null && !symbol.isSet()) {
      return Code.of("network.parameter($L)", arguments);
    }
    return Code.of(
        "network.inputs().parameter($L)$L$L$Z.$L()",
        arguments,
        call("within", datum.allowed()),
        call("orElse", datum.fallback()),
        symbol.isSet() ? "sets" : "values");
  }

  private Code written(Datum datum, Code dimensions, List<Item> items) {
    String lengths =
        datum.rowLengths().stream().map(String::valueOf).collect(Collectors.joining(", "));
    return Code.of(
        "$T.of($L,$W$L)$L$L",
        DataArray.class,
        dimensions,
        lists.numbers(items),
        lengths.isEmpty() ? "" : ".writtenAs(" + lengths + ")",
        call("within", datum.allowed()));
  }

  /** Nothing if there is no set. */
  private Code call(String method, @Nullable IntegerSet set) {
    return set == null ? Code.of("") : Code.of("$Z.$L($L)", method, lists.domain(set));
  }
}
