package dev.csp.processor.internal.annotated;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import dev.csp.annotations.Constraints;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Operator;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Operations;
import dev.csp.processor.internal.model.Symbol;
import dev.csp.processor.internal.model.Type;
import dev.csp.processor.internal.model.Variable;
import dev.csp.processor.internal.source.Position;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * Compiles arithmetic and logic on ints and booleans. A name is a loop's counter, a variable, a
 * parameter of the model or an int constant. What has no variable in it stays Java.
 */
final class ExpressionCompiler {
  private record Sign(String text, Operator operator) {}

  private static final Map<Tree.Kind, Sign> SIGNS =
      Map.ofEntries(
          Map.entry(Tree.Kind.PLUS, new Sign("+", Operator.ADD)),
          Map.entry(Tree.Kind.MINUS, new Sign("-", Operator.SUBTRACT)),
          Map.entry(Tree.Kind.MULTIPLY, new Sign("*", Operator.MULTIPLY)),
          Map.entry(Tree.Kind.DIVIDE, new Sign("/", Operator.DIVIDE)),
          Map.entry(Tree.Kind.REMAINDER, new Sign("%", Operator.MODULO)),
          Map.entry(Tree.Kind.EQUAL_TO, new Sign("==", Operator.EQUAL)),
          Map.entry(Tree.Kind.NOT_EQUAL_TO, new Sign("!=", Operator.NOT_EQUAL)),
          Map.entry(Tree.Kind.LESS_THAN, new Sign("<", Operator.LESS)),
          Map.entry(Tree.Kind.LESS_THAN_EQUAL, new Sign("<=", Operator.AT_MOST)),
          Map.entry(Tree.Kind.GREATER_THAN, new Sign(">", Operator.GREATER)),
          Map.entry(Tree.Kind.GREATER_THAN_EQUAL, new Sign(">=", Operator.AT_LEAST)),
          Map.entry(Tree.Kind.CONDITIONAL_AND, new Sign("&&", Operator.AND)),
          Map.entry(Tree.Kind.CONDITIONAL_OR, new Sign("||", Operator.OR)));

  private static final Map<String, Operator> OF_MATH =
      Map.of("abs", Operator.ABS, "min", Operator.MIN, "max", Operator.MAX);

  private final Scope scope;
  private final Fields fields;

  /** Null for a counter inside the head of its own loop. */
  private final Map<String, @Nullable Symbol> counters = new HashMap<>();

  ExpressionCompiler(Scope scope, Fields fields) {
    this.scope = scope;
    this.fields = fields;
  }

  void hide(String counter) {
    counters.put(counter, null);
  }

  Symbol declare(String counter) {
    Symbol symbol = Symbol.loopVariable(counter, Type.INTEGER);
    counters.put(counter, symbol);
    return symbol;
  }

  void forget(String counter) {
    counters.remove(counter);
  }

  Expr truth(ExpressionTree tree) {
    Expr truth = any(tree);
    Doubt.unless(truth.type().isBoolean());
    return truth;
  }

  Expr data(ExpressionTree tree) {
    Expr number = number(tree);
    Doubt.unless(number.isData());
    return number;
  }

  private Expr number(ExpressionTree tree) {
    Expr number = any(tree);
    Doubt.unless(number.type().equals(Type.INTEGER));
    return number;
  }

  private Expr any(ExpressionTree tree) {
    if (tree instanceof ParenthesizedTree inner) {
      return any(inner.getExpression());
    }
    if (tree instanceof LiteralTree literal && literal.getValue() instanceof Integer number) {
      return Expr.Literal.of(number);
    }
    if (tree instanceof BinaryTree binary) {
      return binary(binary);
    }
    if (tree instanceof UnaryTree unary && tree.getKind() == Tree.Kind.LOGICAL_COMPLEMENT) {
      return Formulas.not(truth(unary.getExpression()));
    }
    if (tree instanceof MethodInvocationTree call) {
      return call(call);
    }
    if (tree instanceof MemberSelectTree select
        && select.getIdentifier().contentEquals("length")
        && select.getExpression() instanceof IdentifierTree) {
      return length(field(select.getExpression()));
    }
    if (tree instanceof IdentifierTree name && counters.get(name.getName().toString()) != null) {
      return Expr.Access.of(requireNonNull(counters.get(name.getName().toString())));
    }
    return access(tree);
  }

  private Expr binary(BinaryTree tree) {
    Sign sign = SIGNS.get(tree.getKind());
    if (sign == null) {
      throw new Doubt();
    }
    Operator operator = sign.operator;
    boolean isLogical = operator == Operator.AND || operator == Operator.OR;
    Expr left = isLogical ? truth(tree.getLeftOperand()) : number(tree.getLeftOperand());
    Expr right = isLogical ? truth(tree.getRightOperand()) : number(tree.getRightOperand());
    if (isLogical) {
      return operator == Operator.AND ? Formulas.and(left, right) : Formulas.or(left, right);
    }
    if (operator == Operator.DIVIDE || operator == Operator.MODULO) {
      Doubt.unless(right instanceof Expr.Literal divisor && divisor.value().signum() > 0);
    }
    return left.isData() && right.isData()
        ? new JavaText()
            .operand(left)
            .append(" " + sign.text + " ")
            .operand(right)
            .toExpr(operator.givesTruth() ? Type.BOOLEAN : Type.INTEGER, false)
        : Operations.of(operator, left, right);
  }

  private Expr call(MethodInvocationTree call) {
    List<? extends ExpressionTree> arguments = call.getArguments();
    String callee = call.getMethodSelect().toString();
    if (arguments.size() == 1
        && callee.endsWith("allDifferent")
        && !counters.containsKey("Constraints")
        && scope.isMethodOf(callee, Constraints.class)) {
      return allDifferent(field(arguments.get(0)));
    }
    String name = callee.substring(callee.lastIndexOf('.') + 1);
    Operator operator = OF_MATH.get(name);
    if (operator == null
        || counters.containsKey("Math")
        || !scope.isMethodOf(callee, Math.class)
        || arguments.size() != (operator.isUnary() ? 1 : 2)) {
      throw new Doubt();
    }
    Expr[] operands = arguments.stream().map(this::number).toArray(Expr[]::new);
    if (!Stream.of(operands).allMatch(Expr::isData)) {
      return Operations.of(operator, operands);
    }
    JavaText text = new JavaText().append("java.lang.Math." + name + "(").operand(operands[0]);
    return (operator.isUnary() ? text : text.append(", ").operand(operands[1]))
        .append(")")
        .toExpr(Type.INTEGER, true);
  }

  private Expr allDifferent(VariableElement array) {
    Variable variable = fields.variable(array);
    if (variable == null
        || variable.symbol().rank() != 1
        || !variable.symbol().type().equals(Type.INTEGER)) {
      throw new Doubt();
    }
    return Operations.of(
        Aggregation.ALL_DIFFERENT,
        List.of(new Item.Slice(variable.symbol(), List.of(), Position.NONE)));
  }

  private Expr length(VariableElement array) {
    Doubt.unless(Members.rank(array.asType()) > 0);
    Variable variable = fields.variable(array);
    return variable == null
        ? Expr.Java.of(Fields.reference(array) + ".length", Type.INTEGER)
        : Operations.of(
            Operator.MAX,
            Operations.of(Operator.ADD, variable.ends().get(1), Expr.Literal.of(1)),
            Expr.Literal.of(0));
  }

  /** A field, or an element of one at indices that are data. */
  private Expr access(ExpressionTree tree) {
    Deque<Expr> indices = new ArrayDeque<>();
    ExpressionTree array = tree;
    for (; array instanceof ArrayAccessTree element; array = element.getExpression()) {
      indices.push(data(element.getIndex()));
    }
    VariableElement field = field(array);
    Type type = Members.scalarType(Members.elementType(field.asType()));
    if (type == null || type.isEnumeration() || indices.size() != Members.rank(field.asType())) {
      throw new Doubt();
    }
    Variable variable = fields.variable(field);
    if (variable != null) {
      return new Expr.Access(variable.symbol(), List.copyOf(indices), Position.NONE);
    }
    if (field.getConstantValue() instanceof Integer constant) {
      return Expr.Literal.of(constant);
    }
    JavaText text = new JavaText().append(Fields.reference(field));
    indices.forEach(index -> text.append("[").operand(index).append("]"));
    return text.toExpr(type, true);
  }

  /** Any other field might hold an array of variables, or be changed by another method. */
  private VariableElement field(ExpressionTree tree) {
    VariableElement field =
        tree instanceof IdentifierTree name && !counters.containsKey(name.getName().toString())
            ? scope.field(name.getName())
            : null;
    if (field == null
        || Sources.hasOne(field)
        || !(Members.isVariable(field)
            || Members.isParameter(field)
            || field.getConstantValue() instanceof Integer)) {
      throw new Doubt();
    }
    return field;
  }
}
