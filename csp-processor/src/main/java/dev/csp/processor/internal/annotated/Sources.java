package dev.csp.processor.internal.annotated;

import dev.csp.annotations.Domain;
import dev.csp.annotations.Var;
import dev.csp.internal.base.Spelling;
import dev.csp.processor.internal.model.Variable;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * Reads a {@code @Domain(of = ...)}: finds the member that it names, and how the variable's type
 * goes with that.
 */
final class Sources {
  private final Members model;
  private final Messages messages;
  private final Types types;

  Sources(Members model, Messages messages, Types types) {
    this.model = model;
    this.messages = messages;
    this.types = types;
  }

  /** Whether a variable takes its values from the data, or may be null. */
  static boolean hasOne(Element field) {
    Domain domain = field.getAnnotation(Domain.class);
    return domain != null && (!domain.of().isEmpty() || domain.orNull());
  }

  /** The field or the method without parameters that a text names; else null. */
  static @Nullable Element find(Members owner, String text) {
    String name = text.replaceAll("[\\s()]", "");
    VariableElement field = text.contains("(") ? null : owner.field(name);
    return field != null
        ? field
        : owner.elements.getAllMembers(owner.type).stream()
            .filter(
                member ->
                    member instanceof ExecutableElement method
                        && method.getSimpleName().contentEquals(name)
                        && method.getParameters().isEmpty())
            .findFirst()
            .orElse(null);
  }

  /** Null after a mistake. */
  Variable.@Nullable Source read(VariableElement field, @Nullable Members entity) {
    Domain domain = field.getAnnotation(Domain.class);
    TypeMirror element = Members.elementType(field.asType());
    if (!domain.value().isEmpty()
        || domain.values().length > 0
        || domain.min() != 0
        || domain.max() != 0) {
      return error(field, "@Domain takes 'of' and 'orNull' only without other values");
    } else if (domain.orNull() && element.getKind().isPrimitive()) {
      return error(
          field,
          "'%s' cannot be null, since it is %s".formatted(field.getSimpleName(), field.asType()));
    } else if (domain.of().isEmpty()) {
      Element type = types.asElement(element);
      return (type != null && type.getKind() == ElementKind.ENUM)
          ? new Variable.Source("", false, true, false)
          : error(field, "@Domain(orNull = true) needs the objects too, as in of = \"rooms\"");
    }
    Element ofEntity = entity == null ? null : find(entity, domain.of());
    Element member = ofEntity != null ? ofEntity : find(model, domain.of());
    if (member == null) {
      List<String> known =
          Stream.concat(Stream.ofNullable(entity), Stream.of(model))
              .flatMap(owner -> owner.fields().stream())
              .map(each -> each.getSimpleName().toString())
              .toList();
      return error(
          field,
          "@Domain(of = \"%s\") must name a field or a method of %s%s"
              .formatted(
                  domain.of(),
                  model.type.getSimpleName(),
                  Spelling.suggestion(domain.of(), known)));
    }
    return read(field, member, ofEntity != null, entity != null);
  }

  private Variable.@Nullable Source read(
      VariableElement field, Element member, boolean isOfEntity, boolean isInEntity) {
    String name = member.getSimpleName() + (member instanceof ExecutableElement ? "()" : "");
    TypeMirror held =
        member instanceof ExecutableElement method ? method.getReturnType() : member.asType();
    TypeMirror object =
        held.getKind() == TypeKind.ARRAY
            ? ((ArrayType) held).getComponentType()
            : argumentOf(held, "java.util.Collection");
    boolean orNull = field.getAnnotation(Domain.class).orNull();
    TypeMirror element = Members.elementType(field.asType());
    if (Members.isVariable(member) || object == null) {
      return error(
          field,
          "'%s' must be a collection or an array of the data, but is %s"
              .formatted(name, Members.isVariable(member) ? "a @Var" : held));
    } else if (fits(object, element)
        && (!element.getKind().isPrimitive() || element.getKind() == TypeKind.INT)) {
      return new Variable.Source(name, isOfEntity, orNull, false);
    }
    TypeMirror inList = elementOfList(field.asType());
    TypeMirror inLists = inList == null ? null : elementOfList(inList);
    boolean isOneList = inList != null && fits(object, inList);
    if (!isOneList && (inLists == null || !fits(object, inLists))) {
      return error(
          field,
          "'%s' has elements of the type %s, so the @Var must be one of those, an array of them, a List of them or a List of such Lists, but is %s"
              .formatted(name, object, field.asType()));
    }
    String mistake = mistakeOfLists(field, isOneList, isOfEntity, isInEntity);
    return mistake == null ? new Variable.Source(name, false, false, true) : error(field, mistake);
  }

  private static @Nullable String mistakeOfLists(
      VariableElement field, boolean isOneList, boolean isOfEntity, boolean isInEntity) {
    boolean hasSize = !field.getAnnotation(Var.class).size().isEmpty();
    if (field.getAnnotation(Domain.class).orNull()) {
      return "lists have each object once, and take no orNull; add a list for the objects that are left out";
    } else if (isOfEntity || (isInEntity && !isOneList)) {
      return "an entity may have one list, and the lists of all entities share out a collection of the model";
    } else if (isOneList && hasSize) {
      return "a list has all of its objects, and takes no size; for a choice of objects, write an array";
    }
    return (isOneList || hasSize)
        ? null
        : "lists need their number, as in @Var(size = \"vehicles\")";
  }

  private boolean fits(TypeMirror object, TypeMirror variable) {
    return types.isAssignable(boxed(object), boxed(variable));
  }

  private TypeMirror boxed(TypeMirror type) {
    return type.getKind().isPrimitive() ? types.boxedClass((PrimitiveType) type).asType() : type;
  }

  private @Nullable TypeMirror elementOfList(TypeMirror type) {
    return types.erasure(type).toString().equals("java.util.List")
        ? argumentOf(type, "java.util.List")
        : null;
  }

  /** The type argument that a type gives a generic ancestor; null if it has none. */
  private @Nullable TypeMirror argumentOf(TypeMirror type, String ancestor) {
    if (type.getKind() != TypeKind.DECLARED) {
      return null;
    }
    DeclaredType declared = (DeclaredType) type;
    if (((TypeElement) declared.asElement()).getQualifiedName().contentEquals(ancestor)) {
      TypeMirror argument =
          declared.getTypeArguments().isEmpty() ? null : declared.getTypeArguments().get(0);
      return (argument != null && argument.getKind() == TypeKind.WILDCARD)
          ? ((WildcardType) argument).getExtendsBound()
          : argument;
    }
    return types.directSupertypes(type).stream()
        .flatMap(parent -> Stream.ofNullable(argumentOf(parent, ancestor)))
        .findFirst()
        .orElse(null);
  }

  private Variable.@Nullable Source error(Element field, String message) {
    messages.error(field, message);
    return null;
  }
}
