package dev.csp.processor.internal.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Operator;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.Rewriter;
import dev.csp.processor.internal.model.Symbol;
import dev.csp.processor.internal.source.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the shape of an expression, and writes each distinct shape once. */
final class Shapes {
  /** A larger expression is put together from several shapes, so that each method stays small. */
  private static final int MAX_OPERATIONS = 24;

  /** Past this many classes, further expressions are put together from single operators. */
  private static final int MAX_SHAPES = 400;

  /** A shape's class, and the expressions that are its arguments. */
  record Use(ClassName shape, List<Expr> arguments) {}

  private final ClassName solver;
  private final Names classNames;
  private final Map<String, ClassName> byForm = new HashMap<>();
  private final List<TypeSpec> classes = new ArrayList<>();

  Shapes(ClassName solver, Names classNames) {
    this.solver = solver;
    this.classNames = classNames;
  }

  List<TypeSpec> classes() {
    return classes;
  }

  /**
   * Whether the runtime takes the expression better than a shape would: it is linear, or logic over
   * such comparisons, or a weighted sum of those.
   */
  static boolean isLinear(Expr.Operation operation) {
    if (operation.operator().isComparison()) {
      return operation.operands().stream().allMatch(Shapes::isLinearSide)
          || operation.operands().stream().anyMatch(Shapes::hasSum);
    }
    return (operation.operator().givesTruth() || isLinearStep(operation))
        && operation.operands().stream()
            .allMatch(
                operand ->
                    operand.isData()
                        || !(operand instanceof Expr.Operation inner)
                        || isLinear(inner));
  }

  /**
   * Whether it is an equation of sums over three variables or more, with one variable in each
   * summand. The runtime tabulates the summands one by one.
   */
  static boolean isSeparable(Expr.Operation operation) {
    if (operation.operator() != Operator.EQUAL) {
      return false;
    }
    List<Expr> summands = operation.operands().stream().flatMap(Shapes::summands).toList();
    return summands.stream().filter(Expr.Operation.class::isInstance).count() >= 2
        && summands.stream().allMatch(summand -> variables(summand).distinct().count() == 1)
        && variables(operation).distinct().count() >= 3;
  }

  /** The shape of an expression, or null if it is not to have one. */
  @Nullable Use find(Expr.Operation expression, int line, String comment) {
    Abstraction abstraction = new Abstraction();
    Expr.Operation form = abstraction.operation(expression);
    if (abstraction.operations > MAX_OPERATIONS) {
      return null;
    }
    String key = abstraction.key.toString();
    ClassName name = byForm.get(key);
    if (name == null) {
      if (classes.size() == MAX_SHAPES) {
        return null;
      }
      name = solver.nestedClass(classNames.take("Line" + line));
      byForm.put(key, name);
      classes.add(new ShapeClass(form, abstraction.symbols).write(name, comment));
    }
    return new Use(name, abstraction.leaves);
  }

  static boolean isLinearStep(Expr expression) {
    return !expression.isData()
        && expression instanceof Expr.Operation operation
        && switch (operation.operator()) {
          case ADD, SUBTRACT, NEGATE -> true;
          case MULTIPLY -> operation.left().isData() || operation.right().isData();
          default -> false;
        };
  }

  private static boolean isLinearSide(Expr expression) {
    return expression.isData()
        || !(expression instanceof Expr.Operation operation)
        || (isLinearStep(operation)
            && operation.operands().stream().allMatch(Shapes::isLinearSide));
  }

  private static Stream<Expr> summands(Expr expression) {
    return isLinearStep(expression)
        ? ((Expr.Operation) expression).operands().stream().flatMap(Shapes::summands)
        : Stream.of(expression).filter(summand -> !summand.isData());
  }

  private static Stream<Expr> variables(Expr expression) {
    if (expression.isData()) {
      return Stream.empty();
    }
    return expression instanceof Expr.Operation operation
        ? operation.operands().stream().flatMap(Shapes::variables)
        : Stream.of(
            expression instanceof Expr.Access ? PLACELESS.expression(expression) : expression);
  }

  private static boolean hasSum(Expr expression) {
    if (expression instanceof Expr.BuiltinCall call) {
      return !call.builtin().signature().givesTruth();
    }
    if (expression instanceof Expr.Operation operation) {
      return isLinearStep(operation) && operation.operands().stream().anyMatch(Shapes::hasSum);
    }
    return !expression.isData()
        && expression instanceof Expr.Aggregate sum
        && sum.aggregation() == Aggregation.SUM;
  }

  /** Replaces the variables, the data and the lists in an expression by numbered arguments. */
  private static final class Abstraction {
    final List<Expr> leaves = new ArrayList<>();
    final List<Symbol> symbols = new ArrayList<>();
    final StringBuilder key = new StringBuilder();
    private final List<Expr> placelessLeaves = new ArrayList<>();
    int operations;

    Expr.Operation operation(Expr.Operation operation) {
      if (++operations > MAX_OPERATIONS) {
        return operation;
      }
      key.append(operation.operator()).append(' ');
      List<Expr> operands = operation.operands().stream().map(this::operand).toList();
      return new Expr.Operation(
          operation.operator(), operands, operation.type(), false, operation.depth());
    }

    private Expr operand(Expr expression) {
      if (expression instanceof Expr.Literal literal && literal.isSmall()) {
        key.append(literal.value()).append(' ');
        return literal;
      }
      if (expression instanceof Expr.Operation operation
          && !operation.isData()
          && !(operation.operator().isComparison()
              && operation.operands().stream().anyMatch(Shapes::hasSum))) {
        return operation(operation);
      }
      // Each call has fresh variables of its own, so only plain accesses can share an argument.
      Expr placeless =
          expression instanceof Expr.Access ? PLACELESS.expression(expression) : expression;
      int index = expression instanceof Expr.Access ? placelessLeaves.indexOf(placeless) : -1;
      if (index < 0) {
        index = leaves.size();
        leaves.add(expression);
        placelessLeaves.add(placeless);
        symbols.add(argumentFor(expression));
      }
      key.append(expression.isData() ? 'c' : 'v').append(index).append(' ');
      return Expr.Access.of(symbols.get(index));
    }

    private static Symbol argumentFor(Expr leaf) {
      String name = leaf.isData() ? "constant" : "term";
      if (leaf instanceof Expr.Access access) {
        name = access.symbol().name();
      }
      return new Symbol(
          name, leaf.isData() ? Symbol.Role.LOCAL_DATA : Symbol.Role.LOCAL_TERM, leaf.type(), 0, 0);
    }
  }

  private static final Rewriter PLACELESS =
      new Rewriter() {
        @Override
        public Position position(Position position) {
          return Position.NONE;
        }
      };
}
