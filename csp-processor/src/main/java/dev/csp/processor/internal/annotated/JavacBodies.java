package dev.csp.processor.internal.annotated;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.csp.annotations.Var;
import dev.csp.processor.internal.source.Position;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** The code of a class, from javac's tree API. */
final class JavacBodies extends Bodies {
  private final Trees trees;
  private final Messages messages;
  private final Reads reads;

  private JavacBodies(Trees trees, Members members, Messages messages) {
    super(members);
    this.trees = trees;
    this.messages = messages;
    reads = new Reads(trees, members);
  }

  static Bodies create(ProcessingEnvironment javac, Members members, Messages messages) {
    return new JavacBodies(Trees.instance(javac), members, messages);
  }

  @Override
  void check() {
    for (ExecutableElement method : members.constraints()) {
      reads
          .of(method)
          .written
          .forEach(
              field ->
                  messages.error(
                      method,
                      "a @Constraint only tests values, but this one writes to the @Var '"
                          + field.getSimpleName()
                          + "'"));
    }
    members.fields().forEach(this::checkInitialiser);
  }

  @Override
  String text() {
    StringBuilder text = new StringBuilder();
    for (TypeElement type : members.lineage) {
      TreePath path = trees.getPath(type);
      try {
        text.append(
            path == null
                ? type.getQualifiedName()
                : path.getCompilationUnit().getSourceFile().getCharContent(true));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return text.toString().replace("\r\n", "\n");
  }

  private void checkInitialiser(VariableElement field) {
    if (!(trees.getTree(field) instanceof VariableTree tree) || Members.isParameter(field)) {
      return;
    }
    boolean sizesAVariable =
        Members.isVariable(field)
            && Members.rank(field.asType()) > 0
            && field.getAnnotation(Var.class).size().isEmpty();
    if (sizesAVariable
        && tree.getInitializer() == null
        && !reads.ofConstruction().written.contains(field)) {
      messages.error(
          field,
          "the array '"
              + field.getSimpleName()
              + "' needs a size: @Var(size = \"n\"), or an initialiser");
    }
    for (Element parameter : reads.of(field).parameters) {
      String problem =
          "this initialiser sees only the default of the @Param '"
              + parameter.getSimpleName()
              + "'; ";
      if (sizesAVariable) {
        messages.error(field, problem + "use @Var(size = \"" + parameter.getSimpleName() + "\")");
      } else if (!Members.isVariable(field) && !reads.of(field).isDeferred) {
        messages.warning(field, problem + "compute the value in a method");
      }
    }
  }

  @Override
  Position position(Element element) {
    TreePath path = trees.getPath(element);
    long offset =
        path == null
            ? -1
            : trees
                .getSourcePositions()
                .getStartPosition(path.getCompilationUnit(), path.getLeaf());
    if (path == null
        || offset < 0
        || !path.getCompilationUnit().equals(trees.getPath(members.type).getCompilationUnit())) {
      return Position.NONE;
    }
    var lines = path.getCompilationUnit().getLineMap();
    return new Position((int) lines.getLineNumber(offset), (int) lines.getColumnNumber(offset));
  }

  @Override
  Collection<? extends Element> variablesReadBy(ExecutableElement method) {
    return reads.of(method).variables;
  }

  @Override
  Translation translate(ExecutableElement method, Fields fields) {
    TreePath path = trees.getPath(method);
    if (path == null || ((MethodTree) path.getLeaf()).getBody() == null) {
      return super.translate(method, fields);
    }
    return new StatementTranslator(new MethodContext(trees, path, members, fields, reads))
        .translate(method, ((MethodTree) path.getLeaf()).getBody());
  }
}
