package dev.csp.processor.internal.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.csp.processor.internal.model.Datum;
import dev.csp.processor.internal.model.Model;
import dev.csp.processor.internal.model.Symbol;
import dev.csp.processor.internal.model.Type;
import dev.csp.processor.internal.model.Variable;
import dev.csp.processor.internal.source.BadInput;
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
            .map(Symbol::type)
            .filter(type -> type.isEnumeration() && !hasHost)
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

  TypeName of(Symbol symbol) {
    TypeName type =
        (hasHost && symbol.type().isEnumeration())
            ? HostCode.named(symbol.type().name())
            : enums.get(symbol.type());
    if (type == null) {
      type = symbol.type().isBoolean() ? TypeName.BOOLEAN : TypeName.INT;
    }
    for (int i = 0; i < symbol.rank(); i++) {
      type = ArrayTypeName.of(type);
    }
    return type;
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
