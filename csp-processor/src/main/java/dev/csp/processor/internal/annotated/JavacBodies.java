package dev.csp.processor.internal.annotated;

import static java.util.stream.Collectors.joining;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import dev.csp.annotations.Var;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.source.Position;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** The code of a class as javac has parsed it. Its names are not resolved. */
final class JavacBodies extends Bodies {
  private final Trees trees;
  private final Messages messages;

  private JavacBodies(Trees trees, Members members, Messages messages) {
    super(members);
    this.trees = trees;
    this.messages = messages;
  }

  static Bodies create(ProcessingEnvironment javac, Members members, Messages messages) {
    return new JavacBodies(Trees.instance(javac), members, messages);
  }

  @Override
  void check() {
    members.constraints().forEach(this::checkWrites);
    members.variables().forEach(this::checkSize);
  }

  /** A name that the method declares itself may be a local, and is let pass. */
  private void checkWrites(ExecutableElement method) {
    List<Tree> parts = partsOf(trees.getTree(method));
    Set<String> declared = new HashSet<>();
    Set<String> written = new LinkedHashSet<>();
    for (Tree part : parts) {
      if (part instanceof VariableTree local) {
        declared.add(local.getName().toString());
      } else if (part instanceof AssignmentTree assignment) {
        written.add(nameOf(assignment.getVariable()));
      } else if (part instanceof CompoundAssignmentTree assignment) {
        written.add(nameOf(assignment.getVariable()));
      } else if (part instanceof UnaryTree step && part.getKind().name().endsWith("CREMENT")) {
        written.add(nameOf(step.getExpression()));
      }
    }
    written.removeAll(declared);
    for (String name : written) {
      VariableElement field = members.field(name.replaceFirst("^this\\.", ""));
      if (field != null && Members.isVariable(field)) {
        messages.error(
            method,
            "a @Constraint only tests values, but this one writes to the @Var '"
                + field.getSimpleName()
                + "'; work on a copy");
      }
    }
  }

  private static String nameOf(ExpressionTree target) {
    return target instanceof ArrayAccessTree element
        ? nameOf(element.getExpression())
        : target.toString();
  }

  private void checkSize(VariableElement field) {
    if (!(trees.getTree(field) instanceof VariableTree tree)
        || Members.rank(field.asType()) == 0
        || !field.getAnnotation(Var.class).size().isEmpty()) {
      return;
    }
    if (tree.getInitializer() == null && !isAssignedSomewhere(field)) {
      messages.error(
          field,
          "the array '"
              + field.getSimpleName()
              + "' needs a size: @Var(size = \"n\"), or an initialiser");
    }
    partsOf(tree.getInitializer()).stream()
        .flatMap(
            part ->
                Stream.ofNullable(
                    part instanceof IdentifierTree name ? members.field(name.getName()) : null))
        .filter(Members::isParameter)
        .limit(1)
        .forEach(
            parameter ->
                messages.error(
                    field,
                    "this initialiser sees only the default of the @Param '%s'; write @Var(size = \"%s\") in its place"
                        .formatted(
                            parameter.getSimpleName(),
                            tree.getInitializer() instanceof NewArrayTree array
                                    && !array.getDimensions().isEmpty()
                                ? array.getDimensions().stream()
                                    .map(Tree::toString)
                                    .collect(joining(", "))
                                : parameter.getSimpleName())));
  }

  private boolean isAssignedSomewhere(VariableElement field) {
    return members.lineage.stream()
        .flatMap(type -> partsOf(trees.getTree(type)).stream())
        .anyMatch(
            part ->
                part instanceof AssignmentTree assignment
                    && ("." + assignment.getVariable()).endsWith("." + field.getSimpleName()));
  }

  /** A processor is not shown such a class, so its variables would be passed over in silence. */
  @Override
  void checkLocalClasses() {
    TreePath path = trees.getPath(members.type);
    if (path == null
        || path.getCompilationUnit().getImports().stream()
            .noneMatch(
                line ->
                    line.toString().matches("(?s)import dev\\.csp\\.annotations\\.(Var|\\*);.*"))) {
      return;
    }
    for (Tree member : ((ClassTree) path.getLeaf()).getMembers()) {
      for (Tree part : member instanceof ClassTree ? List.<Tree>of() : partsOf(member)) {
        if (part instanceof ClassTree local) {
          local.getMembers().stream()
              .filter(
                  field ->
                      field instanceof VariableTree variable
                          && variable.getModifiers().getAnnotations().stream()
                              .anyMatch(
                                  annotation ->
                                      annotation.getAnnotationType().toString().equals("Var")))
              .limit(1)
              .forEach(
                  field ->
                      trees.printMessage(
                          javax.tools.Diagnostic.Kind.ERROR,
                          "a local or anonymous class can get no solver; make it a static nested class or a top-level one",
                          field,
                          path.getCompilationUnit()));
        }
      }
    }
  }

  /** A tree and all that is in it. */
  private static List<Tree> partsOf(@Nullable Tree root) {
    List<Tree> parts = new ArrayList<>();
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        if (tree != null) {
          parts.add(tree);
        }
        return super.scan(tree, null);
      }
    }.scan(root, null);
    return parts;
  }

  @Override
  @Nullable String sourceOf(TypeElement type) throws IOException {
    TreePath path = trees.getPath(type);
    return path == null
        ? null
        : path.getCompilationUnit().getSourceFile().getCharContent(true).toString();
  }

  @Override
  List<String> formerTexts() {
    return List.of(members.lineage.stream().map(TypeElement::getQualifiedName).collect(joining()));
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
    TreePath own = trees.getPath(members.type);
    if (path == null
        || offset < 0
        || own == null
        || !path.getCompilationUnit().equals(own.getCompilationUnit())) {
      return Position.NONE;
    }
    var lines = path.getCompilationUnit().getLineMap();
    return new Position((int) lines.getLineNumber(offset), (int) lines.getColumnNumber(offset));
  }

  @Override
  @Nullable List<Item> compile(ExecutableElement method, Fields fields) {
    TreePath path = trees.getPath(method);
    BlockTree body = path == null ? null : ((MethodTree) path.getLeaf()).getBody();
    if (path == null || body == null || members.aim(method) != null) {
      return null;
    }
    return new MethodCompiler(
            new ExpressionCompiler(new Scope(members, method, path.getCompilationUnit()), fields))
        .compile(body);
  }
}
