package dev.csp.processor.internal.annotated;

import static java.util.Objects.requireNonNull;

import dev.csp.annotations.Constraint;
import dev.csp.annotations.Domain;
import dev.csp.annotations.Maximize;
import dev.csp.annotations.Minimize;
import dev.csp.annotations.Var;
import dev.csp.internal.base.Spelling;
import dev.csp.processor.internal.model.Item;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/** The rules on how a model's class and its members are declared. */
final class Validation {
  private final Members members;
  private final Messages messages;

  Validation(Members members, Messages messages) {
    this.members = members;
    this.messages = messages;
  }

  /** Says whether the class can get a solver at all. */
  boolean checkClass() {
    TypeElement type = members.type;
    int before = messages.errors();
    if (type.getKind() != ElementKind.CLASS || !type.getTypeParameters().isEmpty()) {
      messages.error(type, "a model must be a plain class, without type parameters");
    } else if (type.getNestingKind().isNested() && !Members.isStatic(type)) {
      messages.error(type, "a nested model must be static");
    } else if (!members.isVisible(type)) {
      requireVisible(type);
    } else if (!hasPlainConstructor(type)) {
      messages.error(type, "a model needs a constructor that has no parameters and is not private");
    }
    return messages.errors() == before;
  }

  /** Lombok may add the constructor only after this processor has run. */
  private boolean hasPlainConstructor(TypeElement type) {
    return type.getAnnotationMirrors().stream()
            .anyMatch(
                mirror -> mirror.getAnnotationType().toString().equals("lombok.NoArgsConstructor"))
        || ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
            .anyMatch(
                constructor ->
                    constructor.getParameters().isEmpty() && members.isVisible(constructor));
  }

  /** A class without variables may be the base of a model elsewhere, so that is only a warning. */
  void checkOtherClass() {
    TypeElement type = members.type;
    if (type.getKind().isInterface()) {
      members.variables().stream()
          .limit(1)
          .forEach(
              field ->
                  messages.error(
                      field,
                      "an interface can get no solver; declare the @Var '"
                          + field.getSimpleName()
                          + "' in a class"));
    } else if (!type.getModifiers().contains(Modifier.ABSTRACT)
        && !members.constraints().isEmpty()) {
      messages.warning(
          type,
          "this class has no @Var field, and so gets no solver; add one, or make the class abstract");
    }
  }

  /** The solver sets their fields by reflection, so those may be private. */
  void checkEntities(Entities entities) {
    TypeElement type = entities.members().type;
    if (type.getKind() != ElementKind.CLASS || !type.getTypeParameters().isEmpty()) {
      messages.error(type, "an entity must be a plain class, without type parameters");
    } else if (type.getNestingKind().isNested() && !Members.isStatic(type)) {
      messages.error(type, "a nested entity must be static");
    }
    requireVisible(type);
    entities.members().fields().forEach(this::checkDomain);
    for (VariableElement field : entities.variables()) {
      String subject = "the @Var '" + field.getSimpleName() + "' ";
      checkVariable(field, subject);
      checkType(field, field.asType(), subject);
      if (Members.isStatic(field) || field.getModifiers().contains(Modifier.FINAL)) {
        messages.error(field, subject + "must not be static or final, since the solver sets it");
      }
    }
  }

  private void checkDomain(VariableElement field) {
    if (field.getAnnotation(Domain.class) != null && !Members.isVariable(field)) {
      messages.error(field, "@Domain is for a @Var; add @Var to '" + field.getSimpleName() + "'");
    }
  }

  private void checkType(VariableElement field, TypeMirror type, String subject) {
    if (Members.elementType(type) instanceof DeclaredType declared
        && declared.getKind() == TypeKind.DECLARED) {
      if (!members.isVisible(declared.asElement())) {
        messages.error(
            field,
            subject
                + "has a type that the solver cannot see; make "
                + declared
                + " package-private or public");
      }
      declared.getTypeArguments().forEach(argument -> checkType(field, argument, subject));
    }
  }

  private void checkVariable(VariableElement field, String subject) {
    TypeMirror element = Members.elementType(field.asType());
    if (Members.isParameter(field)) {
      messages.error(field, subject + "cannot be a @Param too");
    }
    if (Members.scalarType(element) == null && !Sources.hasOne(field)) {
      messages.error(
          field,
          subject
              + "must be an int, a boolean, an enum or an array of those, but is "
              + field.asType()
              + (element.getKind().isPrimitive()
                  ? ""
                  : "; an object or a list needs a @Domain(of = \"...\")"));
    }
  }

  void checkField(VariableElement field) {
    boolean isVariable = Members.isVariable(field);
    checkDomain(field);
    if (!isVariable && !Members.isParameter(field)) {
      return;
    }
    String subject = (isVariable ? "the @Var '" : "the @Param '") + field.getSimpleName() + "' ";
    requireVisible(field);
    checkType(field, field.asType(), subject);
    boolean keepsItsArray =
        isVariable
            && Members.rank(field.asType()) > 0
            && field.getAnnotation(Var.class).size().isEmpty();
    if (Members.isStatic(field)
        || (field.getModifiers().contains(Modifier.FINAL) && !keepsItsArray)) {
      messages.error(field, subject + "must not be static or final, since the solver sets it");
    }
    if (isVariable) {
      checkVariable(field, subject);
    }
    if (!field.equals(members.field(field.getSimpleName()))) {
      messages.error(
          requireNonNull(members.field(field.getSimpleName())),
          "this field hides " + subject + "of a superclass");
    }
  }

  void checkMethod(ExecutableElement method, Types types) {
    requireVisible(method);
    Constraint annotation = method.getAnnotation(Constraint.class);
    if (annotation != null && !annotation.value().isEmpty()) {
      messages.error(method, "a @Constraint with text belongs on the class");
    }
    Item.Method.Aim aim = members.aim(method);
    if (aim != null) {
      TypeKind kind = method.getReturnType().getKind();
      if (aim.level() < 0 || aim.weight() < 0) {
        messages.error(method, "a level and a weight must not be negative");
      } else if (Stream.of(Constraint.class, Minimize.class, Maximize.class)
              .filter(each -> method.getAnnotation(each) != null)
              .count()
          > 1) {
        messages.error(method, "a method takes only one of @Constraint, @Minimize and @Maximize");
      } else if (kind != TypeKind.INT && kind != TypeKind.LONG) {
        messages.error(
            method,
            "an objective must return int or long, but this returns "
                + method.getReturnType()
                + (kind == TypeKind.DOUBLE ? "; scale it, and return Math.round of that" : ""));
      }
    } else if (method.getReturnType().getKind() != TypeKind.BOOLEAN) {
      messages.error(
          method,
          "a @Constraint method must return boolean, but this returns " + method.getReturnType());
    }
    for (VariableElement parameter : method.getParameters()) {
      String name = parameter.getSimpleName().toString();
      VariableElement field = members.field(name);
      if (field == null) {
        List<String> known =
            members.fields().stream().map(other -> other.getSimpleName().toString()).toList();
        messages.error(
            parameter,
            "the parameter '"
                + name
                + "' is not named after a field"
                + Spelling.suggestion(name, known));
      } else if (!types.isAssignable(field.asType(), parameter.asType())) {
        messages.error(
            parameter,
            "the parameter '"
                + name
                + "' is "
                + parameter.asType()
                + ", but the field is "
                + field.asType());
      } else if (!Members.isVariable(field) && !Members.isParameter(field)) {
        requireVisible(field);
      }
    }
  }

  private void requireVisible(Element element) {
    if (!members.isVisible(element)) {
      String advice =
          members.elements.getPackageOf(element).equals(members.elements.getPackageOf(members.type))
              ? "it must not be private"
              : "it is in another package, so it must be public";
      messages.error(
          element, "the generated solver uses '" + element.getSimpleName() + "': " + advice);
    }
  }
}
