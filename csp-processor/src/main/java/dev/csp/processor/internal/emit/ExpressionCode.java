package dev.csp.processor.internal.emit;

import dev.csp.internal.constraints.Catalogue;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Data;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Packed;
import dev.csp.internal.model.Term;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.Magnitudes;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Writes expressions for the code that builds the network: data as longs, the rest as terms. */
final class ExpressionCode {
  private static final Map<Operator, String> FLUENT =
      Map.of(
          Operator.ADD,
          "plus",
          Operator.SUBTRACT,
          "minus",
          Operator.MULTIPLY,
          "times",
          Operator.EQUAL,
          "equalTo",
          Operator.NOT_EQUAL,
          "notEqualTo",
          Operator.LESS,
          "lessThan",
          Operator.AT_MOST,
          "atMost",
          Operator.GREATER,
          "greaterThan",
          Operator.AT_LEAST,
          "atLeast");

  private final Symbols symbols;
  private final Methods methods;
  private final Shapes shapes;
  private final ListCode lists;

  ExpressionCode(Symbols symbols, Methods methods, Shapes shapes, ListCode lists) {
    this.symbols = symbols;
    this.methods = methods;
    this.shapes = shapes;
    this.lists = lists;
  }

  Code number(Expr data) {
    return data(data).asNumber();
  }

  Code numbers(List<Expr> data) {
    return Code.arguments(data.stream().map(this::number).toList());
  }

  /** Plain Java where nothing can overflow, and otherwise the exact value of a constant term. */
  Code data(Expr data) {
    if (!isPlain(data)) {
      return Code.of("$T.valueOf($L)", Data.class, term(data));
    }
    if (data instanceof Expr.Literal literal) {
      return JavaOperators.literal(literal);
    }
    if (data instanceof Expr.Access access) {
      return access(access);
    }
    if (data instanceof Expr.Java java) {
      return HostCode.text(java, i -> data(java.arguments().get(i)));
    }
    if (data instanceof Expr.Choice choice) {
      return conditional(
          choice,
          side -> choice.type().isBoolean() ? data(side).asBoolean() : number(side),
          choice.type().isBoolean());
    }
    if (data instanceof Expr.Checked checked) {
      return Code.of(
          "$T.defined($L,$W$L$L)",
          Data.class,
          data(checked.condition()).asBoolean(),
          number(checked.value()),
          checked.fault().equals(Data.DIVISION_BY_ZERO)
              ? Code.of("")
              : Code.of(",$W$S", checked.fault()));
    }
    return methods.lighten(JavaOperators.operation((Expr.Operation) data, this::data), long.class);
  }

  Code term(Expr expression) {
    return methods.lighten(heavyTerm(expression), Term.class);
  }

  private Code heavyTerm(Expr expression) {
    if (expression.isData() && isPlain(expression)) {
      Code value = data(expression);
      return Code.of(value.isBoolean() ? "$T.truth($L)" : "$T.constant($L)", Term.class, value);
    }
    if (expression instanceof Expr.Literal literal) {
      return Code.of(
          "$T.constant($T.huge($L))", Term.class, Packed.class, PackedCode.digits(literal.value()));
    }
    if (expression instanceof Expr.Access access) {
      return access(access);
    }
    if (expression instanceof Expr.Choice choice) {
      return choice.condition().isData()
          ? conditional(choice, this::term, false).atLeast(Code.ATOM)
          : Code.of(
              "$L$Z.choose($L)",
              term(choice.condition()),
              terms(List.of(choice.ifTrue(), choice.ifFalse())));
    }

    if (expression instanceof Expr.Element element) {
      return Code.of(
          "$L$L.$L($L)",
          symbols.read(element.array()),
          element.array().isData() ? ".asTerms()" : "",
          element.isGuard() ? "has" : "select",
          terms(element.indices()));
    }
    if (expression instanceof Expr.BuiltinCall call) {
      return Code.of(
          "$T.$L.of($L)",
          Catalogue.class,
          call.builtin(),
          Code.arguments(call.lists().stream().map(items -> lists.list(items, true)).toList()));
    }
    if (expression instanceof Expr.NumberedVariable variable) {
      return symbols.numbered(number(variable.number()));
    }
    if (expression instanceof Expr.Aggregate aggregate) {
      Aggregation function = aggregate.aggregation();
      Code list = lists.list(aggregate.items(), function.dependsOnOrder());
      return (function.isFold() || function == Aggregation.ALL_DIFFERENT)
          ? Code.of("$L.$L()", list, Names.lowerCamel(function.name()))
          : Code.of("$L.aggregate($T.$L)", list, Aggregation.class, function);
    }
    if (expression instanceof Expr.Membership membership) {
      return Code.of("$L.in($L)", term(membership.element()), lists.domain(membership.set()));
    }
    return expression instanceof Expr.Call call
        ? lists.call(call)
        : operation((Expr.Operation) expression);
  }

  private Code operation(Expr.Operation operation) {
    if (Shapes.isSeparable(operation)) {
      return summands(operation);
    }
    Shapes.Use use =
        operation.isData() || Shapes.isLinear(operation)
            ? null
            : shapes.find(operation, lists.line(), lists.comment());
    if (use != null) {
      return Code.of("$T.apply($T.SHAPE,$W$L)", Term.class, use.shape(), terms(use.arguments()));
    }
    return step(operation, this::term);
  }

  /** Keeps an operation and the linear steps under it as terms. */
  private Code summands(Expr.Operation operation) {
    return step(
        operation,
        operand ->
            Shapes.isLinearStep(operand) ? summands((Expr.Operation) operand) : term(operand));
  }

  /** The term of one operator. */
  static Code step(Expr.Operation operation, Function<Expr, Code> operands) {
    String fluent = FLUENT.get(operation.operator());
    if (fluent != null) {
      return Code.of(
          "$L$Z.$L($L)",
          operands.apply(operation.left()),
          fluent,
          operands.apply(operation.right()));
    }
    return Code.of(
        "$T.apply($T.$L,$W$L)",
        Term.class,
        Operator.class,
        operation.operator(),
        Code.arguments(operation.operands().stream().map(operands).toList()));
  }

  private Code conditional(Expr.Choice choice, Function<Expr, Code> sides, boolean isBoolean) {
    Code code =
        Code.of(
                "$L$W? $L$W: $L",
                data(choice.condition()).asBoolean().atLeast(Code.OR),
                sides.apply(choice.ifTrue()).atLeast(Code.OR),
                sides.apply(choice.ifFalse()))
            .binding(Code.CONDITIONAL);
    return isBoolean ? code.ofBooleanType() : code;
  }

  private Code terms(List<Expr> expressions) {
    return Code.arguments(expressions.stream().map(this::term).toList());
  }

  private Code access(Expr.Access access) {
    Code value = symbols.read(access.symbol());
    return access.indices().isEmpty()
        ? value
        : Code.of("$L.at($L)", value, numbers(access.indices()));
  }

  private static boolean isPlain(Expr data) {
    if (data instanceof Expr.Operation operation) {
      return Magnitudes.of(data) <= Magnitudes.LONG
          && operation.operands().stream()
              .allMatch(operand -> Magnitudes.of(operand) <= Magnitudes.LONG);
    }
    return data instanceof Expr.Literal literal
        ? literal.isSmall()
        : data instanceof Expr.Access
            || data instanceof Expr.Checked
            || data instanceof Expr.Java
            || (data instanceof Expr.Choice && Magnitudes.of(data) <= Magnitudes.LONG);
  }
}
