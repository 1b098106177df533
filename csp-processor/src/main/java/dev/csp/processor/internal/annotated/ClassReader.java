package dev.csp.processor.internal.annotated;

import com.palantir.javapoet.TypeName;
import dev.csp.annotations.Constraint;
import dev.csp.annotations.Var;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Fingerprint;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.HostClass;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Model;
import dev.csp.processor.internal.model.Rewriter;
import dev.csp.processor.internal.source.Position;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Reads an annotated class, and reports every mistake in it. */
final class ClassReader {
  private final Members members;
  private final List<Entities> entities;
  private final Bodies bodies;
  private final Messages messages;
  private final Fields fields;
  private final Types types;

  ClassReader(
      Members members, List<Entities> entities, Bodies bodies, Messages messages, Types types) {
    this.entities = entities;
    this.types = types;
    this.members = members;
    this.bodies = bodies;
    this.messages = messages;
    fields = new Fields(members, messages, types);
  }

  /** Returns null if there are errors. */
  @Nullable Model read() {
    Validation validation = new Validation(members, messages);
    if (!validation.checkClass()) {
      return null;
    }
    members.fields().forEach(validation::checkField);
    members.constraints().forEach(method -> validation.checkMethod(method, types));
    entities.forEach(validation::checkEntities);
    bodies.check();
    fields.readVariables(entities, bodies::position);
    List<Item> constraints = new ArrayList<>();
    for (TypeElement owner : members.lineage) {
      for (Constraint annotation : owner.getAnnotationsByType(Constraint.class)) {
        constraints.add(text(owner, annotation.value()));
      }
    }
    if (messages.errors() > 0) {
      return null;
    }
    members.constraints().forEach(method -> constraints.add(method(method)));
    return new Model(
            fileName(),
            fields.data(),
            fields.variables(),
            constraints,
            List.of(),
            members.constraints().stream().anyMatch(method -> members.aim(method) != null)
                ? Definition.BEST_SOLUTION
                : Definition.ALL_SOLUTIONS,
            host())
        .identifiedBy(bodies::text, "");
  }

  /** A fault at run time is placed at the class, since places in the text are not the file's. */
  private Item text(TypeElement owner, String text) {
    if (text.isBlank()) {
      messages.error(
          owner, "a @Constraint on a class needs its text, as in @Constraint(\"alldiff(row)\")");
    }
    Position position = bodies.position(owner);
    Rewriter atClass =
        new Rewriter() {
          @Override
          public Item item(Item item) {
            return item instanceof Item.Statement statement
                ? Item.Statement.at(position, statement.text(), items(statement.body(), false))
                : super.item(item);
          }
        };
    List<Item> items =
        messages.inText(
            owner,
            "@Constraint",
            text,
            diagnostics -> fields.fragments.constraints(text, diagnostics));
    return new Item.When(Expr.Literal.of(true), atClass.items(items, false));
  }

  private Item method(ExecutableElement method) {
    String name = method.getSimpleName().toString();
    List<String> parameters =
        method.getParameters().stream()
            .map(
                parameter ->
                    TypeName.get(types.erasure(parameter.asType()))
                        + " "
                        + parameter.getSimpleName())
            .toList();
    Item posted =
        new Item.Method(name, parameters, bodies.compile(method, fields), members.aim(method));
    return Item.Statement.at(bodies.position(method), name + "()", List.of(posted));
  }

  private HostClass host() {
    List<HostClass.Parameter> parameters =
        members.fields().stream()
            .filter(Members::isParameter)
            .map(
                field ->
                    new HostClass.Parameter(
                        field.getSimpleName().toString(), TypeName.get(field.asType()).toString()))
            .toList();
    List<String> sized =
        members.variables().stream()
            .filter(
                field ->
                    Members.rank(field.asType()) == 0
                        || !field.getAnnotation(Var.class).size().isEmpty())
            .map(field -> field.getSimpleName().toString())
            .toList();
    return new HostClass(
        members.type.getQualifiedName().toString(),
        parameters,
        sized,
        entities.stream()
            .map(
                each ->
                    new HostClass.Entities(
                        each.path(),
                        each.members().type.getQualifiedName().toString(),
                        each.variables().stream()
                            .map(field -> field.getSimpleName().toString())
                            .toList()))
            .toList(),
        bodies.formerTexts().stream().map(text -> Fingerprint.of(text, "")).toList());
  }

  private String fileName() {
    Element top = members.type;
    while (top.getEnclosingElement() instanceof TypeElement outer) {
      top = outer;
    }
    return top.getSimpleName() + ".java";
  }
}
