package dev.csp.processor.internal.annotated;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import dev.csp.annotations.Constraints;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** What the names in a method mean, as far as that is certain from the declarations around it. */
final class Scope {
  private final Members model;
  private final ExecutableElement method;
  private final TypeElement owner;
  private final CompilationUnitTree file;

  Scope(Members model, ExecutableElement method, CompilationUnitTree file) {
    this.model = model;
    this.method = method;
    this.file = file;
    owner = (TypeElement) requireNonNull(method.getEnclosingElement());
  }

  /** The field that a name means, also by way of a parameter of the same type; else null. */
  @Nullable VariableElement field(CharSequence name) {
    VariableElement field = model.field(name);
    for (VariableElement parameter : method.getParameters()) {
      if (field != null && parameter.getSimpleName().contentEquals(name)) {
        return parameter.asType().toString().equals(field.asType().toString()) ? field : null;
      }
    }
    List<Element> named =
        membersNamed(owner, name.toString()).filter(member -> member.getKind().isField()).toList();
    return named.size() == 1 && named.get(0).equals(field) ? field : null;
  }

  /** Whether a callee such as {@code Math.abs} or {@code abs} is surely that method of a class. */
  boolean isMethodOf(String callee, Class<?> type) {
    boolean isQualified = callee.startsWith(type.getSimpleName() + ".");
    String name = isQualified ? type.getSimpleName() : callee;
    String wanted = isQualified ? type.getName() : type.getName() + "." + name;
    if (callee.indexOf('.', name.length() + 1) >= 0
        || name.contains(".")
        || isDeclaredNearby(name)) {
      return false;
    }
    List<String> imports =
        file.getImports().stream().map(line -> line.getQualifiedIdentifier().toString()).toList();
    List<String> single = imports.stream().filter(line -> line.endsWith("." + name)).toList();
    List<String> onDemand =
        file.getImports().stream()
            .filter(ImportTree::isStatic)
            .map(line -> line.getQualifiedIdentifier().toString())
            .filter(line -> line.endsWith(".*"))
            .toList();
    if (!onDemand.stream()
        .allMatch(
            line ->
                line.equals("java.lang.Math.*")
                    || line.equals(Constraints.class.getName() + ".*"))) {
      return false;
    }
    if (!single.isEmpty()) {
      return single.equals(List.of(wanted));
    }
    String packageName = model.elements.getPackageOf(owner).getQualifiedName().toString();
    return isQualified
        ? model.elements.getTypeElement(packageName.isEmpty() ? name : packageName + "." + name)
                == null
            && (type == Math.class || imports.contains(type.getPackageName() + ".*"))
        : onDemand.equals(List.of(type.getName() + ".*"));
  }

  private boolean isDeclaredNearby(String name) {
    boolean isDeclared =
        method.getParameters().stream()
            .anyMatch(parameter -> parameter.getSimpleName().contentEquals(name));
    for (Element outer = owner;
        outer instanceof TypeElement type;
        outer = outer.getEnclosingElement()) {
      isDeclared |=
          type.getSimpleName().contentEquals(name)
              || membersNamed(type, name).findAny().isPresent();
    }
    return isDeclared;
  }

  private Stream<Element> membersNamed(TypeElement type, String name) {
    return model.elements.getAllMembers(type).stream()
        .filter(member -> member.getSimpleName().contentEquals(name))
        .map(Element.class::cast);
  }
}
