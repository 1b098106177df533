package dev.csp.processor.internal.model;

import dev.csp.internal.base.Exact;
import dev.csp.internal.constraints.Catalogue;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Operator;
import dev.csp.processor.internal.source.Position;
import java.math.BigInteger;
import java.util.List;

/** An expression with one value. */
public sealed interface Expr {
  Type type();

  /** Whether the value is known before the search. */
  boolean isData();

  /** The same expression with each direct part replaced. */
  default Expr map(Rewriter rewriter) {
    return this;
  }

  /** A number, a truth value or a value of an enumeration. */
  record Literal(BigInteger value, Type type) implements Expr {
    public static Literal of(long value) {
      return new Literal(BigInteger.valueOf(value), Type.INTEGER);
    }

    public static Literal of(boolean value) {
      return new Literal(Exact.truth(value), Type.BOOLEAN);
    }

    /** Whether it is small enough to stand in long arithmetic and in bounds rules. */
    public boolean isSmall() {
      return value.bitLength() < 62;
    }

    @Override
    public boolean isData() {
      return true;
    }
  }

  /** A scalar, which has no indices, or an element of an array. The indices are data. */
  record Access(Symbol symbol, List<Expr> indices, Position position) implements Expr {
    public static Access of(Symbol scalar) {
      return new Access(scalar, List.of(), Position.NONE);
    }

    @Override
    public Type type() {
      return symbol.type();
    }

    @Override
    public boolean isData() {
      return symbol.isData();
    }

    @Override
    public Expr map(Rewriter rewriter) {
      return new Access(symbol, rewriter.expressions(indices), rewriter.position(position));
    }
  }

  /** The scalar variable that has this number in {@link Model#allVariables}. */
  record NumberedVariable(Expr number, Type type) implements Expr {
    @Override
    public boolean isData() {
      return false;
    }

    @Override
    public Expr map(Rewriter rewriter) {
      return new NumberedVariable(rewriter.expression(number), type);
    }
  }

  /**
   * An operator with its one or two operands. {@link Operations} makes these.
   *
   * @param depth the longest chain of operations from here down
   */
  record Operation(Operator operator, List<Expr> operands, Type type, boolean isData, int depth)
      implements Expr {
    public Expr left() {
      return operands.get(0);
    }

    public Expr right() {
      return operands.get(operands.size() - 1);
    }

    @Override
    public Expr map(Rewriter rewriter) {
      return new Operation(operator, rewriter.expressions(operands), type, isData, depth);
    }
  }

  /** A function of a list. */
  record Aggregate(Aggregation aggregation, List<Item> items, Type type, boolean isData)
      implements Expr {
    @Override
    public Expr map(Rewriter rewriter) {
      return new Aggregate(
          aggregation, rewriter.items(items, aggregation.dependsOnOrder()), type, isData);
    }
  }

  /** Whether a value lies in a set of data. */
  record Membership(Expr element, IntegerSet set) implements Expr {
    @Override
    public Type type() {
      return Type.BOOLEAN;
    }

    @Override
    public boolean isData() {
      return element.isData();
    }

    @Override
    public Expr map(Rewriter rewriter) {
      return new Membership(rewriter.expression(element), set.map(rewriter));
    }
  }

  /** Data that must be defined, such as an index; the fault is an error if the condition fails. */
  record Checked(Expr condition, Expr value, String fault) implements Expr {
    @Override
    public Type type() {
      return value.type();
    }

    @Override
    public boolean isData() {
      return true;
    }

    @Override
    public Expr map(Rewriter rewriter) {
      return new Checked(rewriter.expression(condition), rewriter.expression(value), fault);
    }
  }

  /** Whether a sub-CSP holds. Each argument is a list, with a single item for a scalar. */
  record Call(SubCsp callee, List<List<Item>> arguments, Position position) implements Expr {
    @Override
    public Type type() {
      return Type.BOOLEAN;
    }

    @Override
    public boolean isData() {
      return false;
    }

    @Override
    public Expr map(Rewriter rewriter) {
      List<List<Item>> mapped =
          arguments.stream().map(items -> rewriter.items(items, true)).toList();
      return new Call(callee, mapped, rewriter.position(position));
    }
  }

  /** One of two values. If the condition is data, only the one that it picks is built. */
  record Choice(Expr condition, Expr ifTrue, Expr ifFalse) implements Expr {
    @Override
    public Type type() {
      return ifTrue.type().equals(ifFalse.type()) ? ifTrue.type() : Type.INTEGER;
    }

    @Override
    public boolean isData() {
      return condition.isData() && ifTrue.isData() && ifFalse.isData();
    }

    @Override
    public Expr map(Rewriter rewriter) {
      return new Choice(
          rewriter.expression(condition),
          rewriter.expression(ifTrue),
          rewriter.expression(ifFalse));
    }
  }

  /**
   * Java code that computes data from the model's {@link HostClass}.
   *
   * @param pieces the text before, between and after the arguments
   * @param isAtom whether it can be an operand without parentheses
   */
  record Java(List<String> pieces, List<Expr> arguments, Type type, boolean isAtom)
      implements Expr {
    public static Java of(String atom, Type type) {
      return new Java(List.of(atom), List.of(), type, true);
    }

    @Override
    public boolean isData() {
      return arguments.stream().allMatch(Expr::isData);
    }

    @Override
    public Java map(Rewriter rewriter) {
      return new Java(pieces, rewriter.expressions(arguments), type, isAtom);
    }
  }

  /**
   * An element of an array at indices of which some are variables.
   *
   * @param isGuard whether this stands for the truth that there is such an element, and not for its
   *     value
   */
  record Element(Symbol array, List<Expr> indices, boolean isGuard) implements Expr {
    @Override
    public Type type() {
      return isGuard ? Type.BOOLEAN : array.type();
    }

    @Override
    public boolean isData() {
      return false;
    }

    @Override
    public Expr map(Rewriter rewriter) {
      return new Element(array, rewriter.expressions(indices), isGuard);
    }
  }

  /** A global with its lists. */
  record BuiltinCall(Catalogue builtin, List<List<Item>> lists) implements Expr {
    @Override
    public Type type() {
      return builtin.signature().givesTruth() ? Type.BOOLEAN : Type.INTEGER;
    }

    @Override
    public boolean isData() {
      return false;
    }

    @Override
    public Expr map(Rewriter rewriter) {
      return new BuiltinCall(
          builtin, lists.stream().map(items -> rewriter.items(items, true)).toList());
    }
  }
}
