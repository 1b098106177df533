package dev.csp.processor.internal.emit;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.csp.internal.host.Host;
import dev.csp.internal.host.JavaCall;
import dev.csp.internal.host.JavaValues;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.HostClass;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Model;
import dev.csp.processor.internal.model.Symbol;
import dev.csp.processor.internal.model.Type;
import dev.csp.processor.internal.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import javax.lang.model.element.Modifier;

/** Writes the calls into the annotated class that a model was read from. */
final class HostCode {
  private final Model model;
  private final HostClass host;

  HostCode(Model model, HostClass host) {
    this.model = model;
    this.host = host;
  }

  /** A type that is given as source text. JavaPoet prints a type variable's name as it is. */
  static TypeName named(String source) {
    return TypeVariableName.get(source);
  }

  private static String javaType(Symbol symbol) {
    String element =
        symbol.type().isEnumeration()
            ? symbol.type().name()
            : symbol.type().isBoolean() ? "boolean" : "int";
    return element + "[]".repeat(symbol.rank());
  }

  /** Adds the fields and the constructor's statements that make instances. */
  void addTo(TypeSpec.Builder building, MethodSpec.Builder constructor) {
    TypeName type = named(host.name());
    building.addField(
        ParameterizedTypeName.get(ClassName.get(Host.class), type),
        "host",
        Modifier.PRIVATE,
        Modifier.FINAL);
    building.addField(type, HostClass.INSTANCE, Modifier.PRIVATE, Modifier.FINAL);
    constructor.addStatement(
        "host = new $T<>(network, $S, this::newInstance)",
        Host.class,
        host.name().substring(host.name().lastIndexOf('.') + 1));
    constructor.addStatement("$L = host.instance()", HostClass.INSTANCE);
    MethodSpec.Builder factory =
        MethodSpec.methodBuilder("newInstance")
            .addModifiers(Modifier.PRIVATE)
            .returns(type)
            .addException(Exception.class)
            .addStatement("$1T fresh = new $1T()", type);
    for (HostClass.Parameter parameter : host.parameters()) {
      factory.addStatement(
          "fresh.$1L = $2T.parameter(network, $1S, $3L.class, fresh.$1L)",
          parameter.name(),
          JavaValues.class,
          parameter.erasedType());
    }
    building.addMethod(factory.addStatement("return fresh").build());
  }

  /**
   * The Java code, with each argument as the function writes it. Its value is a number or a
   * boolean.
   */
  static Code text(Expr.Java java, IntFunction<Code> arguments) {
    List<Code> parts = new ArrayList<>();
    for (int i = 0; i < java.pieces().size(); i++) {
      parts.add(Code.of("$L", java.pieces().get(i)));
      if (i < java.arguments().size()) {
        parts.add(typed(arguments.apply(i), java.arguments().get(i).type()));
      }
    }
    Code code = Code.join(parts, "").binding(java.isAtom() ? Code.ATOM : Code.CONDITIONAL);
    if (java.type().isEnumeration()) {
      return Code.of("$T.ordinal($L)", JavaValues.class, code);
    }
    return java.type().isBoolean() ? code.ofBooleanType() : code;
  }

  static Code term(Expr.Java java, JavaCall.Aspect aspect, Code arguments) {
    Code body = text(java, i -> Code.of("arguments[$L]", i)).asNumber();
    return Code.of(
        "host.call($T.$L,$W($L, arguments) ->$W$L,$W$L)",
        JavaCall.Aspect.class,
        aspect,
        HostClass.INSTANCE,
        body,
        arguments);
  }

  /** An expression of type {@link ConstraintMethod}. */
  Code method(Item.Method method) {
    List<Symbol> variables = model.variables().stream().map(Variable::symbol).toList();
    List<Code> stores = method.reads().stream().map(this::store).toList();
    String numbers =
        method.reads().stream().map(read -> ", " + variables.indexOf(read)).collect(joining());
    return Code.of(
        "host.$L($S, $L($L, values) -> {\n$>$Lreturn $L;\n$<}$L)",
        method.maximizes() == null ? "method" : "objective",
        method.name(),
        method.maximizes() == null ? "" : method.maximizes() + ", ",
        HostClass.INSTANCE,
        Code.join(stores, ""),
        method.call(),
        numbers);
  }

  private Code store(Symbol variable) {
    String field = HostClass.INSTANCE + "." + variable.name();
    if (variable.rank() == 0) {
      Code value = Code.of("values.scalar()");
      return Code.of(
          "$L = $L;\n",
          field,
          variable.type().equals(Type.INTEGER) ? value : typed(value, variable.type()));
    }
    String target = host.finalFields().contains(variable.name()) ? "" : field + " = ";
    return Code.of("$Lvalues.array($L, $L.class);\n", target, field, javaType(variable));
  }

  /** A number as the Java value that it stands for, fit to be an operand. */
  private static Code typed(Code value, Type type) {
    if (type.isEnumeration()) {
      return Code.of("$T.constant($L.class, $L)", JavaValues.class, type.name(), value);
    }
    if (type.isBoolean()) {
      return value.asBoolean().atLeast(Code.ATOM);
    }
    boolean isInt = value.block().toString().matches("[0-9]{1,9}");
    return isInt ? value : Code.of("$T.toInt($L)", JavaValues.class, value.asNumber());
  }
}
