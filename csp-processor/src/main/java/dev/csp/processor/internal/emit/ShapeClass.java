package dev.csp.processor.internal.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.csp.internal.base.Box;
import dev.csp.internal.base.Exact;
import dev.csp.internal.base.Interval;
import dev.csp.internal.base.Narrowing;
import dev.csp.internal.model.Composite;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Shape;
import dev.csp.internal.model.Term;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.Symbol;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/**
 * Writes the class of one shape: its value in long and in exact arithmetic, its bounds rule, and
 * its solutions for each argument that it can be solved for. A shape of more than two variables can
 * be taken apart too.
 */
final class ShapeClass {
  private final Expr.Operation root;
  private final List<Symbol> arguments;
  private final Names names =
      new Names(false, "arguments", "box", "narrow", "open", "result", "roots");
  private final Map<Symbol, String> argumentNames = new HashMap<>();

  /** The leaves of the expression are small literals and the scalars in {@code arguments}. */
  ShapeClass(Expr.Operation root, List<Symbol> arguments) {
    this.root = root;
    this.arguments = arguments;
    arguments.forEach(
        symbol -> argumentNames.put(symbol, names.takeNumbered(Names.lowerCamel(symbol.name()))));
  }

  TypeSpec write(ClassName name, String comment) {

    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addJavadoc("$L\n", Comments.javadoc(comment))
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .addSuperinterface(Composite.class)
            .addField(
                FieldSpec.builder(Shape.class, "SHAPE", Modifier.STATIC, Modifier.FINAL)
                    .initializer("new $T()", name)
                    .build());
    addValue(type);
    type.addMethod(exactValue()).addMethod(bound());
    new RootFinding(root, arguments, this::plain, names).addTo(type, this::loadArguments);
    return type.addMethod(inParts()).build();
  }

  static MethodSpec.Builder overriding(String name) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PUBLIC);
  }

  private void addValue(TypeSpec.Builder type) {
    Code body = plain(root);
    String name = body.isBoolean() ? "holds" : "compute";
    MethodSpec.Builder direct =
        MethodSpec.methodBuilder(name)
            .addModifiers(Modifier.STATIC)
            .returns(body.isBoolean() ? boolean.class : long.class)
            .addStatement("return $L", body.block());
    List<Code> passed = new ArrayList<>();
    for (Symbol argument : arguments) {
      direct.addParameter(long.class, nameOf(argument));
      passed.add(Code.of("arguments[$L]", passed.size()));
    }
    type.addMethod(direct.build());
    type.addMethod(
        overriding("value")
            .returns(long.class)
            .addParameter(long[].class, "arguments")
            .addStatement(
                body.isBoolean() ? "return $L($L) ? 1 : 0" : "return $L($L)",
                name,
                Code.arguments(passed).block())
            .build());
  }

  private Code plain(Expr expression) {
    if (expression instanceof Expr.Operation operation) {
      return JavaOperators.operation(operation, this::plain);
    }
    return expression instanceof Expr.Literal literal
        ? JavaOperators.literal(literal)
        : Code.of("$L", nameOf(expression));
  }

  private MethodSpec exactValue() {
    MethodSpec.Builder method =
        overriding("exactValue")
            .returns(BigInteger.class)
            .addParameter(BigInteger[].class, "arguments");
    loadArguments(method, BigInteger.class);
    return method.addStatement("return $L", exact(root).block()).build();
  }

  private void loadArguments(MethodSpec.Builder method, Class<?> type) {
    for (int i = 0; i < arguments.size(); i++) {
      method.addStatement("$T $L = arguments[$L]", type, nameOf(arguments.get(i)), i);
    }
  }

  private Code exact(Expr expression) {
    if (expression instanceof Expr.Operation operation) {
      Code operands = Code.arguments(operation.operands().stream().map(this::exact).toList());
      return Code.of(
          "$T.$L($L)", Exact.class, JavaOperators.methodName(operation.operator()), operands);
    }
    return expression instanceof Expr.Literal literal
        ? Code.of("$T.of($L)", Exact.class, Code.number(literal.value().longValueExact()))
        : Code.of("$L", nameOf(expression));
  }

  private MethodSpec inParts() {
    MethodSpec.Builder method =
        overriding("inParts").returns(Term.class).addParameter(Term[].class, "arguments");
    loadArguments(method, Term.class);
    return method.addStatement("return $L", term(root).block()).build();
  }

  private Code term(Expr expression) {
    if (expression instanceof Expr.Operation operation) {
      return ExpressionCode.step(operation, this::term);
    }
    return expression instanceof Expr.Literal literal
        ? Code.of("$T.constant($L)", Term.class, Code.number(literal.value().longValueExact()))
        : Code.of("$L", nameOf(expression));
  }

  private MethodSpec bound() {
    MethodSpec.Builder method = overriding("bound").addParameter(Box.class, "box");
    for (int i = 0; i < arguments.size(); i++) {
      method.addStatement("$T $L = box.argument($L)", Interval.class, nameOf(arguments.get(i)), i);
    }
    Deque<CodeBlock> backward = new ArrayDeque<>();
    method.beginControlFlow("if (box.narrows($L))", forward(root, method, backward));
    method.addStatement("$1T narrow = $1T.in(box)", Narrowing.class);
    backward.forEach(method::addStatement);
    return method.endControlFlow().build();
  }

  /** Writes the forward steps, stacks the backward ones, and returns the interval's name. */
  private String forward(Expr expression, MethodSpec.Builder method, Deque<CodeBlock> backward) {
    if (expression instanceof Expr.Literal literal) {
      String name = names.takeNumbered("constant");
      method.addStatement(
          "$T $L = box.constant($L)",
          Interval.class,
          name,
          Code.number(literal.value().longValueExact()).block());
      return name;
    }
    if (!(expression instanceof Expr.Operation operation)) {
      return nameOf(expression);
    }
    String operands =
        operation.operands().stream()
            .map(operand -> forward(operand, method, backward))
            .collect(Collectors.joining(", "));
    String step = JavaOperators.methodName(operation.operator());
    String name = names.takeNumbered(resultName(operation.operator()));
    method.addStatement("$T $L = box.$L($L)", Interval.class, name, step, operands);
    backward.push(CodeBlock.of("narrow.$L($L, $L)", step, name, operands));
    return name;
  }

  private static String resultName(Operator operator) {
    return switch (operator) {
      case NEGATE -> "negative";
      case ABS -> "magnitude";
      case ADD -> "sum";
      case SUBTRACT -> "difference";
      case MULTIPLY -> "product";
      case DIVIDE -> "quotient";
      case MODULO -> "remainder";
      case AND -> "both";
      case OR -> "either";
      default -> JavaOperators.methodName(operator);
    };
  }

  private String nameOf(Expr leaf) {
    return nameOf(((Expr.Access) leaf).symbol());
  }

  private String nameOf(Symbol argument) {
    return requireNonNull(argumentNames.get(argument));
  }
}
