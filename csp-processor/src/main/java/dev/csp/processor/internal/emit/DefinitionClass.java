package dev.csp.processor.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Terms;
import dev.csp.processor.internal.model.HostClass;
import dev.csp.processor.internal.model.Model;
import dev.csp.processor.internal.model.Symbol;
import dev.csp.processor.internal.model.Variable;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Writes the classes that a solver keeps to itself: its definition, its building and its shapes.
 */
final class DefinitionClass {
  /** Tools find a solver's definition as its nested class of this name. */
  static final String NAME = "Model";

  static final String BUILDING = "Building";

  private final Model model;
  private final ClassName solver;
  private final Symbols symbols;
  private final Methods methods;
  private final Shapes shapes;
  private final ListCode lists;
  private final @Nullable HostClass host;

  DefinitionClass(Model model, ClassName solver, Names classNames) {
    this.model = model;
    this.solver = solver;
    symbols = new Symbols(model, Rerolling.mayNumberVariables(model));
    methods = new Methods(symbols, classNames);
    shapes = new Shapes(solver, classNames);
    host = model.host();
    lists = new ListCode(model, symbols, methods, shapes);
  }

  void addTo(TypeSpec.Builder type) {
    type.addType(definition()).addType(building()).addTypes(shapes.classes());
  }

  private TypeSpec definition() {
    ClassName building = solver.nestedClass(BUILDING);
    Code wanted =
        model.solutionsWanted() == Definition.ALL_SOLUTIONS
            ? Code.of("ALL_SOLUTIONS")
            : model.solutionsWanted() == Definition.BEST_SOLUTION
                ? Code.of("BEST_SOLUTION")
                : Code.number(model.solutionsWanted());
    return TypeSpec.classBuilder(NAME)
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .addSuperinterface(Definition.class)
        .addMethod(
            ShapeClass.overriding("source")
                .returns(String.class)
                .addStatement("return $S", model.source())
                .build())
        .addMethod(
            ShapeClass.overriding("fingerprint")
                .returns(String.class)
                .addStatement("return $S", model.fingerprint().get())
                .build())
        .addMethods(Stream.ofNullable(host).map(DefinitionClass::formerFingerprints).toList())
        .addMethod(
            ShapeClass.overriding("solutionsWanted")
                .returns(long.class)
                .addStatement("return $L", wanted.block())
                .build())
        .addMethod(
            ShapeClass.overriding("readData")
                .addParameter(Network.class, "network")
                .addStatement("new $T(network).readData()", building)
                .build())
        .addMethod(
            ShapeClass.overriding("define")
                .addParameter(Network.class, "network")
                .addParameter(Terms.class, "constraints")
                .addStatement("new $T(network).define(constraints)", building)
                .build())
        .build();
  }

  private static MethodSpec formerFingerprints(HostClass host) {
    return ShapeClass.overriding("formerFingerprints")
        .returns(ParameterizedTypeName.get(List.class, String.class))
        .addStatement("return $L", HostCode.list(host.formerFingerprints()).block())
        .build();
  }

  private TypeSpec building() {
    DataCode dataCode = new DataCode(symbols, lists);
    Code data =
        methods.sequence(
            Stream.concat(
                    model.sizeRules().stream().map(DataCode::sizeRule),
                    model.data().stream().map(dataCode::of))
                .toList(),
            null);
    Code variables =
        methods.sequence(
            model.variables().stream().map(this::variable).toList(),
            host == null ? null : "constraints");
    model.subCsps().forEach(lists::declare);
    Code constraints = lists.statements(model.constraints(), false, "constraints");
    TypeSpec.Builder type =
        TypeSpec.classBuilder(BUILDING)
            .addJavadoc("Builds the network of one run, by the model's own loops.\n")
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .addField(Network.class, "network", Modifier.PRIVATE, Modifier.FINAL)
            .addFields(symbols.fields());
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder()
            .addParameter(Network.class, "network")
            .addStatement("this.network = network");
    if (host != null) {
      HostCode.addTo(host, type, constructor);
    }
    type.addMethod(constructor.build())
        .addMethod(MethodSpec.methodBuilder("readData").addCode(data.block()).build())
        .addMethod(
            MethodSpec.methodBuilder("define")
                .addParameter(Terms.class, "constraints")
                .addStatement("readData()")
                .addCode(variables.block())
                .addCode(constraints.block())
                .addCode(host == null ? "" : "host.finish();\n")
                .build());
    methods.addTo(type);
    return type.build();
  }

  private Code variable(Variable variable) {
    if (variable.hosted() != null) {
      return Code.of(
          "$L$L",
          ListCode.place(variable.position()),
          HostCode.variable(variable, variable.hosted(), lists));
    }
    Symbol symbol = variable.symbol();
    Code array =
        Code.of(
            "network.variables($L,$W$L,$W$L)",
            lists.dimensions(symbol, variable.ends()),
            ListCode.valueType(symbol.type()),
            lists.domain(variable.domain()));
    return Code.of("$L$L", ListCode.place(variable.position()), symbols.write(symbol, array));
  }
}
