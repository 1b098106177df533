package dev.csp.processor.internal.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import dev.csp.internal.base.Domain;
import dev.csp.internal.constraints.PackedConstraints;
import dev.csp.internal.model.Dimensions;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Packed;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import dev.csp.internal.model.ValueType;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.IntegerSet;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Iteration;
import dev.csp.processor.internal.model.Model;
import dev.csp.processor.internal.model.SubCsp;
import dev.csp.processor.internal.model.Symbol;
import dev.csp.processor.internal.model.Type;
import dev.csp.processor.internal.model.Variable;
import dev.csp.processor.internal.source.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes lists and blocks as the model's own loops, and sub-CSPs as methods. */
final class ListCode {
  /** A longer list is hard to read as the arguments of one call. */
  private static final int MAX_INLINE_ITEMS = 16;

  private final String source;

  private final Symbols symbols;
  private final Methods methods;
  private final Rerolling rerolling;
  private final ExpressionCode expressions;
  private final Map<SubCsp, String> subCspMethods = new HashMap<>();
  private int line;
  private String text = "";

  ListCode(Model model, Symbols symbols, Methods methods, Shapes shapes) {
    source = model.source();

    this.symbols = symbols;
    this.methods = methods;
    rerolling = new Rerolling(model);
    expressions = new ExpressionCode(symbols, methods, shapes, this);
  }

  ExpressionCode expressions() {
    return expressions;
  }

  /** The line of the statement that is being written; 0 if it stands for many. */
  int line() {
    return line;
  }

  String comment() {
    return source + (line > 0 ? ":" + line : "") + ": " + text;
  }

  /** Statements that add the items to the list with this Java name. */
  Code statements(List<Item> items, boolean ordered, String list) {
    List<Code> statements = new ArrayList<>();
    for (Item item : rerolling.items(items, ordered)) {
      statements.add(statement(item, ordered, list));
    }
    return methods.sequence(statements, list);
  }

  /** An expression of type {@link Terms}. */
  Code list(List<Item> items, boolean ordered) {
    if (items.size() == 1 && items.get(0) instanceof Item.Slice slice) {
      Code array = symbols.read(slice.array());
      return slice.ends().isEmpty()
          ? Code.of("$L.elements()", array)
          : Code.of("$L.slice($L)", array, expressions.numbers(slice.ends()));
    }
    if (items.size() == 1 && items.get(0) instanceof Item.SetEnds set) {
      return Code.of("$L.endsAt($L)", symbols.read(set.sets()), expressions.numbers(set.indices()));
    }
    List<Expr> values = inlineValues(items);
    if (values != null) {
      return methods.lighten(
          Code.of(
              "$T.of($L)",
              Terms.class,
              Code.arguments(values.stream().map(expressions::term).toList())),
          Terms.class);
    }
    Code body =
        Code.of(
            "$T terms = new $T();\n$Lreturn terms;\n",
            Terms.class,
            Terms.class,
            statements(items, ordered, "terms"));
    return methods.extract("list", Terms.class, null, body);
  }

  /** A list of data, as the arguments for a {@code long...} parameter. */
  Code numbers(List<Item> items) {
    List<Expr> values = inlineValues(items);
    if (values != null && !values.isEmpty()) {
      return expressions.numbers(values);
    }
    List<Long> literals = new ArrayList<>();
    for (Item item : items) {
      if (!(item instanceof Item.Single single
          && single.value() instanceof Expr.Literal literal
          && literal.isSmall())) {
        return Code.of("$L.values()", list(items, true));
      }
      literals.add(literal.value().longValue());
    }
    return methods.lighten(
        Code.of("$T.numbers($L)", Packed.class, PackedCode.numbers(literals)), long[].class);
  }

  Code domain(IntegerSet set) {
    if (set.ends().size() == 1 && set.ends().get(0) instanceof Item.SetEnds given) {
      return Code.of("$L.at($L)", symbols.read(given.sets()), expressions.numbers(given.indices()));
    }
    return methods.lighten(
        Code.of(set.isRange() ? "$T.range($L)" : "$T.union($L)", Domain.class, numbers(set.ends())),
        Domain.class);
  }

  Code dimensions(Symbol symbol, List<Expr> ends) {
    Code code =
        ends.isEmpty()
            ? Code.of("$T.of($S)", Dimensions.class, symbol.name())
            : Code.of("$T.of($S, $L)", Dimensions.class, symbol.name(), expressions.numbers(ends));
    for (int i = 0; i < symbol.rank(); i++) {
      Symbol.Axis axis = symbol.axes().get(i);
      if (axis.type().isEnumeration()) {
        code = Code.of("$L$Z.labelled($L, $S,$W$L)", code, i, axis.name(), valueType(axis.type()));
      }
    }
    return code;
  }

  static Code place(Position position) {
    return Code.of("network.at($L, $L);\n", position.line(), position.column());
  }

  static Code valueType(Type type) {
    if (type.isGiven()) {
      return Code.of("network.inputs().enumeration($S)", type.name());
    }
    if (!type.isEnumeration()) {
      return Code.of("$T.$L", ValueType.class, type.values().kind());
    }
    return Code.of(
        "$T.enumeration($T.words($L))",
        ValueType.class,
        Packed.class,
        PackedCode.words(type.values().labels()));
  }

  Code call(Expr.Call call) {
    List<Code> arguments = new ArrayList<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      Symbol formal = call.callee().formals().get(i).symbol();
      List<Item> argument = call.arguments().get(i);
      if (formal.rank() > 0) {
        arguments.add(list(argument, true));
      } else {
        Expr value = ((Item.Single) argument.get(0)).value();
        arguments.add(formal.isData() ? expressions.number(value) : expressions.term(value));
      }
    }
    return Code.of(
        "$L($L)", requireNonNull(subCspMethods.get(call.callee())), Code.arguments(arguments));
  }

  /** Writes a method that gives the truth of a call. Those that it calls are written already. */
  void declare(SubCsp subCsp) {
    List<ParameterSpec> parameters = new ArrayList<>();
    List<Code> head = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (SubCsp.Formal formal : subCsp.formals()) {
      Symbol symbol = formal.symbol();
      String name = symbols.declare(symbol);
      names.add(name);
      if (symbol.rank() == 0) {
        parameters.add(ParameterSpec.builder(Symbols.javaType(symbol), name).build());
        continue;
      }
      String given = symbols.temporary(name + "Argument");
      names.add(given);
      parameters.add(ParameterSpec.builder(Terms.class, given).build());
      Class<?> type = Symbols.javaType(symbol);
      head.add(
          Code.of(
              "$[$T $L =$W$T.of($L,$W$L);\n$]",
              type,
              name,
              type,
              dimensions(symbol, formal.ends()),
              given + (symbol.isData() ? ".values()" : "")));
    }
    List<Code> body = new ArrayList<>();
    for (Variable variable : subCsp.variables()) {
      Code array =
          Code.of(
              "network.hiddenVariables($L,$W$L,$Wconstraints)",
              dimensions(variable.symbol(), variable.ends()),
              domain(variable.domain()));
      body.add(
          Code.of("$L$L", place(variable.position()), symbols.write(variable.symbol(), array)));
    }
    body.add(statements(subCsp.body(), false, "constraints"));
    Code code =
        Code.of(
            "long caller = network.position();\n$L$T constraints = new $T();\n$Lnetwork.returnTo(caller);\nreturn constraints.all();\n",
            Code.join(head, ""),
            Terms.class,
            Terms.class,
            methods.sequence(body, "constraints"));
    names.forEach(symbols::release);
    subCspMethods.put(
        subCsp,
        methods.add(
            Names.lowerCamel(subCsp.name()),
            name ->
                MethodSpec.methodBuilder(name)
                    .returns(Term.class)
                    .addParameters(parameters)
                    .addCode(code.block())));
  }

  private Code statement(Item item, boolean ordered, String list) {
    if (item instanceof Item.Single single) {
      return single(single.value(), list);
    }
    if (item instanceof Item.Slice || item instanceof Item.SetEnds) {
      return Code.of("$[$L.addAll($L);\n$]", list, list(List.of(item), true));
    }
    if (item instanceof Item.Loop loop) {
      return loop(loop, ordered, list);
    }
    if (item instanceof Item.When when) {
      Code body = statements(when.body(), ordered, list);
      return when.condition().equals(Expr.Literal.of(true))
          ? body
          : Code.of("if ($L) {\n$>$L$<}\n", expressions.data(when.condition()).asBoolean(), body);
    }
    if (item instanceof Item.Optimise goal) {
      Code levels = Code.arguments(goal.levels().stream().map(expressions::term).toList());
      return goal.levels().size() == 1
          ? Code.of("$[network.optimise($L,$W$L);\n$]", levels, goal.maximizes())
          : Code.of(
              "$[network.optimise($T.of($L),$W$L,$Wfalse);\n$]",
              List.class,
              levels,
              goal.maximizes());
    }
    if (item instanceof Item.Flat flat) {
      Code data =
          Code.of(
              "$[return $T.integers($L);\n$]",
              Packed.class,
              PackedCode.numbers(IntStream.of(flat.data()).asLongStream()));
      return Code.of(
          "$T.$L.addTo(network, $L, $L);\n",
          PackedConstraints.class,
          flat.kind(),
          list,
          methods.extract("data", int[].class, null, data));
    }
    if (item instanceof Item.Method method) {
      return method(method);
    }
    if (item instanceof Item.Rows rows) {
      return rows(rows, ordered, list);
    }
    Item.Statement statement = (Item.Statement) item;
    line = statement.line() instanceof Expr.Literal literal ? literal.value().intValue() : 0;
    text = statement.text();
    Code head =
        Code.of(
            "// $L\nnetwork.at($L);\n",
            Comments.line(comment()),
            expressions.numbers(List.of(statement.line(), statement.column())));
    return Code.of("$L$L", head, statements(statement.body(), ordered, list));
  }

  private Code method(Item.Method method) {
    Code called = HostCode.method(method);
    List<Item> translation = method.translation();
    if (translation == null) {
      return Code.of("$L.post(constraints);\n", called);
    }
    Code body = statements(translation, false, "constraints");
    String callee =
        methods.add(
            method.name(),
            name ->
                MethodSpec.methodBuilder(name)
                    .addParameter(Terms.class, "constraints")
                    .addCode(body.block()));
    return Code.of("$L.post(constraints, this::$L);\n", called, callee);
  }

  /** The parts of a conjunction in a block are constraints of their own, with their own shapes. */
  private Code single(Expr value, String list) {
    if (list.equals("constraints")
        && value instanceof Expr.Operation both
        && both.operator() == Operator.AND
        && !both.isData()) {
      return methods.sequence(List.of(single(both.left(), list), single(both.right(), list)), list);
    }
    return Code.of("$[$L.add($L);\n$]", list, expressions.term(value));
  }

  private Code loop(Item.Loop loop, boolean ordered, String list) {
    Symbol variable = loop.variable();
    Code values;
    if (loop.iteration() instanceof Iteration.Span span) {
      values = expressions.numbers(List.of(span.first(), span.last()));
      values =
          variable.type().isEnumeration()
              ? Code.of("$L,$W$L", values, valueType(variable.type()))
              : values;
    } else if (loop.iteration() instanceof Iteration.Listed listed) {
      values = Code.of("$L,$W$L", valueType(variable.type()), numbers(listed.items()));
    } else {
      values =
          Code.of(
              "$L,$W$L",
              valueType(variable.type()),
              domain(((Iteration.Members) loop.iteration()).set()));
    }
    String name = symbols.declare(variable);
    Code filter =
        loop.filter().equals(Expr.Literal.of(true))
            ? null
            : expressions.data(loop.filter()).asBoolean();
    Code body = statements(loop.body(), ordered, list);
    if (filter != null) {
      body = Code.of("if ($L) {\n$>$L$<}\n", filter, body);
    }
    symbols.release(name);
    return Code.of(
        "for (long $L : network.loop($S, $L)) {\n$>$L$<}\n",
        name,
        variable.name(),
        values,
        body.declaring(List.of(variable)));
  }

  private Code rows(Item.Rows rows, boolean ordered, String list) {
    String row = symbols.temporary("row");
    List<Code> cells = new ArrayList<>();
    for (Symbol column : rows.columns()) {
      cells.add(Code.of("long $L = $L[$L];\n", symbols.declare(column), row, cells.size()));
    }
    Code body = statements(rows.body(), ordered, list).declaring(rows.columns());
    rows.columns().forEach(column -> symbols.release(symbols.nameOf(column)));
    symbols.release(row);
    Code table =
        Code.of("$[return $T.numbers($L);\n$]", Packed.class, PackedCode.numbers(rows.cells()));
    Code numbers = methods.extract("table", long[].class, null, table);
    return Code.of(
        "for (long[] $L : network.rows($L, $L)) {\n$>$L$L$<}\n",
        row,
        cells.size(),
        numbers,
        Code.join(cells, ""),
        body);
  }

  /** The values of a list that is short and plain enough to stand in an expression, or null. */
  private static @Nullable List<Expr> inlineValues(List<Item> items) {
    return items.size() <= MAX_INLINE_ITEMS
            && items.stream().allMatch(Item.Single.class::isInstance)
        ? items.stream().map(item -> ((Item.Single) item).value()).toList()
        : null;
  }
}
