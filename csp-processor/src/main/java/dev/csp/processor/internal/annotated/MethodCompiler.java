package dev.csp.processor.internal.annotated;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Iteration;
import dev.csp.processor.internal.model.Symbol;
import java.util.List;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * Compiles a constraint that is counted loops around {@code if (...) return false;}, and a last
 * {@code return}. It has no locals and drops no expression, so the compiled code throws wherever
 * the method might. The runtime then lifts the method instead.
 */
final class MethodCompiler {
  private final ExpressionCompiler expressions;

  MethodCompiler(ExpressionCompiler expressions) {
    this.expressions = expressions;
  }

  /** Null at any doubt. */
  @Nullable List<Item> compile(BlockTree body) {
    List<? extends StatementTree> statements = body.getStatements();
    if (statements.isEmpty()
        || !(statements.get(statements.size() - 1) instanceof ReturnTree last)
        || last.getExpression() == null) {
      return null;
    }
    try {
      List<Item> constraints = all(statements.subList(0, statements.size() - 1));
      return returns(last, true)
          ? constraints
          : Formulas.concat(constraints, Formulas.require(expressions.truth(last.getExpression())));
    } catch (Doubt doubt) {
      return null;
    }
  }

  private List<Item> all(List<? extends StatementTree> statements) {
    return statements.stream().flatMap(statement -> one(statement).stream()).toList();
  }

  private List<Item> one(StatementTree statement) {
    if (statement instanceof BlockTree block && !block.getStatements().isEmpty()) {
      return all(block.getStatements());
    }
    if (statement instanceof ForLoopTree loop) {
      return List.of(loop(loop));
    }
    if (!(statement instanceof IfTree branch) || branch.getElseStatement() != null) {
      throw new Doubt();
    }
    Expr condition = expressions.truth(branch.getCondition());
    if (returns(branch.getThenStatement(), false)) {
      return Formulas.require(Formulas.not(condition));
    }
    Doubt.unless(condition.isData());
    return List.of(new Item.When(condition, one(branch.getThenStatement())));
  }

  private static boolean returns(StatementTree statement, boolean value) {
    if (statement instanceof BlockTree block) {
      return block.getStatements().size() == 1 && returns(block.getStatements().get(0), value);
    }
    return statement instanceof ReturnTree exit
        && exit.getExpression() instanceof LiteralTree literal
        && Boolean.valueOf(value).equals(literal.getValue());
  }

  /** {@code for (int i = first; i < end; i++)}, or with {@code <=}. */
  private Item loop(ForLoopTree loop) {
    if (loop.getInitializer().size() != 1
        || !(loop.getInitializer().get(0) instanceof VariableTree counter)
        || !(counter.getType() instanceof PrimitiveTypeTree type)
        || counter.getInitializer() == null
        || !(loop.getCondition() instanceof BinaryTree test)
        || loop.getUpdate().size() != 1
        || !(loop.getUpdate().get(0).getExpression() instanceof UnaryTree step)) {
      throw new Doubt();
    }
    String name = counter.getName().toString();
    boolean isStrict = test.getKind() == Tree.Kind.LESS_THAN;
    Doubt.unless(
        type.getPrimitiveTypeKind() == TypeKind.INT
            && isName(test.getLeftOperand(), name)
            && isName(step.getExpression(), name));
    Doubt.unless(isStrict || test.getKind() == Tree.Kind.LESS_THAN_EQUAL);
    Doubt.unless(
        step.getKind() == Tree.Kind.POSTFIX_INCREMENT
            || step.getKind() == Tree.Kind.PREFIX_INCREMENT);
    expressions.hide(name);
    Expr first = expressions.data(counter.getInitializer());
    Expr end = expressions.data(test.getRightOperand());
    Symbol symbol = expressions.declare(name);
    List<Item> body = one(loop.getStatement());
    expressions.forget(name);
    return Item.loop(
        symbol, new Iteration.Span(first, isStrict ? Formulas.minusOne(end) : end), body);
  }

  private static boolean isName(Tree tree, String name) {
    return tree instanceof IdentifierTree identifier && identifier.getName().contentEquals(name);
  }
}
