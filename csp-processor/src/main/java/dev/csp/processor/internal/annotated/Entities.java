package dev.csp.processor.internal.annotated;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/**
 * A class whose objects the parameters of a model lead to, and that has variables but no rules.
 *
 * @param path the fields that lead there by the shortest way, as in {@code jobs.operations}
 * @param variables those that no other entities of the model pass on to it
 */
record Entities(String path, Members members, List<VariableElement> variables) {
  /**
   * Finds the entities of a model.
   *
   * @param known the classes that are being compiled, among which subclasses are looked for
   */
  static List<Entities> of(Members model, Collection<TypeElement> known) {
    Map<TypeElement, String> paths = new LinkedHashMap<>();
    Deque<Map.Entry<String, TypeMirror>> open = new ArrayDeque<>();
    for (VariableElement field : model.fields()) {
      if (Members.isParameter(field)) {
        open.add(Map.entry(field.getSimpleName().toString(), field.asType()));
      }
    }
    while (!open.isEmpty()) {
      Map.Entry<String, TypeMirror> next = open.remove();
      for (TypeElement named : classesIn(next.getValue()).toList()) {
        Stream<TypeElement> heirs =
            known.stream()
                .filter(each -> new Members(each, model.elements).ancestors().contains(named));
        for (TypeElement type : Stream.concat(Stream.of(named), heirs).toList()) {
          Members members = new Members(type, model.elements);
          if (!members.hasRules()
              && !model.lineage.contains(type)
              && paths.putIfAbsent(type, next.getKey()) == null) {
            members.fields().stream()
                .filter(field -> !Members.isStatic(field) && !Members.isVariable(field))
                .forEach(
                    field ->
                        open.add(
                            Map.entry(
                                next.getKey() + "." + field.getSimpleName(), field.asType())));
          }
        }
      }
    }
    return withVariables(paths, model);
  }

  /** A path that two classes share gets the name of the second. */
  private static List<Entities> withVariables(Map<TypeElement, String> paths, Members model) {
    List<Entities> all = new ArrayList<>();
    paths.forEach(
        (type, path) -> {
          Members members = new Members(type, model.elements);
          List<VariableElement> variables = new ArrayList<>(members.variables());
          members.lineage.stream()
              .filter(parent -> !parent.equals(type) && paths.containsKey(parent))
              .forEach(
                  parent -> variables.removeAll(new Members(parent, model.elements).variables()));
          if (!variables.isEmpty()) {
            boolean isTaken = all.stream().anyMatch(other -> other.path.equals(path));
            all.add(
                new Entities(
                    isTaken ? path + "." + type.getSimpleName() : path, members, variables));
          }
        });
    return all;
  }

  /** The classes that a type is or holds, but for the JDK's. */
  private static Stream<TypeElement> classesIn(@Nullable TypeMirror type) {
    TypeMirror element = type == null ? null : Members.elementType(type);
    if (element instanceof WildcardType wildcard && element.getKind() == TypeKind.WILDCARD) {
      return classesIn(wildcard.getExtendsBound());
    } else if (element == null || element.getKind() != TypeKind.DECLARED) {
      return Stream.empty();
    }
    DeclaredType named = (DeclaredType) element;
    return Stream.concat(
        Stream.of((TypeElement) named.asElement())
            .filter(each -> !each.getQualifiedName().toString().matches("javax?\\..*")),
        named.getTypeArguments().stream().flatMap(Entities::classesIn));
  }
}
