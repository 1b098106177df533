package dev.csp.processor.internal.emit;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.csp.internal.base.Arithmetic;
import dev.csp.internal.base.Roots;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Shape;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.Symbol;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import javax.lang.model.SourceVersion;

/**
 * Writes {@link Shape#solve} by undoing, from the outside in, the operators on the way to an
 * argument that occurs once. It gives every root, and the runtime weeds out the false ones.
 */
final class RootFinding {
  private final Expr.Operation root;
  private final List<Symbol> arguments;
  private final Function<Expr, Code> plain;
  private final Names names;
  private final boolean isEquation;

  RootFinding(
      Expr.Operation root, List<Symbol> arguments, Function<Expr, Code> plain, Names names) {
    this.root = root;
    this.arguments = arguments;
    this.plain = plain;
    this.names = names;
    isEquation = root.operator() == Operator.EQUAL || root.operator() == Operator.NOT_EQUAL;
  }

  /** Adds the methods, unless no variable can be solved for. */
  void addTo(TypeSpec.Builder type, BiConsumer<MethodSpec.Builder, Class<?>> loadArguments) {
    List<Symbol> solvable = arguments.stream().filter(this::isSolvable).toList();
    if (solvable.isEmpty()) {
      return;
    }
    if (isEquation) {
      Shape.Equation equation =
          root.operator() == Operator.EQUAL
              ? Shape.Equation.HOLDS_AT_ROOTS
              : Shape.Equation.FAILS_AT_ROOTS;
      type.addMethod(
          ShapeClass.overriding("equation")
              .returns(Shape.Equation.class)
              .addStatement("return $T.$L", Shape.Equation.class, equation)
              .build());
    }
    MethodSpec.Builder method =
        ShapeClass.overriding("solve")
            .returns(boolean.class)
            .addParameter(int.class, "open")
            .addParameter(long[].class, "arguments")
            .addParameter(long.class, "result")
            .addParameter(Roots.class, "roots");
    loadArguments.accept(method, long.class);
    for (Symbol argument : solvable) {
      method.beginControlFlow("if (open == $L)", arguments.indexOf(argument));
      if (isEquation) {
        undo(
            sideWith(root, argument),
            argument,
            plain.apply(sideWithout(root, argument)).asNumber(),
            method);
      } else {
        undo(root, argument, Code.of("result"), method);
      }
      method.addStatement("return true").endControlFlow();
    }
    type.addMethod(method.addStatement("return false").build());
  }

  private boolean isSolvable(Symbol argument) {
    if (argument.isData() || occurrences(root, argument) != 1) {
      return false;
    }
    int candidates = 1;
    Expr node = isEquation ? sideWith(root, argument) : root;
    for (; node instanceof Expr.Operation operation; node = sideWith(operation, argument)) {
      switch (operation.operator()) {
        case ADD, SUBTRACT, NEGATE, MULTIPLY -> {}
        case ABS, SQUARE -> candidates *= 2;
        case POWER -> {
          if (degreeOf(operation) < 2) {
            return false;
          }
          candidates *= degreeOf(operation) % 2 == 0 ? 2 : 1;
        }
        default -> {
          return false;
        }
      }
    }
    return candidates <= Roots.CAPACITY;
  }

  /** Writes the statements that find the argument, given that {@code node} equals the target. */
  private void undo(Expr node, Symbol argument, Code target, MethodSpec.Builder method) {
    if (!(node instanceof Expr.Operation operation)) {
      method.addStatement("roots.add($L)", target.block());
      return;
    }
    Expr inner = sideWith(operation, argument);
    Operator operator = operation.operator();
    if (operator == Operator.NEGATE) {
      undo(inner, argument, JavaOperators.negated(target), method);
    } else if (operator == Operator.POWER) {
      Code base =
          local(
              Code.of("$T.root($L,$W$L)", Arithmetic.class, target, degreeOf(operation)),
              "base",
              method);
      undo(inner, argument, base, method);
      if (degreeOf(operation) % 2 == 0) {
        undo(inner, argument, JavaOperators.negated(base), method);
      }
    } else if (operator.isUnary()) {
      undoEven(inner, argument, target, operator == Operator.SQUARE, method);
    } else {
      Expr other = sideWithout(operation, argument);
      Code known = local(plain.apply(other).asNumber(), "known", method);
      Code rest;
      if (operator == Operator.MULTIPLY) {
        rest = quotient(target, other, known, method);
      } else if (operator == Operator.ADD) {
        rest = JavaOperators.infix(target, "-", known, Code.SUM);
      } else if (occurrences(operation.left(), argument) == 1) {
        rest = JavaOperators.infix(target, "+", known, Code.SUM);
      } else {
        rest = JavaOperators.infix(known, "-", target, Code.SUM);
      }
      undo(inner, argument, rest, method);
    }
  }

  /** The exponent of a power if it is a small literal, and otherwise 0. */
  private static int degreeOf(Expr.Operation power) {
    return (power.right() instanceof Expr.Literal literal
            && literal.value().bitLength() < Byte.SIZE)
        ? literal.value().intValue()
        : 0;
  }

  /** A zero factor makes every value a root or none, which a list of roots cannot say. */
  private static Code quotient(Code target, Expr factor, Code known, MethodSpec.Builder method) {
    if (!(factor instanceof Expr.Literal literal) || literal.value().signum() == 0) {
      method
          .beginControlFlow("if ($L == 0)", known.block())
          .addStatement("return false")
          .endControlFlow();
    }
    return Code.of("$T.divide($L,$W$L)", Arithmetic.class, target, known);
  }

  private void undoEven(
      Expr inner, Symbol argument, Code target, boolean isSquare, MethodSpec.Builder method) {
    Code value = local(target, isSquare ? "radicand" : "distance", method);
    Code magnitude = value;
    if (isSquare) {
      magnitude = local(Code.of("$T.squareRoot($L)", Arithmetic.class, value), "root", method);
      method.beginControlFlow("if ($1L * $1L == $2L)", magnitude.block(), value.block());
    }
    undo(inner, argument, magnitude, method);
    undo(inner, argument, JavaOperators.negated(magnitude), method);
    if (isSquare) {
      method.endControlFlow();
    }
  }

  /** Names a value, unless it is a name already. So no two int literals ever meet in a sum. */
  private Code local(Code value, String wanted, MethodSpec.Builder method) {
    if (SourceVersion.isIdentifier(value.block().toString())) {
      return value;
    }
    String name = names.takeNumbered(wanted);
    method.addStatement("long $L = $L", name, value.block());
    return Code.of("$L", name);
  }

  private static Expr sideWith(Expr.Operation operation, Symbol argument) {
    return occurrences(operation.left(), argument) > 0 ? operation.left() : operation.right();
  }

  private static Expr sideWithout(Expr.Operation operation, Symbol argument) {
    return occurrences(operation.left(), argument) > 0 ? operation.right() : operation.left();
  }

  private static int occurrences(Expr expression, Symbol argument) {
    if (expression instanceof Expr.Operation operation) {
      return operation.operands().stream()
          .mapToInt(operand -> occurrences(operand, argument))
          .sum();
    }
    return expression instanceof Expr.Access access && access.symbol().equals(argument) ? 1 : 0;
  }
}
