package dev.csp.processor.internal.annotated;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.csp.internal.host.ConstraintMethod;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.Item;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The state of translating one method: its trees, its locals and what has to be noted about it. */
final class MethodContext {
  private static final int MAX_STEPS = 20_000;
  private static final int MAX_QUOTE = 60;

  final Members members;
  final Fields fields;
  final Reads reads;
  final Set<ConstraintMethod.Caveat> caveats = EnumSet.noneOf(ConstraintMethod.Caveat.class);
  Map<Element, Local> locals = new LinkedHashMap<>();

  /** The constraints under which what has been evaluated since they were last taken is defined. */
  private List<Item> guards = new ArrayList<>();

  private final Trees trees;
  private final TreePath method;
  private int steps;

  MethodContext(Trees trees, TreePath method, Members members, Fields fields, Reads reads) {
    this.trees = trees;
    this.method = method;
    this.members = members;
    this.fields = fields;
    this.reads = reads;
  }

  @Nullable Element element(Tree tree) {
    return trees.getElement(new TreePath(method, tree));
  }

  TypeMirror type(Tree tree) {
    TypeMirror type = trees.getTypeMirror(new TreePath(method, tree));
    if (type == null || type.getKind() == TypeKind.ERROR) {
      throw refuse(tree, "has a type that is not known yet");
    }
    return type;
  }

  void guard(List<Item> constraints) {
    guards.addAll(constraints);
  }

  List<Item> takeGuards() {
    List<Item> taken = guards;
    guards = new ArrayList<>();
    return taken;
  }

  /** Evaluates something that Java evaluates only where a condition holds. */
  <T> T onlyIf(Expr condition, Supplier<T> evaluation) {
    List<Item> before = takeGuards();
    noteCondition(condition);
    T result = evaluation.get();
    before.addAll(Formulas.under(condition, takeGuards()));
    guards = before;
    return result;
  }

  void noteCondition(Expr condition) {
    if (!condition.isData()) {
      caveats.add(ConstraintMethod.Caveat.GUARDED_DATA);
    }
  }

  /**
   * Locals are written out at each use, and branches repeat what follows them, so work is capped.
   */
  void spend(Tree at, int amount) {
    steps += amount;
    if (steps > MAX_STEPS) {
      throw refuse(at, "makes the translation too large");
    }
  }

  Untranslatable refuse(Tree at, String problem) {
    String text = at.toString().strip().replaceAll("\\s+", " ");
    long offset = trees.getSourcePositions().getStartPosition(method.getCompilationUnit(), at);
    return new Untranslatable(
        "'%s' in line %s %s"
            .formatted(
                text.length() > MAX_QUOTE ? text.substring(0, MAX_QUOTE) + " ..." : text,
                method.getCompilationUnit().getLineMap().getLineNumber(offset),
                problem));
  }

  Untranslatable refuse(Tree at) {
    return refuse(
        at,
        "is of a kind that is not translated ("
            + at.getKind().name().toLowerCase(Locale.ROOT).replace('_', ' ')
            + ")");
  }
}
