package dev.csp.processor.internal.annotated;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.TypeName;
import dev.csp.annotations.Constraint;
import dev.csp.internal.network.Definition;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.HostClass;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Model;
import dev.csp.processor.internal.model.Rewriter;
import dev.csp.processor.internal.model.Symbol;
import dev.csp.processor.internal.source.Position;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Reads an annotated class, and reports every mistake in it. */
final class ClassReader {
  private final Members members;
  private final Bodies bodies;
  private final Messages messages;
  private final Fields fields;

  ClassReader(Members members, Bodies bodies, Messages messages) {
    this.members = members;
    this.bodies = bodies;
    this.messages = messages;
    fields = new Fields(members, messages);
  }

  /** Returns null if there are errors. */
  @Nullable Model read(Types types) {
    Validation validation = new Validation(members, messages);
    validation.checkClass();
    members.fields().forEach(validation::checkField);
    members.constraints().forEach(method -> validation.checkMethod(method, types));
    bodies.check();
    fields.readVariables(bodies::position);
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
            members.constraints().stream().anyMatch(method -> members.maximizes(method) != null)
                ? Definition.BEST_SOLUTION
                : Definition.ALL_SOLUTIONS,
            host(types))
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
    Set<Element> read = new HashSet<>(bodies.variablesReadBy(method));
    List<Element> arguments =
        method.getParameters().stream()
            .<Element>map(parameter -> requireNonNull(members.field(parameter.getSimpleName())))
            .toList();
    read.addAll(arguments);
    List<Symbol> reads =
        members.variables().stream()
            .filter(read::contains)
            .map(field -> requireNonNull(fields.variable(field)).symbol())
            .toList();
    String call =
        arguments.stream()
            .map(Fields::reference)
            .collect(joining(", ", Fields.reference(method) + "(", ")"));
    String name = method.getSimpleName().toString();
    Item.Method posted;
    try {
      Translation translation = bodies.translate(method, fields);
      posted =
          new Item.Method(
              name,
              call,
              reads,
              translation.constraints(),
              translation.caveats(),
              members.maximizes(method));
    } catch (Untranslatable reason) {
      messages.note(
          method,
          "() is called directly, which is slower than a translated constraint: "
              + reason.getMessage());
      posted = new Item.Method(name, call, reads, null, List.of(), members.maximizes(method));
    }
    return Item.Statement.at(bodies.position(method), name + "()", List.of(posted));
  }

  private HostClass host(Types types) {
    List<HostClass.Parameter> parameters =
        members.fields().stream()
            .filter(Members::isParameter)
            .map(
                field ->
                    new HostClass.Parameter(
                        field.getSimpleName().toString(),
                        TypeName.get(field.asType()).toString(),
                        TypeName.get(types.erasure(field.asType())).toString()))
            .toList();
    Set<String> finalFields =
        members.variables().stream()
            .filter(field -> field.getModifiers().contains(Modifier.FINAL))
            .map(field -> field.getSimpleName().toString())
            .collect(Collectors.toSet());
    return new HostClass(members.type.getQualifiedName().toString(), parameters, finalFields);
  }

  private String fileName() {
    Element top = members.type;
    while (top.getEnclosingElement() instanceof TypeElement outer) {
      top = outer;
    }
    return top.getSimpleName() + ".java";
  }
}
