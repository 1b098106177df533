package dev.csp.processor.internal.model;

import dev.csp.internal.constraints.PackedConstraints;
import dev.csp.processor.internal.source.Position;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A part of a list, which gives any number of values. A block is a list of truth values. */
public sealed interface Item {
  /** The type of the values. */
  Type type();

  /** Whether the values are known before the search. */
  boolean isData();

  /** The same item with each direct part replaced. */
  Item map(Rewriter rewriter);

  /** A loop without a filter. */
  static Item loop(Symbol variable, Iteration iteration, List<Item> body) {
    return new Loop(variable, iteration, Expr.Literal.of(true), body);
  }

  /**
   * Nested loops over the indices of an array, with one value for each element.
   *
   * @param indices the values of each index
   * @param isRowMajor whether the last index runs fastest, and not the first
   */
  static Item forEachElement(
      Symbol array,
      List<Iteration> indices,
      boolean isRowMajor,
      Position position,
      Function<Expr.Access, Expr> valueOf) {
    List<Symbol> counters =
        indices.stream().map(each -> Symbol.loopVariable("index", Type.INTEGER)).toList();
    List<Expr> subscripts = counters.stream().<Expr>map(Expr.Access::of).toList();
    Item item = new Single(valueOf.apply(new Expr.Access(array, subscripts, position)));
    for (int level = 0; level < indices.size(); level++) {
      int dimension = isRowMajor ? indices.size() - 1 - level : level;
      item = loop(counters.get(dimension), indices.get(dimension), List.of(item));
    }
    return item;
  }

  /** One value. */
  record Single(Expr value) implements Item {
    @Override
    public Type type() {
      return value.type();
    }

    @Override
    public boolean isData() {
      return value.isData();
    }

    @Override
    public Item map(Rewriter rewriter) {
      return new Single(rewriter.expression(value));
    }
  }

  /**
   * Elements of an array.
   *
   * @param ends the first and last index of each dimension; empty for the whole array
   */
  record Slice(Symbol array, List<Expr> ends, Position position) implements Item {
    @Override
    public Type type() {
      return array.type();
    }

    @Override
    public boolean isData() {
      return array.isData();
    }

    @Override
    public Item map(Rewriter rewriter) {
      return new Slice(array, rewriter.expressions(ends), rewriter.position(position));
    }
  }

  /** The first and the last value of each range of a set of the data. */
  record SetEnds(Symbol sets, List<Expr> indices) implements Item {
    @Override
    public Type type() {
      return sets.type();
    }

    @Override
    public boolean isData() {
      return true;
    }

    @Override
    public Item map(Rewriter rewriter) {
      return new SetEnds(sets, rewriter.expressions(indices));
    }
  }

  /** An item that repeats or marks others. */
  sealed interface Compound extends Item {
    List<Item> body();

    @Override
    default Type type() {
      return body().isEmpty() ? Type.UNKNOWN : body().get(0).type();
    }

    @Override
    default boolean isData() {
      return body().stream().allMatch(Item::isData);
    }
  }

  /** The body once for each value of a variable that passes a filter. */
  record Loop(Symbol variable, Iteration iteration, Expr filter, List<Item> body)
      implements Compound {
    @Override
    public Item map(Rewriter rewriter) {
      return new Loop(
          variable,
          iteration.map(rewriter),
          rewriter.expression(filter),
          rewriter.items(body, true));
    }
  }

  /** The body once for each row of a table of numbers, which the columns' symbols take in turn. */
  record Rows(List<Symbol> columns, List<Long> cells, List<Item> body) implements Compound {
    @Override
    public Item map(Rewriter rewriter) {
      return new Rows(columns, cells, rewriter.items(body, true));
    }
  }

  /** A statement of the source, with its place and its text. */
  record Statement(Expr line, Expr column, String text, List<Item> body) implements Compound {
    public static Statement at(Position position, String text, List<Item> body) {
      return new Statement(
          Expr.Literal.of(position.line()), Expr.Literal.of(position.column()), text, body);
    }

    @Override
    public Item map(Rewriter rewriter) {
      return new Statement(
          rewriter.expression(line),
          rewriter.expression(column),
          rewriter.text(text),
          rewriter.items(body, true));
    }
  }

  /** The body if a condition on data holds. */
  record When(Expr condition, List<Item> body) implements Compound {
    @Override
    public Item map(Rewriter rewriter) {
      return new When(rewriter.expression(condition), rewriter.items(body, true));
    }
  }

  /**
   * A method of the model's {@link HostClass} that must return true.
   *
   * @param parameters the erased type and the name of each
   * @param translation the constraints that it stands for, or null if it is left to the lifter
   * @param aim null unless the method is an objective
   */
  record Method(
      String name, List<String> parameters, @Nullable List<Item> translation, @Nullable Aim aim)
      implements Item {
    /** The place of a method in the objective. */
    public record Aim(boolean maximizes, int level, int weight) {}

    @Override
    public Type type() {
      return Type.BOOLEAN;
    }

    @Override
    public boolean isData() {
      return false;
    }

    @Override
    public Item map(Rewriter rewriter) {
      return new Method(
          name, parameters, translation == null ? null : rewriter.items(translation, false), aim);
    }
  }

  /** Constraints that are nothing but numbers. */
  @SuppressWarnings(
      "ArrayRecordComponent") // Millions of numbers, which nothing compares or changes.
  record Flat(PackedConstraints kind, int[] data) implements Item {
    @Override
    public Type type() {
      return Type.BOOLEAN;
    }

    @Override
    public boolean isData() {
      return false;
    }

    @Override
    public Item map(Rewriter rewriter) {
      return this;
    }
  }

  /** The same lists and loops, with each single value in them replaced. */
  static List<Item> mapValues(List<Item> items, UnaryOperator<Expr> replacement) {
    return items.stream()
        .map(
            item -> {
              if (item instanceof Loop loop) {
                return new Loop(
                    loop.variable(),
                    loop.iteration(),
                    loop.filter(),
                    mapValues(loop.body(), replacement));
              }
              return item instanceof Single single
                  ? new Single(replacement.apply(single.value()))
                  : item;
            })
        .toList();
  }

  /**
   * What the model wants as small or as large as it can be, the first foremost. It gives no value
   * to its list.
   */
  record Optimise(List<Expr> levels, boolean maximizes) implements Item {
    @Override
    public Type type() {
      return Type.BOOLEAN;
    }

    @Override
    public boolean isData() {
      return false;
    }

    @Override
    public Item map(Rewriter rewriter) {
      return new Optimise(rewriter.expressions(levels), maximizes);
    }
  }
}
