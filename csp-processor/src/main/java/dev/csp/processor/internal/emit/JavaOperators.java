package dev.csp.processor.internal.emit;

import dev.csp.internal.base.Arithmetic;
import dev.csp.internal.model.Operator;
import dev.csp.processor.internal.model.Expr;
import java.util.function.Function;

/** Writes the operators in plain Java, on longs and booleans. */
final class JavaOperators {
  private JavaOperators() {}

  /** The name of an operator's method in {@link Box}, {@link Narrowing} and {@link Exact}. */
  static String methodName(Operator operator) {
    return Names.lowerCamel(operator.name());
  }

  /** The literal is small enough for a long. */
  static Code literal(Expr.Literal literal) {
    return literal.type().isBoolean()
        ? Code.of("$L", literal.value().signum() != 0).ofBooleanType()
        : Code.number(literal.value().longValueExact());
  }

  static Code operation(Expr.Operation operation, Function<Expr, Code> operands) {
    Operator operator = operation.operator();
    Code a = operands.apply(operation.left());
    Code b = operator.isUnary() ? a : operands.apply(operation.right());
    boolean hasSafeDivisor =
        operation.right() instanceof Expr.Literal divisor && divisor.value().signum() != 0;
    return switch (operator) {
      case NEGATE -> negated(a);
      case NOT ->
          Code.of("!$L", a.asBoolean().atLeast(Code.ATOM)).binding(Code.PREFIX).ofBooleanType();
      case ABS -> Code.of("$T.abs($L)", Math.class, a.asNumber());
      case SQUARE ->
          a.weight() == 1 && !a.isBoolean()
              ? infix(a, "*", a, Code.PRODUCT)
              : Code.of("$T.square($L)", Arithmetic.class, a.asNumber());
      case ADD -> infix(a, "+", b, Code.SUM);
      case SUBTRACT -> infix(a, "-", b, Code.SUM);
      case MULTIPLY -> infix(a, "*", b, Code.PRODUCT);
      case DIVIDE ->
          hasSafeDivisor ? infix(a, "/", b, Code.PRODUCT) : call(Arithmetic.class, operator, a, b);
      case MODULO ->
          hasSafeDivisor ? infix(a, "%", b, Code.PRODUCT) : call(Arithmetic.class, operator, a, b);
      case POWER -> call(Arithmetic.class, operator, a, b);
      case MIN, MAX -> call(Math.class, operator, a, b);
      case EQUAL -> infix(a, "==", b, Code.EQUALITY).ofBooleanType();
      case NOT_EQUAL -> infix(a, "!=", b, Code.EQUALITY).ofBooleanType();
      case LESS -> infix(a, "<", b, Code.ORDER).ofBooleanType();
      case AT_MOST -> infix(a, "<=", b, Code.ORDER).ofBooleanType();
      case GREATER -> infix(a, ">", b, Code.ORDER).ofBooleanType();
      case AT_LEAST -> infix(a, ">=", b, Code.ORDER).ofBooleanType();
      case AND -> logical(a, "&&", b, Code.AND);
      case OR -> logical(a, "||", b, Code.OR);
    };
  }

  static Code negated(Code a) {
    return Code.of("-$L", a.asNumber().atLeast(Code.ATOM)).binding(Code.PREFIX);
  }

  static Code infix(Code a, String symbol, Code b, int precedence) {
    return Code.of(
            "$L$W$L $L",
            a.asNumber().atLeast(precedence),
            symbol,
            b.asNumber().atLeast(precedence + 1))
        .binding(precedence);
  }

  /** An {@code &&} inside {@code ||} gets parentheses, for the reader. */
  private static Code logical(Code a, String symbol, Code b, int precedence) {
    Code left = a.asBoolean();
    left = left.precedence() == precedence ? left : left.atLeast(Code.EQUALITY);
    return Code.of("$L$W$L $L", left, symbol, b.asBoolean().atLeast(Code.EQUALITY))
        .binding(precedence)
        .ofBooleanType();
  }

  private static Code call(Class<?> owner, Operator operator, Code a, Code b) {
    return Code.of("$T.$L($L,$W$L)", owner, methodName(operator), a.asNumber(), b.asNumber());
  }
}
