package dev.csp.processor.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.csp.ModelException;
import dev.csp.internal.model.Values;
import dev.csp.processor.internal.model.Model;
import dev.csp.processor.internal.model.Symbol;
import dev.csp.processor.internal.model.Type;
import dev.csp.processor.internal.model.Variable;
import java.io.Serializable;
import java.util.ArrayList;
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
        if (symbols.get(number).hasLabels()) {
          type.addMethod(byLabel(symbols.get(number), number, names.get(number), types));
        }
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
    } else {
      method.addStatement(
          "return $L",
          valueOf(Code.of("values.scalar($L)", number), symbol.type(), number, types).block());
    }
    return method.build();
  }

  private static MethodSpec byLabel(Symbol symbol, int number, String name, JavaTypes types) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addJavadoc(
                "One element of $L. An index that is a number counts from 0.\n",
                Comments.javadoc(symbol.name()))
            .addModifiers(Modifier.PUBLIC)
            .returns(types.of(symbol.type()));
    Names taken = new Names(false, "values");
    List<String> indices = new ArrayList<>();
    for (Symbol.Axis axis : symbol.axes()) {
      String index =
          taken.takeNumbered(axis.name().isEmpty() ? "index" : Names.lowerCamel(axis.name()));
      method.addParameter(types.of(axis.type()), index);
      indices.add(index);
    }
    Code element =
        Code.of(
            "values.element($L, $T::new, $L)",
            number,
            ModelException.class,
            String.join(", ", indices));
    return method
        .addStatement("return $L", valueOf(element, symbol.type(), number, types).block())
        .build();
  }

  /** What a number of the solver's stands for. */
  private static Code valueOf(Code value, Type type, int number, JavaTypes types) {
    if (type.isGiven()) {
      return Code.of("values.label($L, $L)", number, value);
    } else if (type.isEnumeration()) {
      return Code.of("$T.values()[$L]", types.of(type), value);
    }
    return type.isBoolean() ? Code.of("$L != 0", value) : value;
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
