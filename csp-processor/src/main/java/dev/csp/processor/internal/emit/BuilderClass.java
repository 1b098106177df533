package dev.csp.processor.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.csp.SolverBuilder;
import dev.csp.internal.model.Parameters;
import dev.csp.processor.internal.model.Datum;
import dev.csp.processor.internal.model.HostClass;
import dev.csp.processor.internal.model.Model;
import dev.csp.processor.internal.model.Symbol;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes a solver's {@code Builder}, which has a method for each parameter. */
final class BuilderClass {
  static final String NAME = "Builder";

  /** The builder's own methods, and those kept free so that a new option renames no parameter. */
  private static final String OWN_METHODS =
      "build self parameter threads timeLimit seed solutions propagation variableOrder valueOrder engine preprocess arc branching "
          + "shareTree decompose binary freeSearch trace listener checkpoint checkpointInterval equals wait";

  private final ClassName builder;
  private final TypeSpec.Builder type;

  private BuilderClass(ClassName solver) {
    builder = solver.nestedClass(NAME);
    ClassName solution = solver.nestedClass(SolutionClass.NAME);
    type =
        TypeSpec.classBuilder(builder)
            .addJavadoc("Takes the model's parameters and the solver's options.\n")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
            .superclass(
                ParameterizedTypeName.get(ClassName.get(SolverBuilder.class), builder, solution))
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addModifiers(Modifier.PRIVATE)
                    .addStatement(
                        "super(new $T(), $T::new, solution -> solution.values)",
                        solver.nestedClass(DefinitionClass.NAME),
                        solution)
                    .build());
  }

  static TypeSpec of(Model model, ClassName solver, JavaTypes types) {
    BuilderClass writer = new BuilderClass(solver);
    List<HostClass.Parameter> fields = model.host() == null ? List.of() : model.host().parameters();
    List<String> written =
        Stream.concat(
                model.parameters().stream().map(datum -> datum.symbol().name()),
                fields.stream().map(HostClass.Parameter::name))
            .toList();
    Iterator<String> names =
        new Names(false, OWN_METHODS.split(" ", 0)).takeAll(written, Names::lowerCamel).iterator();
    model.parameters().forEach(datum -> writer.add(names.next(), datum, types));
    fields.forEach(
        field -> writer.addPlain(names.next(), field.name(), HostCode.named(field.type())));
    return writer
        .type
        .addMethod(
            MethodSpec.methodBuilder("self")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PROTECTED)
                .returns(writer.builder)
                .addStatement("return this")
                .build())
        .build();
  }

  private void add(String method, Datum datum, JavaTypes types) {
    Symbol symbol = datum.symbol();
    if (datum.isEnumeration()) {
      addCopying(
          method,
          symbol,
          ParameterizedTypeName.get(List.class, String.class),
          "Sets the values of $L, in their order.\n");
      return;
    }
    if (symbol.hasLabels()) {
      addCopying(method, symbol, types.byLabel(symbol), "Sets $L by its labels.\n");
    }
    if (!symbol.isSet()) {
      addPlain(method, symbol.name(), types.of(symbol));
    } else if (!symbol.hasLabels()) {
      addCopying(method, symbol, types.of(symbol), "Sets $L.\n");
    }
  }

  private void addPlain(String method, String name, TypeName value) {
    String javadoc =
        value.toString().endsWith("]")
            ? "Sets $L from an array indexed from 0, which is copied.\n"
            : "Sets $L.\n";
    type.addMethod(
        start(method, name, value, javadoc)
            .addStatement("return parameter($S, value)", name)
            .build());
  }

  private void addCopying(String method, Symbol symbol, TypeName value, String javadoc) {
    type.addMethod(
        start(method, symbol.name(), value, javadoc)
            .addStatement(
                "return parameter($1S, $2T.snapshotOf(value, $1S))",
                symbol.name(),
                Parameters.class)
            .build());
  }

  private MethodSpec.Builder start(String method, String name, TypeName value, String javadoc) {
    return MethodSpec.methodBuilder(method)
        .addJavadoc(javadoc, Comments.javadoc(name))
        .addModifiers(Modifier.PUBLIC)
        .returns(builder)
        .addParameter(value, "value");
  }
}
