package dev.csp.processor.internal.annotated;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import dev.csp.internal.arithmetic.Operator;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Operations;
import dev.csp.processor.internal.model.Symbol;
import dev.csp.processor.internal.model.Type;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** The values that a for or for-each loop runs over, which must be data. */
record LoopHead(Symbol counter, Expr first, Expr last, StatementTree body) {
  /** Reads a loop's head and declares its variable. */
  static LoopHead of(StatementTree loop, MethodContext context, ExpressionTranslator expressions) {
    return loop instanceof ForLoopTree counting
        ? counting(counting, context, expressions)
        : forEach((EnhancedForLoopTree) loop, context, expressions);
  }

  List<Item> around(List<Item> items) {
    return items.isEmpty() ? items : List.of(Formulas.loop(counter, first, last, items));
  }

  private static LoopHead counting(
      ForLoopTree loop, MethodContext context, ExpressionTranslator expressions) {
    if (loop.getInitializer().size() != 1
        || !(loop.getInitializer().get(0) instanceof VariableTree declaration)
        || declaration.getInitializer() == null
        || context.type(declaration).getKind() != TypeKind.INT
        || !(loop.getCondition() instanceof BinaryTree test)
        || !Objects.equals(context.element(test.getLeftOperand()), context.element(declaration))
        || loop.getUpdate().size() != 1) {
      throw context.refuse(loop, "does not count one int up to or down to a bound");
    }
    Element variable = requireNonNull(context.element(declaration));
    long step = step(loop.getUpdate().get(0).getExpression(), variable, context, expressions);
    Expr start = expressions.data(declaration.getInitializer());
    Expr bound = expressions.data(test.getRightOperand());
    Expr end =
        switch (test.getKind()) {
          case LESS_THAN -> step > 0 ? Formulas.minusOne(bound) : null;
          case LESS_THAN_EQUAL -> step > 0 ? bound : null;
          case GREATER_THAN -> step < 0 ? Formulas.plus(bound, Expr.Literal.of(1)) : null;
          case GREATER_THAN_EQUAL -> step < 0 ? bound : null;
          default -> null;
        };
    if (end == null) {
      throw context.refuse(loop, "does not count one int up to or down to a bound");
    }
    Symbol counter = Symbol.loopVariable(declaration.getName().toString(), Type.INTEGER);
    if (Math.abs(step) == 1) {
      context.locals.put(variable, new Local.Scalar(Expr.Access.of(counter)));
      return step > 0
          ? new LoopHead(counter, start, end, loop.getStatement())
          : new LoopHead(counter, end, start, loop.getStatement());
    }
    Expr stride = Expr.Literal.of(step);
    context.locals.put(
        variable,
        new Local.Scalar(
            Formulas.plus(
                start, Operations.of(Operator.MULTIPLY, stride, Expr.Access.of(counter)))));
    Expr rounds =
        Operations.of(
            Operator.DIVIDE,
            Operations.of(Operator.SUBTRACT, Formulas.plus(end, stride), start),
            stride);
    return new LoopHead(
        counter, Expr.Literal.of(0), Formulas.minusOne(rounds), loop.getStatement());
  }

  /** The constant that an update adds to the variable, or 0. */
  private static long step(
      ExpressionTree update,
      Element variable,
      MethodContext context,
      ExpressionTranslator expressions) {
    if (update instanceof UnaryTree unary
        && variable.equals(context.element(unary.getExpression()))) {
      return StatementTranslator.stepOf(unary);
    }
    if (update instanceof CompoundAssignmentTree change
        && variable.equals(context.element(change.getVariable()))
        && expressions.scalar(change.getExpression()) instanceof Expr.Literal amount) {
      return amount.value().longValue()
          * (update.getKind() == Tree.Kind.PLUS_ASSIGNMENT
              ? 1
              : update.getKind() == Tree.Kind.MINUS_ASSIGNMENT ? -1 : 0);
    }
    return 0;
  }

  private static LoopHead forEach(
      EnhancedForLoopTree loop, MethodContext context, ExpressionTranslator expressions) {
    Symbol counter = Symbol.loopVariable("index", Type.INTEGER);
    Element variable = requireNonNull(context.element(loop.getVariable()));
    Local source = expressions.any(loop.getExpression());
    TypeMirror sourceType = context.type(loop.getExpression());
    boolean isArray = sourceType.getKind() == TypeKind.ARRAY;
    if (isArray
        && ((ArrayType) sourceType).getComponentType().getKind() != variable.asType().getKind()) {
      throw context.refuse(loop, "converts the elements to another type");
    }
    if (source instanceof Local.Rows rows) {
      context.locals.put(variable, rows.at(Expr.Access.of(counter)));
      return new LoopHead(counter, Formulas.ZERO, rows.last(), loop.getStatement());
    }
    if (!(source instanceof Local.Other other)
        || !(isArray || sourceType.toString().startsWith("java.util.List<"))) {
      throw context.refuse(loop.getExpression(), "is not an array or a List");
    }
    JavaText element =
        new JavaText()
            .append("(")
            .append(other.text())
            .append(isArray ? ")[" : ").get(")
            .append(Expr.Access.of(counter))
            .append(isArray ? "]" : ")");
    Type type = Members.scalarType(variable.asType());
    context.locals.put(
        variable,
        type == null ? new Local.Other(element) : new Local.Scalar(element.toExpr(type, true)));
    Expr length =
        new JavaText()
            .append("(")
            .append(other.text())
            .append(isArray ? ").length" : ").size()")
            .toExpr(Type.INTEGER, true);
    return new LoopHead(counter, Formulas.ZERO, Formulas.minusOne(length), loop.getStatement());
  }
}
