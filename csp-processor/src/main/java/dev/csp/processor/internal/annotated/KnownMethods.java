package dev.csp.processor.internal.annotated;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import dev.csp.annotations.Constraints;
import dev.csp.internal.arithmetic.Operator;
import dev.csp.internal.host.JavaValues;
import dev.csp.internal.network.Aggregation;
import dev.csp.internal.network.Builtin;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Operations;
import dev.csp.processor.internal.model.Symbol;
import dev.csp.processor.internal.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Translates the calls whose meaning is known: those of Math, of enums and of Constraints. */
final class KnownMethods {
  private static final String HELPERS = Constraints.class.getName();

  private final MethodContext context;
  private final ExpressionTranslator expressions;

  KnownMethods(MethodContext context, ExpressionTranslator expressions) {
    this.context = context;
    this.expressions = expressions;
  }

  /** Returns null, and has evaluated nothing, for any other call. */
  @Nullable Expr translate(MethodInvocationTree call) {
    List<? extends ExpressionTree> arguments = call.getArguments();
    boolean onScalars = expressions.areScalars(arguments.toArray(ExpressionTree[]::new));
    ExpressionTree receiver =
        call.getMethodSelect() instanceof MemberSelectTree select ? select.getExpression() : null;
    String name = nameOf(call);
    if (name.startsWith(HELPERS + ".")) {
      return helper(name.substring(HELPERS.length() + 1), arguments);
    }
    return switch (onScalars ? name : "") {
      case "java.lang.Math.abs" -> Operations.of(Operator.ABS, argument(call, 0));
      case "java.lang.Math.min" ->
          Operations.of(Operator.MIN, argument(call, 0), argument(call, 1));
      case "java.lang.Math.max" ->
          Operations.of(Operator.MAX, argument(call, 0), argument(call, 1));
      case "java.lang.Enum.ordinal" ->
          isVariable(receiver)
              ? ExpressionTranslator.typed(
                  expressions.scalar(requireNonNull(receiver)), Type.INTEGER)
              : null;
      default -> null;
    };
  }

  /** A variable is never null, unlike the result of a call. */
  private boolean isVariable(@Nullable ExpressionTree tree) {
    return tree != null
        && expressions.isModelValue(tree)
        && expressions.modelValue(tree) instanceof Local.Scalar scalar
        && scalar.value() instanceof Expr.Access;
  }

  private Expr argument(MethodInvocationTree call, int index) {
    return expressions.scalar(call.getArguments().get(index));
  }

  private @Nullable Expr helper(String name, List<? extends ExpressionTree> arguments) {
    return switch (name) {
      case "allDifferent" -> Operations.of(Aggregation.ALL_DIFFERENT, list(arguments));
      case "sum" -> Operations.of(Aggregation.SUM, list(arguments));
      case "min" -> Operations.of(Aggregation.MIN, list(arguments));
      case "max" -> Operations.of(Aggregation.MAX, list(arguments));
      case "count" -> builtin(Builtin.COUNT, arguments);
      case "increasing" -> Operations.of(Aggregation.INCREASING, list(arguments));
      case "lexLess" -> builtin(Builtin.LEX_LESS, arguments);
      case "noOverlap" -> builtin(Builtin.NO_OVERLAP, arguments);
      case "cumulative" -> builtin(Builtin.CUMULATIVE, arguments);
      case "circuit" ->
          new Expr.BuiltinCall(
              Builtin.CIRCUIT, List.of(list(arguments), List.of(new Item.Single(Formulas.ZERO))));
      case "table" ->
          new Expr.BuiltinCall(
              Builtin.TABLE,
              List.of(list(arguments.subList(0, 1)), List.of(data(arguments.get(1))), List.of()));
      default -> null;
    };
  }

  private Expr builtin(Builtin builtin, List<? extends ExpressionTree> arguments) {
    return new Expr.BuiltinCall(
        builtin, arguments.stream().map(argument -> list(List.of(argument))).toList());
  }

  /** The elements of an array of data, which must have rows of one length. */
  private Item data(ExpressionTree tree) {
    TypeMirror type = context.type(tree);
    if (!(expressions.any(tree) instanceof Local.Other array)
        || Members.scalarType(Members.elementType(type)) == null) {
      throw context.refuse(tree, "is neither an array of variables nor one of data");
    }
    List<Symbol> indices =
        Stream.generate(() -> Symbol.loopVariable("index", Type.INTEGER))
            .limit(Members.rank(type))
            .toList();
    JavaText element = new JavaText().append("(").append(array.text()).append(")");
    indices.forEach(index -> element.append("[").append(Expr.Access.of(index)).append("]"));
    Item item =
        new Item.Single(
            element.toExpr(requireNonNull(Members.scalarType(Members.elementType(type))), true));
    for (int i = indices.size() - 1; i >= 0; i--) {
      Expr length =
          new JavaText()
              .append(JavaValues.class.getName() + ".length(")
              .append(array.text())
              .append(", " + i + ", \"an array\")")
              .toExpr(Type.INTEGER, true);
      item = Formulas.loop(indices.get(i), Formulas.ZERO, Formulas.minusOne(length), List.of(item));
    }
    return item;
  }

  private List<Item> list(List<? extends ExpressionTree> arguments) {
    List<Item> items = new ArrayList<>();
    for (ExpressionTree written : arguments) {
      ExpressionTree argument = ExpressionTranslator.unwrapped(written);
      if (argument instanceof NewArrayTree array && array.getInitializers() != null) {
        items.addAll(list(array.getInitializers()));
      } else if (expressions.areScalars(argument)) {
        items.add(new Item.Single(expressions.scalar(argument)));
      } else {
        items.add(part(argument));
      }
    }
    return items;
  }

  /** The elements of an array of variables, of a column or of a block. */
  private Item part(ExpressionTree tree) {
    Symbol row = Symbol.loopVariable("row", Type.INTEGER);
    Symbol column = Symbol.loopVariable("column", Type.INTEGER);
    if (expressions.isVariableArray(tree)) {
      Local.Rows array = expressions.rows(tree);
      return Formulas.loop(row, Formulas.ZERO, array.last(), value(array.at(Expr.Access.of(row))));
    }
    String name = tree instanceof MethodInvocationTree call ? nameOf(call) : "";
    List<? extends ExpressionTree> arguments =
        tree instanceof MethodInvocationTree call ? call.getArguments() : List.of();
    if (!name.startsWith(HELPERS + ".") || !expressions.isVariableArray(arguments.get(0))) {
      return data(tree);
    }
    Local.Rows grid = expressions.rows(arguments.get(0));
    Local.Rows line = (Local.Rows) grid.at(Expr.Access.of(row));
    List<Expr> numbers = arguments.stream().skip(1).map(expressions::data).toList();
    if (name.endsWith(".column")) {
      return Formulas.loop(row, Formulas.ZERO, grid.last(), value(line.at(numbers.get(0))));
    }
    Item cells =
        Formulas.loop(
            column,
            numbers.get(1),
            Formulas.minusOne(Formulas.plus(numbers.get(1), numbers.get(3))),
            value(line.at(Expr.Access.of(column))));
    return Formulas.loop(
        row,
        numbers.get(0),
        Formulas.minusOne(Formulas.plus(numbers.get(0), numbers.get(2))),
        List.of(cells));
  }

  private static List<Item> value(Local element) {
    return List.of(new Item.Single(((Local.Scalar) element).value()));
  }

  private String nameOf(MethodInvocationTree call) {
    Element method = context.element(call);
    return method != null && method.getEnclosingElement() instanceof TypeElement owner
        ? owner.getQualifiedName() + "." + method.getSimpleName()
        : "";
  }
}
