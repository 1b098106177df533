package dev.csp.processor.internal.annotated;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreeScanner;
import dev.csp.internal.arithmetic.Operator;
import dev.csp.internal.host.JavaCall;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Operations;
import dev.csp.processor.internal.model.Type;
import dev.csp.processor.internal.model.Variable;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Translates expressions. What has no variables, or no operator of the solver's, stays Java. */
final class ExpressionTranslator {
  private static final Map<Tree.Kind, Operator> OPERATORS =
      Map.ofEntries(
          Map.entry(Tree.Kind.PLUS, Operator.ADD),
          Map.entry(Tree.Kind.MINUS, Operator.SUBTRACT),
          Map.entry(Tree.Kind.MULTIPLY, Operator.MULTIPLY),
          Map.entry(Tree.Kind.DIVIDE, Operator.DIVIDE),
          Map.entry(Tree.Kind.REMAINDER, Operator.MODULO),
          Map.entry(Tree.Kind.EQUAL_TO, Operator.EQUAL),
          Map.entry(Tree.Kind.NOT_EQUAL_TO, Operator.NOT_EQUAL),
          Map.entry(Tree.Kind.LESS_THAN, Operator.LESS),
          Map.entry(Tree.Kind.LESS_THAN_EQUAL, Operator.AT_MOST),
          Map.entry(Tree.Kind.GREATER_THAN, Operator.GREATER),
          Map.entry(Tree.Kind.GREATER_THAN_EQUAL, Operator.AT_LEAST));

  private static final Map<Tree.Kind, Operator> ON_TRUTHS =
      Map.of(
          Tree.Kind.AND,
          Operator.AND,
          Tree.Kind.OR,
          Operator.OR,
          Tree.Kind.XOR,
          Operator.NOT_EQUAL);

  private final MethodContext context;

  ExpressionTranslator(MethodContext context) {
    this.context = context;
  }

  /** The value of an expression of any type. */
  Local any(ExpressionTree written) {
    ExpressionTree tree = unwrapped(written);
    if (Members.scalarType(context.type(tree)) != null) {
      return new Local.Scalar(scalar(tree));
    }
    if (isModelValue(tree)) {
      return modelValue(tree);
    }
    JavaText text = JavaPrinter.print(tree, context, this);
    if (!text.isData()) {
      throw context.refuse(tree, "depends on variables, and is not an int, a boolean or an enum");
    }
    return new Local.Other(text);
  }

  Expr scalar(ExpressionTree written) {
    ExpressionTree tree = unwrapped(written);
    context.spend(tree, 1);
    Type type = Members.scalarType(context.type(tree));
    if (type == null) {
      throw context.refuse(tree, "is not an int, a boolean or an enum");
    }
    if (isModelValue(tree)) {
      return ((Local.Scalar) modelValue(tree)).value();
    }
    Expr value = literal(tree, type);
    value = value == null && dependsOnVariables(tree) ? operation(tree) : value;
    if (value != null) {
      return value;
    }
    boolean isAtom =
        !(tree instanceof BinaryTree
            || tree instanceof UnaryTree
            || tree instanceof ConditionalExpressionTree
            || tree instanceof TypeCastTree);
    Expr.Java java = JavaPrinter.print(tree, context, this).toExpr(type, isAtom);
    if (!java.isData()) {
      context.guard(Formulas.require(new Expr.Outcome(java, JavaCall.Aspect.DEFINED)));
    }
    return java;
  }

  /** Whether it is a local, a variable, a part of an array of variables, or the length of one. */
  boolean isModelValue(ExpressionTree tree) {
    if (tree instanceof ArrayAccessTree access) {
      return isVariableArray(access.getExpression());
    }
    if (tree instanceof MemberSelectTree select && !Reads.isThis(select.getExpression())) {
      return select.getIdentifier().contentEquals("length")
          && isVariableArray(select.getExpression());
    }
    return named(tree) != null;
  }

  Local modelValue(ExpressionTree tree) {
    if (tree instanceof ArrayAccessTree access) {
      return element(access);
    }
    Local value = named(tree);
    if (value instanceof Local.Gathering) {
      throw context.refuse(tree, "is read in the loop that changes it");
    }
    if (value instanceof Local.Scalar scalar) {
      context.spend(tree, Sizes.of(scalar.value()));
    }
    return value != null
        ? value
        : new Local.Scalar(
            Formulas.plus(
                rows(((MemberSelectTree) tree).getExpression()).last(), Expr.Literal.of(1)));
  }

  boolean isVariableArray(ExpressionTree written) {
    ExpressionTree tree = unwrapped(written);
    return tree instanceof ArrayAccessTree access
        ? isVariableArray(access.getExpression())
        : named(tree) instanceof Local.Rows;
  }

  Local.Rows rows(ExpressionTree tree) {
    return (Local.Rows) modelValue(unwrapped(tree));
  }

  Expr data(ExpressionTree tree) {
    Expr value = scalar(tree);
    if (!value.isData()) {
      throw context.refuse(tree, "depends on a variable");
    }
    return value;
  }

  /** A field as a value; used for the parameters that are named after it. */
  Local field(VariableElement field) {
    Variable variable = context.fields.variable(field);
    if (variable != null) {
      return variable.symbol().rank() > 0
          ? new Local.Rows(variable, List.of())
          : new Local.Scalar(Expr.Access.of(variable.symbol()));
    }
    Type type = Members.scalarType(field.asType());
    JavaText text = new JavaText().append(Fields.reference(field));
    return type == null ? new Local.Other(text) : new Local.Scalar(text.toExpr(type, true));
  }

  static ExpressionTree unwrapped(ExpressionTree tree) {
    return tree instanceof ParenthesizedTree inner ? unwrapped(inner.getExpression()) : tree;
  }

  private @Nullable Local named(ExpressionTree tree) {
    boolean isName =
        tree instanceof IdentifierTree
            || (tree instanceof MemberSelectTree select && Reads.isThis(select.getExpression()));
    if (!isName || !(context.element(tree) instanceof VariableElement element)) {
      return null;
    }
    if (element.getKind() == ElementKind.LOCAL_VARIABLE && !context.locals.containsKey(element)) {
      throw context.refuse(tree, "has no value that can be followed");
    }
    return Members.isVariable(element) ? field(element) : context.locals.get(element);
  }

  private Local element(ArrayAccessTree access) {
    Local.Rows rows = rows(access.getExpression());
    Expr index = scalar(access.getIndex());
    if (index.isData()) {
      return rows.at(index);
    }
    if (rows.indices().size() + 1 < rows.variable().symbol().rank()) {
      throw context.refuse(access, "picks a row of variables by a variable");
    }
    List<Expr> indices = Stream.concat(rows.indices().stream(), Stream.of(index)).toList();
    context.guard(
        List.of(new Item.Single(new Expr.Element(rows.variable().symbol(), indices, true))));
    return new Local.Scalar(new Expr.Element(rows.variable().symbol(), indices, false));
  }

  /** A computed number as a value of the type that Java gives it. */
  static Expr typed(Expr number, Type type) {
    if (number.type().equals(type)) {
      return number;
    }
    return type.isBoolean()
        ? Operations.of(Operator.NOT_EQUAL, number, Formulas.ZERO)
        : new Expr.Operation(
            Operator.ADD,
            List.of(number, Formulas.ZERO),
            type,
            number.isData(),
            1 + Operations.depth(number));
  }

  private @Nullable Expr literal(ExpressionTree tree, Type type) {
    if (tree instanceof LiteralTree literal) {
      return literal.getValue() instanceof Boolean truth
          ? Expr.Literal.of(truth)
          : Expr.Literal.of((Integer) literal.getValue());
    }
    if (!(tree instanceof IdentifierTree || tree instanceof MemberSelectTree)
        || !(context.element(tree) instanceof VariableElement field)) {
      return null;
    }
    return field.getKind() == ElementKind.ENUM_CONSTANT
        ? new Expr.Literal(
            BigInteger.valueOf(type.values().labels().indexOf(field.getSimpleName().toString())),
            type)
        : Fields.constant(field);
  }

  private boolean dependsOnVariables(Tree tree) {
    Boolean depends =
        new TreeScanner<Boolean, @Nullable Void>() {
          @Override
          public Boolean scan(@Nullable Tree part, @Nullable Void unused) {
            if (!(part instanceof ExpressionTree expression) || !isModelValue(expression)) {
              return Boolean.TRUE.equals(super.scan(part, null));
            }
            Local value = named(expression);
            return value instanceof Local.Scalar scalar
                ? !scalar.value().isData()
                : !(value instanceof Local.Other
                    || (value == null && part instanceof MemberSelectTree));
          }

          @Override
          public Boolean reduce(@Nullable Boolean first, @Nullable Boolean second) {
            return Boolean.TRUE.equals(first) || Boolean.TRUE.equals(second);
          }
        }.scan(tree, null);
    return depends;
  }

  /** Returns null, and has evaluated nothing, if the solver has no such operator. */
  private @Nullable Expr operation(ExpressionTree tree) {
    if (tree instanceof BinaryTree binary
        && areScalars(binary.getLeftOperand(), binary.getRightOperand())) {
      return binary(binary);
    }
    if (tree instanceof UnaryTree unary && areScalars(unary.getExpression())) {
      return switch (tree.getKind()) {
        case LOGICAL_COMPLEMENT -> Formulas.not(scalar(unary.getExpression()));
        case UNARY_MINUS -> Operations.of(Operator.NEGATE, scalar(unary.getExpression()));
        default -> null;
      };
    }
    if (tree instanceof ConditionalExpressionTree choice
        && areScalars(
            choice.getCondition(), choice.getTrueExpression(), choice.getFalseExpression())) {
      Expr condition = scalar(choice.getCondition());
      Expr ifTrue = context.onlyIf(condition, () -> scalar(choice.getTrueExpression()));
      Expr ifFalse =
          context.onlyIf(Formulas.not(condition), () -> scalar(choice.getFalseExpression()));
      return typed(Formulas.choice(condition, ifTrue, ifFalse), ifTrue.type());
    }
    return tree instanceof MethodInvocationTree call
        ? new KnownMethods(context, this).translate(call)
        : null;
  }

  private @Nullable Expr binary(BinaryTree tree) {
    if (tree.getKind() == Tree.Kind.CONDITIONAL_AND || tree.getKind() == Tree.Kind.CONDITIONAL_OR) {
      boolean isAnd = tree.getKind() == Tree.Kind.CONDITIONAL_AND;
      Expr left = scalar(tree.getLeftOperand());
      Expr right =
          context.onlyIf(isAnd ? left : Formulas.not(left), () -> scalar(tree.getRightOperand()));
      return isAnd ? Formulas.and(left, right) : Formulas.or(left, right);
    }
    Operator operator =
        context.type(tree).getKind() == TypeKind.BOOLEAN ? ON_TRUTHS.get(tree.getKind()) : null;
    operator = operator == null ? OPERATORS.get(tree.getKind()) : operator;
    if (operator == null) {
      return null;
    }
    Expr left = scalar(tree.getLeftOperand());
    Expr right = scalar(tree.getRightOperand());
    if (operator == Operator.DIVIDE || operator == Operator.MODULO) {
      context.guard(Formulas.require(Operations.of(Operator.NOT_EQUAL, right, Formulas.ZERO)));
    }
    return Operations.of(operator, left, right);
  }

  boolean areScalars(ExpressionTree... trees) {
    return Stream.of(trees).allMatch(tree -> Members.scalarType(context.type(tree)) != null);
  }
}
