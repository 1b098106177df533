package dev.csp.processor.internal.annotated;

import dev.csp.annotations.Constraint;
import dev.csp.annotations.Maximize;
import dev.csp.annotations.Minimize;
import dev.csp.annotations.Param;
import dev.csp.annotations.Var;
import dev.csp.internal.model.ValueType;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Type;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** The fields and methods of a class, inherited ones first, and what its solver may touch. */
final class Members {
  final TypeElement type;
  final Elements elements;

  /** The class and its superclasses, the topmost first. */
  final List<TypeElement> lineage = new ArrayList<>();

  private boolean hasUnresolvedParent;

  Members(TypeElement type, Elements elements) {
    this.type = type;
    this.elements = elements;
    for (TypeElement next = type; next != null; ) {
      lineage.add(0, next);
      TypeMirror parent = next.getSuperclass();
      hasUnresolvedParent |= parent.getKind() == TypeKind.ERROR;
      next =
          parent.getKind() == TypeKind.DECLARED
              ? (TypeElement) ((DeclaredType) parent).asElement()
              : null;
    }
  }

  static boolean isVariable(Element element) {
    return element.getAnnotation(Var.class) != null;
  }

  static boolean isParameter(Element element) {
    return element.getAnnotation(Param.class) != null;
  }

  static boolean isStatic(Element element) {
    return element.getModifiers().contains(Modifier.STATIC);
  }

  /** The model's type for int, boolean or an enum; otherwise null. */
  static @Nullable Type scalarType(@Nullable TypeMirror type) {
    if (type instanceof DeclaredType declared
        && declared.asElement() instanceof TypeElement named
        && named.getKind() == ElementKind.ENUM) {
      String[] labels =
          named.getEnclosedElements().stream()
              .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
              .map(constant -> constant.getSimpleName().toString())
              .toArray(String[]::new);
      return new Type(named.getQualifiedName().toString(), ValueType.enumeration(labels));
    }
    TypeKind kind = type == null ? TypeKind.NONE : type.getKind();
    return kind == TypeKind.INT ? Type.INTEGER : kind == TypeKind.BOOLEAN ? Type.BOOLEAN : null;
  }

  /** The type without its array dimensions. */
  static TypeMirror elementType(TypeMirror type) {
    return type.getKind() == TypeKind.ARRAY
        ? elementType(((ArrayType) type).getComponentType())
        : type;
  }

  static int rank(TypeMirror type) {
    return type.getKind() == TypeKind.ARRAY ? 1 + rank(((ArrayType) type).getComponentType()) : 0;
  }

  String packageName() {
    return elements.getPackageOf(type).getQualifiedName().toString();
  }

  List<VariableElement> fields() {
    return lineage.stream()
        .flatMap(owner -> ElementFilter.fieldsIn(owner.getEnclosedElements()).stream())
        .toList();
  }

  List<VariableElement> variables() {
    return fields().stream().filter(Members::isVariable).toList();
  }

  /** The field that a name means in the class itself. */
  @Nullable VariableElement field(CharSequence name) {
    return fields().stream()
        .filter(field -> field.getSimpleName().contentEquals(name))
        .reduce((hidden, last) -> last)
        .orElse(null);
  }

  /** The annotated methods, those of interfaces too, each as it is overridden last. */
  List<ExecutableElement> constraints() {
    return Stream.of(Constraint.class, Minimize.class, Maximize.class)
        .flatMap(annotation -> methodsWith(annotation).stream())
        .toList();
  }

  /**
   * Null unless the method is an objective. One that overrides another without an annotation has
   * that of the other.
   */
  Item.Method.@Nullable Aim aim(ExecutableElement method) {
    Item.Method.Aim aim = null;
    for (ExecutableElement declared :
        methods().filter(each -> implementation(each).equals(method)).toList()) {
      Minimize small = declared.getAnnotation(Minimize.class);
      Maximize large = declared.getAnnotation(Maximize.class);
      aim =
          large != null
              ? new Item.Method.Aim(true, large.level(), large.weight())
              : small != null ? new Item.Method.Aim(false, small.level(), small.weight()) : aim;
    }
    return aim;
  }

  boolean hasRules() {
    return !constraints().isEmpty()
        || lineage.stream()
            .anyMatch(owner -> owner.getAnnotationsByType(Constraint.class).length > 0);
  }

  private Stream<ExecutableElement> methods() {
    return ancestors().stream()
        .flatMap(owner -> ElementFilter.methodsIn(owner.getEnclosedElements()).stream())
        .filter(
            method ->
                Stream.of(Constraint.class, Minimize.class, Maximize.class)
                    .anyMatch(each -> method.getAnnotation(each) != null));
  }

  private List<ExecutableElement> methodsWith(Class<? extends Annotation> annotation) {
    return methods()
        .filter(method -> method.getAnnotation(annotation) != null)
        .map(this::implementation)
        .distinct()
        .toList();
  }

  /** The method that runs when this one is called on an instance of the class. */
  ExecutableElement implementation(ExecutableElement method) {
    ExecutableElement last = method;
    for (ExecutableElement other : ElementFilter.methodsIn(elements.getAllMembers(type))) {
      last = elements.overrides(other, last, type) ? other : last;
    }
    return last;
  }

  /** An abstract class only passes its members on. */
  boolean isAbstract() {
    return type.getModifiers().contains(Modifier.ABSTRACT);
  }

  boolean hasUnresolvedType() {
    return hasUnresolvedParent || fields().stream().anyMatch(this::waitsForItsType);
  }

  /** A field may hold a solution of this very class, whose solver cannot be waited for. */
  private boolean waitsForItsType(VariableElement field) {
    TypeMirror element = elementType(field.asType());
    String solver =
        isVariable(field) || isParameter(field) ? type.getSimpleName() + "Solver" : "Solver";
    return element.getKind() == TypeKind.ERROR && !element.toString().contains(solver);
  }

  static boolean usesLombok(Element element) {
    return element.getAnnotationMirrors().stream()
        .anyMatch(mirror -> mirror.getAnnotationType().toString().startsWith("lombok."));
  }

  /** A class that is nested nearby, in the package, in java.lang or a field's type; else null. */
  @Nullable TypeElement typeNamed(String name) {
    List<Element> near = new ArrayList<>();
    for (Element outer = type;
        outer instanceof TypeElement owner;
        outer = outer.getEnclosingElement()) {
      near.addAll(elements.getAllMembers(owner));
    }
    fields().stream()
        .map(field -> elementType(field.asType()))
        .filter(each -> each.getKind() == TypeKind.DECLARED)
        .forEach(each -> near.add(((DeclaredType) each).asElement()));
    Stream.of(
            packageName().isEmpty() ? "" : packageName() + ".",
            "java.lang.",
            "java.util.",
            "java.time.")
        .flatMap(prefix -> Stream.ofNullable(elements.getTypeElement(prefix + name)))
        .forEach(near::add);
    return ElementFilter.typesIn(near).stream()
        .filter(each -> each.getSimpleName().contentEquals(name))
        .findFirst()
        .orElse(null);
  }

  /** Whether a class of the same package can name the element. */
  boolean isVisible(Element element) {
    Set<Modifier> modifiers = element.getModifiers();
    boolean isOpen =
        modifiers.contains(Modifier.PUBLIC)
            || (!modifiers.contains(Modifier.PRIVATE)
                && elements.getPackageOf(element).equals(elements.getPackageOf(type)));
    boolean isMember = !(element instanceof TypeElement) && !isStatic(element);
    return isOpen
        && (isMember
            || !(element.getEnclosingElement() instanceof TypeElement owner)
            || isVisible(owner));
  }

  Set<TypeElement> ancestors() {
    Set<TypeElement> owners = new LinkedHashSet<>();
    lineage.forEach(owner -> addWithInterfaces(owner, owners));
    return owners;
  }

  private static void addWithInterfaces(TypeElement owner, Set<TypeElement> owners) {
    for (TypeMirror parent : owner.getInterfaces()) {
      if (parent.getKind() == TypeKind.DECLARED) {
        addWithInterfaces((TypeElement) ((DeclaredType) parent).asElement(), owners);
      }
    }
    owners.add(owner);
  }
}
