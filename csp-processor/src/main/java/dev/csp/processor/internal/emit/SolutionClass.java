package dev.csp.processor.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.csp.internal.model.Values;
import dev.csp.processor.internal.model.Model;
import dev.csp.processor.internal.model.Symbol;
import dev.csp.processor.internal.model.Variable;
import java.io.Serializable;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes a solver's {@code Solution}: an immutable value with an accessor for each variable. */
final class SolutionClass {
  static final String NAME = "Solution";

  /** More accessors than this go into a chain of superclasses, each with its own constant pool. */
  private static final int ACCESSORS_PER_CLASS = 10_000;

  private SolutionClass() {}

  static void addTo(
      TypeSpec.Builder solverType,
      ClassName solver,
      Model model,
      JavaTypes types,
      Names classNames) {
    List<Symbol> symbols = model.variables().stream().map(Variable::symbol).toList();
    Names taken = new Names(false).withoutMethodsOfObject();
    List<String> names =
        taken.takeAll(symbols.stream().map(Symbol::name).toList(), Names::lowerCamel);
    ClassName parent = null;
    for (int from = 0; from == 0 || from < symbols.size(); from += ACCESSORS_PER_CLASS) {
      boolean isLast = from + ACCESSORS_PER_CLASS >= symbols.size();
      ClassName name = solver.nestedClass(isLast ? NAME : classNames.takeNumbered("Accessors"));
      TypeSpec.Builder type = start(name, parent, isLast);
      for (int number = from;
          number < Math.min(symbols.size(), from + ACCESSORS_PER_CLASS);
          number++) {
        type.addMethod(accessor(model.variables().get(number), number, names.get(number), types));
      }
      if (isLast && model.host() != null) {
        type.addMethod(toModel(HostCode.named(model.host().name()), taken.take("toModel")));
      }
      solverType.addType((isLast ? withValueMethods(type, name) : type).build());
      parent = name;
    }
  }

  private static TypeSpec.Builder start(
      ClassName name, @Nullable ClassName parent, boolean isLast) {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addJavadoc(
                isLast
                    ? "One solution. Arrays are fresh copies, indexed from 0.\n"
                    : "A part of the accessors of a solution.\n")
            .addModifiers(
                Modifier.PUBLIC, Modifier.STATIC, isLast ? Modifier.FINAL : Modifier.ABSTRACT);
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder()
            .addModifiers(Modifier.PRIVATE)
            .addParameter(Values.class, "values");
    type.addField(
        FieldSpec.builder(
                long.class, "serialVersionUID", Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .initializer("1")
            .build());
    if (parent == null) {
      type.addField(
          FieldSpec.builder(Values.class, "values", Modifier.FINAL)
              .addModifiers(isLast ? new Modifier[] {Modifier.PRIVATE} : new Modifier[0])
              .build());
      type.addSuperinterface(Serializable.class);
      constructor.addStatement("this.values = values");
    } else {
      type.superclass(parent);
      constructor.addStatement("super(values)");
    }
    return type.addMethod(constructor.build());
  }

  private static MethodSpec toModel(TypeName type, String name) {
    return MethodSpec.methodBuilder(name)
        .addJavadoc(
            "A new instance of the class with the data and these values. Its entities are copies.\n")
        .addModifiers(Modifier.PUBLIC)
        .returns(type)
        .addStatement("return values.toModel($T.class)", type)
        .build();
  }

  private static MethodSpec accessor(Variable variable, int number, String name, JavaTypes types) {
    Symbol symbol = variable.symbol();
    Variable.Hosted hosted = variable.hosted();
    TypeName type = hosted == null ? types.of(symbol) : HostCode.named(hosted.type());
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addJavadoc("The value of $L.\n", Comments.javadoc(symbol.name()))
            .addModifiers(Modifier.PUBLIC)
            .returns(type);
    if (hosted != null && hosted.source() != null && !hosted.erasure().matches("int(\\[])*")) {
      method.addStatement("return values.objects($L, $L.class)", number, hosted.erasure());
    } else if (symbol.rank() > 0) {
      method.addStatement("return values.array($L, $T.class)", number, type);
    } else if (symbol.type().isEnumeration()) {
      method.addStatement("return $T.values()[values.scalar($L)]", type, number);
    } else {
      method.addStatement(
          symbol.type().isBoolean() ? "return values.scalar($L) != 0" : "return values.scalar($L)",
          number);
    }
    return method.build();
  }

  private static TypeSpec.Builder withValueMethods(TypeSpec.Builder type, ClassName name) {
    return type.addMethod(
            ShapeClass.overriding("equals")
                .returns(boolean.class)
                .addParameter(Object.class, "other")
                .addStatement("return other instanceof $T that && values.equals(that.values)", name)
                .build())
        .addMethod(
            ShapeClass.overriding("hashCode")
                .returns(int.class)
                .addStatement("return values.hashCode()")
                .build())
        .addMethod(
            ShapeClass.overriding("toString")
                .returns(String.class)
                .addStatement("return values.toString()")
                .build());
  }
}
