package dev.csp.processor.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.csp.internal.host.EntityClass;
import dev.csp.internal.host.Host;
import dev.csp.internal.host.JavaValues;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.HostClass;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the calls into the annotated class that a model was read from. */
final class HostCode {
  private HostCode() {}

  /** A type that is given as source text. JavaPoet prints a type variable's name as it is. */
  static TypeName named(String source) {
    return TypeVariableName.get(source);
  }

  /** Adds the fields and the constructor's statements that make an instance. */
  static void addTo(HostClass host, TypeSpec.Builder building, MethodSpec.Builder constructor) {
    TypeName type = named(host.name());
    building.addField(
        ParameterizedTypeName.get(ClassName.get(Host.class), type),
        "host",
        Modifier.PRIVATE,
        Modifier.FINAL);
    building.addField(type, HostClass.INSTANCE, Modifier.PRIVATE, Modifier.FINAL);
    constructor.addStatement(
        "host = new $T<>(network,$W$T.class,$Wmember -> member.trySetAccessible(),$W$L,$W$L$L)",
        Host.class,
        type,
        list(host.parameters().stream().map(HostClass.Parameter::name).toList()).block(),
        list(host.sized()).block(),
        Code.join(host.entities().stream().map(HostCode::entityClass).toList(), "").block());
    constructor.addStatement("$L = host.instance()", HostClass.INSTANCE);
  }

  private static Code entityClass(HostClass.Entities entities) {
    return Code.of(
        ",$Wnew $T($S, $T.class,$W$L)",
        EntityClass.class,
        entities.path(),
        named(entities.type()),
        list(entities.variables()));
  }

  /** The statement that declares a variable which is hosted. */
  static Code variable(Variable variable, Variable.Hosted hosted, ListCode lists) {
    List<Code> arguments = new ArrayList<>(List.of(Code.of("$S", variable.symbol().name())));
    hosted.sizes().forEach(size -> arguments.add(lists.expressions().number(size)));
    Variable.Source source = hosted.source();
    Code values =
        source == null
            ? Code.of(
                "in($L,$W() -> $L)",
                ListCode.valueType(variable.symbol().type()),
                lists.domain(variable.domain()))
            : source.isShared()
                ? Code.of("sharing($S, constraints)", source.member())
                : Code.of(
                    "oneOf($S, $L, $L)", source.member(), source.isOfEntity(), source.orNull());
    return Code.of("$[host.variable($L)$Z.$L;\n$]", Code.arguments(arguments), values);
  }

  static Code list(List<String> texts) {
    return Code.of("$T.of($L)", List.class, texts(texts));
  }

  private static Code texts(List<String> texts) {
    return Code.arguments(texts.stream().map(text -> Code.of("$S", text)).toList());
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
        Code value = arguments.apply(i);
        boolean isInt = value.block().toString().matches("[0-9]{1,9}");
        parts.add(isInt ? value : Code.of("$T.toInt($L)", JavaValues.class, value.asNumber()));
      }
    }
    Code code = Code.join(parts, "").binding(java.isAtom() ? Code.ATOM : Code.CONDITIONAL);
    if (java.type().isEnumeration()) {
      return Code.of("$T.ordinal($L)", JavaValues.class, code);
    }
    return java.type().isBoolean() ? code.ofBooleanType() : code;
  }

  /** An expression of type {@code ModelMethod}. */
  static Code method(Item.Method method) {
    Code signature =
        texts(Stream.concat(Stream.of(method.name()), method.parameters().stream()).toList());
    Item.Method.Aim aim = method.aim();
    return aim == null
        ? Code.of("host.constraint($L)", signature)
        : Code.of(
            "host.$L($L, $L, $L)",
            aim.maximizes() ? "maximize" : "minimize",
            aim.level(),
            aim.weight(),
            signature);
  }
}
