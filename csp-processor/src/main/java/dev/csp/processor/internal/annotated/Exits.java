package dev.csp.processor.internal.annotated;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The ways in which a statement may be left early, and the locals that it assigns. */
final class Exits extends TreeScanner<@Nullable Void, @Nullable Void> {
  boolean returnsFalse;
  boolean returnsTrue;
  boolean returnsOther;
  boolean continues;
  final List<ExpressionTree> assigned = new ArrayList<>();

  Exits(Tree statement) {
    scan(statement, null);
  }

  /** Whether what follows must hold whichever way the statement goes. */
  boolean onlyRejects() {
    return !returnsTrue && !returnsOther && !continues;
  }

  @Override
  public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
    if (tree instanceof ReturnTree exit) {
      Object value =
          exit.getExpression() instanceof LiteralTree literal ? literal.getValue() : null;
      returnsFalse |= Boolean.FALSE.equals(value);
      returnsTrue |= Boolean.TRUE.equals(value);
      returnsOther |= !(value instanceof Boolean);
    } else if (tree instanceof AssignmentTree assignment) {
      assigned.add(assignment.getVariable());
    } else if (tree instanceof CompoundAssignmentTree assignment) {
      assigned.add(assignment.getVariable());
    } else if (tree instanceof UnaryTree unary && StatementTranslator.stepOf(unary) != 0) {
      assigned.add(unary.getExpression());
    }
    boolean continued = continues;
    super.scan(tree, null);
    continues =
        (tree instanceof ForLoopTree || tree instanceof EnhancedForLoopTree)
            ? continued
            : continues || tree instanceof ContinueTree;
    return null;
  }
}
