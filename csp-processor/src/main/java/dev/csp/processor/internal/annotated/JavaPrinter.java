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
import dev.csp.internal.host.ConstraintMethod;
import dev.csp.processor.internal.model.Item;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;

/** Copies an expression into the solver as Java, with the values of variables as its arguments. */
final class JavaPrinter {
  private static final Map<String, String> SYMBOLS =
      symbols(
          "PLUS + MINUS - MULTIPLY * DIVIDE / REMAINDER % LEFT_SHIFT << RIGHT_SHIFT >> UNSIGNED_RIGHT_SHIFT >>> "
              + "LESS_THAN < GREATER_THAN > LESS_THAN_EQUAL <= GREATER_THAN_EQUAL >= EQUAL_TO == NOT_EQUAL_TO != "
              + "AND & XOR ^ OR | CONDITIONAL_AND && CONDITIONAL_OR || UNARY_MINUS - UNARY_PLUS + BITWISE_COMPLEMENT ~ LOGICAL_COMPLEMENT !");

  private final MethodContext context;
  private final ExpressionTranslator expressions;
  private final JavaText text = new JavaText();
  private boolean isConditional;

  private JavaPrinter(MethodContext context, ExpressionTranslator expressions) {
    this.context = context;
    this.expressions = expressions;
  }

  static JavaText print(
      ExpressionTree tree, MethodContext context, ExpressionTranslator expressions) {
    JavaPrinter printer = new JavaPrinter(context, expressions);
    printer.print(tree);
    return printer.text;
  }

  private void print(Tree tree) {
    if (tree instanceof ExpressionTree expression && expressions.isModelValue(expression)) {
      printValue(expression);
    } else if (tree instanceof LiteralTree) {
      text.append(tree.toString());
    } else if (tree instanceof ParenthesizedTree inner) {
      around("(", inner.getExpression(), ")");
    } else if (tree instanceof BinaryTree binary) {
      print(binary.getLeftOperand());
      isConditional |=
          tree.getKind() == Tree.Kind.CONDITIONAL_AND || tree.getKind() == Tree.Kind.CONDITIONAL_OR;
      around(" " + SYMBOLS.get(tree.getKind().name()) + " ", binary.getRightOperand(), "");
    } else if (tree instanceof UnaryTree unary && StatementTranslator.stepOf(unary) == 0) {
      around(SYMBOLS.get(tree.getKind().name()) + "(", unary.getExpression(), ")");
    } else if (tree instanceof ConditionalExpressionTree choice) {
      print(choice.getCondition());
      isConditional = true;
      around(" ? ", choice.getTrueExpression(), " : ");
      print(choice.getFalseExpression());
    } else if (tree instanceof TypeCastTree cast && context.type(tree).getKind().isPrimitive()) {
      around(
          context.type(tree).getKind() == context.type(cast.getExpression()).getKind()
              ? ""
              : "(" + cast.getType() + ") ",
          cast.getExpression(),
          "");
    } else if (tree instanceof ArrayAccessTree access) {
      print(access.getExpression());
      around("[", access.getIndex(), "]");
    } else if (tree instanceof MethodInvocationTree call) {
      printCall(call);
    } else if (tree instanceof IdentifierTree || tree instanceof MemberSelectTree) {
      printName(tree);
    } else {
      throw context.refuse(tree);
    }
  }

  /** The arguments are evaluated before the text, whatever conditions in it would skip them. */
  private void printValue(ExpressionTree tree) {
    List<Item> before = context.takeGuards();
    Local value = expressions.modelValue(tree);
    List<Item> guards = context.takeGuards();
    context.guard(Formulas.concat(before, guards));
    if (isConditional && !guards.isEmpty()) {
      throw context.refuse(tree, "has a variable index inside a condition");
    }
    if (value instanceof Local.Scalar scalar) {
      text.append(scalar.value());
      if (isConditional && !scalar.value().isData()) {
        context.caveats.add(ConstraintMethod.Caveat.GUARDED_DATA);
      }
    } else if (value instanceof Local.Other other) {
      text.append("(").append(other.text()).append(")");
    } else {
      throw context.refuse(tree, "is a whole array of variables");
    }
  }

  private void printCall(MethodInvocationTree call) {
    if (!(context.element(call) instanceof ExecutableElement method)
        || !method.getThrownTypes().isEmpty()
        || !call.getTypeArguments().isEmpty()) {
      throw context.refuse(call, "declares exceptions or has type arguments");
    }
    text.noteCall();
    print(call.getMethodSelect());
    text.append("(");
    for (int i = 0; i < call.getArguments().size(); i++) {
      around(i == 0 ? "" : ", ", call.getArguments().get(i), "");
    }
    text.append(")");
  }

  private void printName(Tree tree) {
    Element member = context.element(tree);
    if (member == null
        || Reads.isThis(tree)
        || !(member.getKind().isField() || member.getKind() == ElementKind.METHOD)
        || member.getSimpleName().contentEquals("class")) {
      throw context.refuse(tree, "cannot be named in the solver");
    }
    if (member instanceof VariableElement field && field.getConstantValue() != null) {
      text.append(
          "(" + context.members.elements.getConstantExpression(field.getConstantValue()) + ")");
      return;
    }
    if (!context.members.isVisible(member)) {
      throw context.refuse(tree, "is private, so the solver cannot use it");
    }
    if (Members.isStatic(member)) {
      text.append(Fields.reference(member));
    } else if (tree instanceof MemberSelectTree select && !Reads.isThis(select.getExpression())) {
      around("", select.getExpression(), "." + select.getIdentifier());
    } else if (tree.toString().startsWith("super.")
        || (member.getKind().isField()
            && !member.equals(context.members.field(member.getSimpleName())))) {
      throw context.refuse(tree, "cannot be named in the solver");
    } else if (!Members.isParameter(member) && context.reads.mayReachVariables(member)) {
      throw context.refuse(tree, "reads variables itself; pass their values as arguments");
    } else {
      text.append(Fields.reference(member));
    }
  }

  private void around(String before, Tree inner, String after) {
    text.append(before);
    print(inner);
    text.append(after);
  }

  private static Map<String, String> symbols(String pairs) {
    String[] words = pairs.split(" ", 0);
    return IntStream.range(0, words.length / 2)
        .boxed()
        .collect(Collectors.toMap(i -> words[2 * i], i -> words[2 * i + 1]));
  }
}
