package dev.csp.processor.internal.annotated;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.EmptyStatementTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import dev.csp.internal.arithmetic.Operator;
import dev.csp.internal.host.ConstraintMethod;
import dev.csp.internal.network.Aggregation;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Operations;
import dev.csp.processor.internal.model.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * Turns statements into the constraints under which they do not return false. Locals are followed
 * as expressions, and a branch on variables becomes an implication around each constraint in it.
 */
final class StatementTranslator {
  private final MethodContext context;
  private final ExpressionTranslator expressions;

  /** Whether the current path has returned false, so that its locals no longer matter. */
  private boolean isRejected;

  /** In a loop that looks for a reason to return true, each such return counts as a rejection. */
  private boolean isSearching;

  /** The method, if it is an objective. Its result is then followed as a local under this name. */
  private @Nullable Element objective;

  StatementTranslator(MethodContext context) {
    this.context = context;
    expressions = new ExpressionTranslator(context);
  }

  /** 1 for {@code ++}, -1 for {@code --}, else 0. */
  static int stepOf(UnaryTree tree) {
    return switch (tree.getKind()) {
      case PREFIX_INCREMENT, POSTFIX_INCREMENT -> 1;
      case PREFIX_DECREMENT, POSTFIX_DECREMENT -> -1;
      default -> 0;
    };
  }

  Translation translate(ExecutableElement method, BlockTree body) {
    context.element(body);
    for (VariableElement parameter : method.getParameters()) {
      VariableElement field = requireNonNull(context.members.field(parameter.getSimpleName()));
      if (field.asType().getKind() != parameter.asType().getKind()
          || (!Members.isVariable(field) && context.reads.mayReachVariables(field))) {
        throw new Untranslatable("the parameter '" + parameter + "' is not simply its field");
      }
      context.locals.put(parameter, expressions.field(field));
    }
    Boolean maximizes = context.members.maximizes(method);
    objective = maximizes == null ? null : method;
    List<Item> constraints = Formulas.eachConstraint(sequence(List.of(body)), this::relaxed);
    if (maximizes != null) {
      if (!(context.locals.get(method) instanceof Local.Scalar result)) {
        throw context.refuse(body, "has no value that can be followed");
      }
      if (!Relaxation.throwsIn(result.value()).isEmpty()) {
        context.caveats.add(ConstraintMethod.Caveat.CALLS);
      }
      constraints =
          Formulas.concat(constraints, List.of(new Item.Optimise(result.value(), maximizes)));
    }
    return new Translation(constraints, List.copyOf(context.caveats));
  }

  private List<Item> relaxed(Expr constraint) {
    List<Item> throwing = Relaxation.throwsIn(constraint);
    if (throwing.isEmpty()) {
      return List.of(new Item.Single(constraint));
    }
    context.caveats.add(ConstraintMethod.Caveat.CALLS);
    return List.of(
        new Item.Single(
            Operations.of(
                Aggregation.ANY, Formulas.concat(List.of(new Item.Single(constraint)), throwing))));
  }

  private List<Item> sequence(List<? extends StatementTree> statements) {
    List<Item> constraints = new ArrayList<>();
    for (int i = 0; i < statements.size() && !isRejected; i++) {
      StatementTree statement = statements.get(i);
      List<? extends StatementTree> rest = statements.subList(i + 1, statements.size());
      context.spend(statement, 5);
      if (statement instanceof BlockTree block) {
        return Formulas.concat(constraints, sequence(joined(block.getStatements(), rest)));
      }
      if (statement instanceof ReturnTree exit) {
        return Formulas.concat(constraints, returned(exit));
      }
      if (statement instanceof ContinueTree jump && jump.getLabel() == null) {
        break;
      }
      Exits exits = new Exits(statement);
      boolean takesRest = !(isSearching ? !exits.continues : exits.onlyRejects());
      constraints.addAll(statement(statement, takesRest ? rest : List.of()));
      if (takesRest) {
        break;
      }
    }
    return constraints;
  }

  /** Translates a statement, and inside it what follows it, where that depends on its course. */
  private List<Item> statement(StatementTree statement, List<? extends StatementTree> rest) {
    if (statement instanceof IfTree branch) {
      return branch(branch, rest);
    }
    if (statement instanceof ForLoopTree || statement instanceof EnhancedForLoopTree) {
      return isSearching || new Exits(statement).onlyRejects()
          ? loop(statement)
          : search(statement, rest);
    }
    if (statement instanceof VariableTree declaration) {
      if (declaration.getInitializer() != null) {
        assign(declaration, declaration.getInitializer());
      }
    } else if (statement instanceof ExpressionStatementTree effect) {
      update(effect.getExpression());
    } else if (!(statement instanceof EmptyStatementTree)) {
      throw context.refuse(statement);
    }
    return takeGuards(statement);
  }

  private List<Item> returned(ReturnTree exit) {
    Expr value = isSearching ? Formulas.FALSE : expressions.scalar(exit.getExpression());
    if (objective != null) {
      context.locals.put(objective, new Local.Scalar(value));
      return takeGuards(exit);
    }
    isRejected = value.equals(Formulas.FALSE);
    return Formulas.concat(takeGuards(exit), Formulas.require(value));
  }

  private List<Item> branch(IfTree branch, List<? extends StatementTree> rest) {
    Expr condition = expressions.scalar(branch.getCondition());
    List<Item> guards = takeGuards(branch.getCondition());
    Map<Element, Local> before = new LinkedHashMap<>(context.locals);
    boolean isPlainRejection =
        rest.isEmpty()
            && branch.getElseStatement() == null
            && branch.getThenStatement().toString().matches("[{\\s]*return false;[\\s}]*");
    if (!isPlainRejection) {
      context.noteCondition(condition);
    }
    List<Item> ifTrue = sequence(joined(List.of(branch.getThenStatement()), rest));
    Map<Element, Local> afterTrue = isRejected ? null : context.locals;
    isRejected = false;
    context.locals = before;
    List<Item> ifFalse =
        sequence(
            joined(
                branch.getElseStatement() == null ? List.of() : List.of(branch.getElseStatement()),
                rest));
    if (afterTrue != null) {
      context.locals = isRejected ? afterTrue : merged(condition, afterTrue, context.locals);
      isRejected = false;
    }
    return Formulas.concat(
        guards,
        Formulas.concat(
            Formulas.under(condition, ifTrue), Formulas.under(Formulas.not(condition), ifFalse)));
  }

  /** A local that has no common form on both sides is forgotten, and refused if it is read. */
  private static Map<Element, Local> merged(
      Expr condition, Map<Element, Local> ifTrue, Map<Element, Local> ifFalse) {
    Map<Element, Local> merged = new LinkedHashMap<>();
    ifTrue.forEach(
        (local, first) -> {
          Local second = ifFalse.get(local);
          if (first.equals(second)) {
            merged.put(local, first);
          } else if (first instanceof Local.Scalar a && second instanceof Local.Scalar b) {
            merged.put(
                local,
                new Local.Scalar(
                    ExpressionTranslator.typed(
                        Formulas.choice(condition, a.value(), b.value()), a.value().type())));
          } else if (first instanceof Local.Gathering a && second instanceof Local.Gathering b) {
            merged.put(
                local, new Local.Gathering(Formulas.choice(condition, a.added(), b.added())));
          }
        });
    return merged;
  }

  private List<Item> loop(StatementTree loop) {
    Map<Element, Local> before = new LinkedHashMap<>(context.locals);
    List<Element> sums =
        new Exits(loop)
            .assigned.stream()
                .map(context::element)
                .filter(before::containsKey)
                .distinct()
                .toList();
    sums.forEach(sum -> context.locals.put(sum, new Local.Gathering(Formulas.ZERO)));
    Map<Element, Local> outside = new LinkedHashMap<>(context.locals);
    LoopHead head = LoopHead.of(loop, context, expressions);
    List<Item> guards = takeGuards(loop);
    for (ExpressionTree target : new Exits(head.body()).assigned) {
      if (context.locals.containsKey(context.element(target))
          && !outside.containsKey(context.element(target))) {
        throw context.refuse(target, "is the loop's variable, and is changed in the loop");
      }
    }
    List<Item> body = sequence(List.of(head.body()));
    for (Element sum : isRejected ? List.<Element>of() : sums) {
      Expr added = ((Local.Gathering) requireNonNull(context.locals.get(sum))).added();
      before.put(
          sum,
          added(
              requireNonNull(before.get(sum)),
              Operations.of(Aggregation.SUM, head.around(List.of(new Item.Single(added)))),
              loop));
    }
    isRejected = false;
    context.locals = before;
    return Formulas.concat(guards, head.around(body));
  }

  /**
   * A loop that returns true once it finds something: what follows must hold only if it does not.
   */
  private List<Item> search(StatementTree loop, List<? extends StatementTree> rest) {
    Exits exits = new Exits(loop);
    if (exits.returnsFalse || exits.returnsOther) {
      throw context.refuse(loop, "may return either true or false");
    }
    isSearching = true;
    List<Item> findsNothing = loop(loop);
    isSearching = false;
    context.caveats.add(ConstraintMethod.Caveat.GUARDED_DATA);
    Expr finds =
        Operations.of(
            Aggregation.ANY,
            Formulas.eachConstraint(
                findsNothing, truth -> List.of(new Item.Single(Formulas.not(truth)))));
    List<Item> after = sequence(rest);
    isRejected = false;
    return Formulas.under(Formulas.not(finds), after);
  }

  private void update(ExpressionTree effect) {
    if (effect instanceof UnaryTree unary) {
      add(unary.getExpression(), Expr.Literal.of(stepOf(unary)));
    } else if (effect instanceof CompoundAssignmentTree change
        && (effect.getKind() == Tree.Kind.PLUS_ASSIGNMENT
            || effect.getKind() == Tree.Kind.MINUS_ASSIGNMENT)) {
      Expr amount = expressions.scalar(change.getExpression());
      add(
          change.getVariable(),
          effect.getKind() == Tree.Kind.PLUS_ASSIGNMENT
              ? amount
              : Operations.of(Operator.NEGATE, amount));
    } else if (effect instanceof AssignmentTree assignment
        && assignment.getExpression().getKind() == Tree.Kind.PLUS
        && assignment.getExpression() instanceof BinaryTree sum
        && sum.getLeftOperand() instanceof IdentifierTree
        && Objects.equals(
            context.element(sum.getLeftOperand()), context.element(assignment.getVariable()))) {
      add(assignment.getVariable(), expressions.scalar(sum.getRightOperand()));
    } else if (effect instanceof AssignmentTree assignment) {
      assign(assignment.getVariable(), assignment.getExpression());
    } else {
      throw context.refuse(effect);
    }
  }

  private void assign(Tree target, ExpressionTree value) {
    Element local = local(target);
    if (context.locals.get(local) instanceof Local.Gathering
        || local.asType().getKind() != context.type(value).getKind()
        || (Members.scalarType(local.asType()) == null)
            != (Members.scalarType(context.type(value)) == null)) {
      throw context.refuse(target, "is assigned in a loop, or is of another type than its value");
    }
    context.locals.put(local, expressions.any(value));
  }

  private void add(ExpressionTree target, Expr amount) {
    Element local = local(target);
    context.locals.put(local, added(context.locals.get(local), amount, target));
  }

  private Local added(@Nullable Local sum, Expr amount, Tree at) {
    if (sum instanceof Local.Gathering gathering) {
      return new Local.Gathering(Formulas.plus(gathering.added(), amount));
    }
    if (sum instanceof Local.Scalar scalar && scalar.value().type().equals(Type.INTEGER)) {
      return new Local.Scalar(Formulas.plus(scalar.value(), amount));
    }
    throw context.refuse(at, "changes something that is not an int");
  }

  private Element local(Tree target) {
    Element element = target instanceof ArrayAccessTree ? null : context.element(target);
    if (element == null || element.getKind() != ElementKind.LOCAL_VARIABLE) {
      throw context.refuse(target, "is written to, and is not a local variable");
    }
    return element;
  }

  /** In a search, whether an exception comes before the find would depend on the loop's order. */
  private List<Item> takeGuards(Tree at) {
    List<Item> guards = context.takeGuards();
    if (isSearching && !guards.isEmpty()) {
      throw context.refuse(at, "may throw in a loop that returns true");
    }
    return guards;
  }

  private static List<StatementTree> joined(
      List<? extends StatementTree> first, List<? extends StatementTree> second) {
    return Stream.<StatementTree>concat(first.stream(), second.stream()).toList();
  }
}
