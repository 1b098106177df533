package dev.csp.processor.internal.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.csp.processor.internal.model.Datum;
import dev.csp.processor.internal.model.Model;
import dev.csp.processor.internal.model.Symbol;
import dev.csp.processor.internal.model.Type;
import dev.csp.processor.internal.model.Variable;
import dev.csp.processor.internal.source.BadInput;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** The Java types of a model's variables and parameters, and the enums that these need. */
final class JavaTypes {
  private final Map<Type, ClassName> enums = new LinkedHashMap<>();

  private final boolean hasHost;

  JavaTypes(Model model, ClassName solver, Names classNames) {
    hasHost = model.host() != null;
    List<Type> used =
        Stream.concat(
                model.parameters().stream().map(Datum::symbol),
                model.variables().stream().map(Variable::symbol))
            .flatMap(
                symbol ->
                    Stream.concat(
                        Stream.of(symbol.type()), symbol.axes().stream().map(Symbol.Axis::type)))
            .filter(type -> type.isEnumeration() && !type.isGiven() && !hasHost)
            .distinct()
            .toList();
    List<String> names =
        classNames.takeAll(used.stream().map(Type::name).toList(), Names::upperCamel);
    for (int i = 0; i < used.size(); i++) {
      if (used.get(i).values().labels().size() > Type.MAX_LABELS) {
        throw new BadInput(
            model.source(),
            used.get(i).name()
                + " has more than the "
                + Type.MAX_LABELS
                + " values that a generated enum may have");
      }
      enums.put(used.get(i), solver.nestedClass(names.get(i)));
    }
  }

  /** The type of a single value. */
  TypeName of(Type type) {
    if (!type.isEnumeration()) {
      return type.isBoolean() ? TypeName.BOOLEAN : TypeName.INT;
    }
    return type.isGiven()
        ? ClassName.get(String.class)
        : hasHost ? HostCode.named(type.name()) : requireNonNull(enums.get(type));
  }

  /** A symbol's type with an array for each dimension, or a list if its elements are sets. */
  TypeName of(Symbol symbol) {
    return of(symbol, 0, false);
  }

  /** The same with a map for each dimension that has labels. */
  TypeName byLabel(Symbol symbol) {
    return of(symbol, 0, true);
  }

  private TypeName of(Symbol symbol, int dimension, boolean byLabel) {
    if (dimension == symbol.rank()) {
      return symbol.isSet()
          ? ParameterizedTypeName.get(ClassName.get(Collection.class), of(symbol.type()).box())
          : of(symbol.type());
    }
    TypeName element = of(symbol, dimension + 1, byLabel);
    boolean isGeneric = element instanceof ParameterizedTypeName;
    TypeName argument = isGeneric ? WildcardTypeName.subtypeOf(element) : element.box();
    Type index = symbol.axes().get(dimension).type();
    if (byLabel && index.isEnumeration()) {
      return ParameterizedTypeName.get(ClassName.get(Map.class), of(index), argument);
    }
    return isGeneric
        ? ParameterizedTypeName.get(ClassName.get(List.class), argument)
        : ArrayTypeName.of(element);
  }

  void addEnumsTo(TypeSpec.Builder solver) {
    enums.forEach(
        (type, name) -> {
          TypeSpec.Builder constants =
              TypeSpec.enumBuilder(name)
                  .addJavadoc("The values of $L.\n", Comments.javadoc(type.name()))
                  .addModifiers(Modifier.PUBLIC);
          new Names(false)
              .takeAll(type.values().labels(), Names::constant)
              .forEach(constants::addEnumConstant);
          solver.addType(constants.build());
        });
  }
}
