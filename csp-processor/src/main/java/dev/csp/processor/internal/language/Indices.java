package dev.csp.processor.internal.language;

import dev.csp.internal.base.Domain;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.Guards;
import dev.csp.processor.internal.model.IntegerSet;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Symbol;
import dev.csp.processor.internal.model.Type;
import dev.csp.processor.internal.source.Position;
import dev.csp.processor.internal.syntax.CspParser.DeclaratorContext;
import dev.csp.processor.internal.syntax.CspParser.ExpressionContext;
import dev.csp.processor.internal.syntax.CspParser.RangeContext;
import dev.csp.processor.internal.syntax.CspParser.SubscriptContext;
import dev.csp.processor.internal.syntax.Parsing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;

/**
 * Reads the indices of arrays: where they are declared, and where elements and slices are taken.
 */
final class Indices {
  /**
   * The dimensions of a declaration.
   *
   * @param ends the first and last index of each
   */
  record Extent(List<Expr> ends, List<Symbol.Axis> axes) {}

  private final Expressions expressions;
  private final Typing typing;

  Indices(Expressions expressions) {
    this.expressions = expressions;
    this.typing = expressions.typing;
  }

  static int rank(DeclaratorContext declarator) {
    return rangesOf(declarator.subscript()).size();
  }

  private static List<RangeContext> rangesOf(List<SubscriptContext> subscripts) {
    return subscripts.stream().flatMap(subscript -> subscript.ranges().range().stream()).toList();
  }

  /** A dimension is a range of numbers, or a type. */
  Extent declared(DeclaratorContext declarator) {
    List<RangeContext> ranges = rangesOf(declarator.subscript());
    if (ranges.size() > Lists.MAX_LOOP_DEPTH / 2) {
      typing.error(
          declarator, "an array may have at most " + Lists.MAX_LOOP_DEPTH / 2 + " dimensions");
    }
    List<Expr> ends = new ArrayList<>();
    List<Symbol.Axis> axes = new ArrayList<>();
    for (RangeContext range : ranges) {
      IntegerSet indices = range.DOTS() == null ? typeAsIndices(range) : numbers(range);
      ends.addAll(List.of(indices.end(0), indices.end(1)));
      axes.add(
          indices.type().isEnumeration()
              ? new Symbol.Axis(range.getText(), indices.type())
              : Symbol.Axis.NUMBERS);
    }
    return new Extent(ends, axes);
  }

  private IntegerSet numbers(RangeContext range) {
    return IntegerSet.range(
        expressions.lists.dataNumber(range.expression(0), "an array's size"),
        expressions.lists.dataNumber(range.expression(1), "an array's size"),
        Type.INTEGER);
  }

  private IntegerSet typeAsIndices(RangeContext range) {
    Meaning meaning = expressions.read(range.expression(0));
    if (meaning instanceof Meaning.Named named) {
      return asRange(named.set(), range);
    }
    Expr invalid =
        meaning instanceof Meaning.Unknown
            ? typing.invalid()
            : typing.error(
                range,
                "an array is declared with its first and last index, as in [1.."
                    + Excerpts.of(range)
                    + "], or with a type");
    return IntegerSet.range(invalid, invalid, Type.UNKNOWN);
  }

  /** A set as one range, if that is how it is written or its members follow one another. */
  private IntegerSet asRange(IntegerSet set, RangeContext at) {
    boolean isListed = set.type().isEnumeration() && !set.type().isGiven();
    if (set.isRange() && !isListed && (!set.type().isGiven() || set.isAll())) {
      return set;
    }
    long[] ends =
        set.ends().stream()
            .flatMapToLong(
                end ->
                    (end instanceof Item.Single single
                            && single.value() instanceof Expr.Literal literal
                            && literal.isSmall())
                        ? LongStream.of(literal.value().longValue())
                        : LongStream.empty())
            .toArray();
    Domain members = ends.length == set.ends().size() ? Domain.union(ends) : Domain.EMPTY;
    if (members.ends().length != 2) {
      Expr invalid =
          typing.error(
              at,
              "the values of '"
                  + Excerpts.of(at)
                  + "' may have gaps, so they cannot be the indices of an array");
      return IntegerSet.range(invalid, invalid, Type.UNKNOWN);
    }
    return IntegerSet.range(
        new Expr.Literal(BigInteger.valueOf(members.min()), set.type()),
        new Expr.Literal(BigInteger.valueOf(members.max()), set.type()),
        set.type());
  }

  /** A name with any indices: a value or a set if each dimension has one, else a list. */
  Meaning subscripted(Token name, Meaning named, List<SubscriptContext> subscripts) {
    List<RangeContext> ranges = rangesOf(subscripts);
    List<Meaning> firsts =
        ranges.stream().map(range -> expressions.read(range.expression(0))).toList();
    List<Meaning> lasts =
        IntStream.range(0, ranges.size())
            .mapToObj(
                i ->
                    ranges.get(i).DOTS() == null
                        ? firsts.get(i)
                        : expressions.read(ranges.get(i).expression(1)))
            .toList();
    int rank = named instanceof Meaning.Declared declared ? declared.symbol().rank() : 0;
    if (!(named instanceof Meaning.Unknown) && !ranges.isEmpty() && ranges.size() != rank) {
      String has =
          rank == 0
              ? "is not an array"
              : "has "
                  + rank
                  + (rank == 1 ? " dimension" : " dimensions")
                  + ", not "
                  + ranges.size();
      typing.error(name, "'" + name.getText() + "' " + has);
      return new Meaning.Unknown();
    }
    if (!(named instanceof Meaning.Declared declared)) {
      return named;
    }
    Symbol array = declared.symbol();
    boolean isElement =
        ranges.size() == rank
            && ranges.stream().allMatch(range -> range.DOTS() == null)
            && firsts.stream().noneMatch(Meaning.Named.class::isInstance);
    if (isElement) {
      return element(
          declared,
          IntStream.range(0, rank)
              .mapToObj(i -> index(array, i, firsts.get(i), ranges.get(i).expression(0)))
              .toList(),
          Parsing.start(name));
    }
    if (array.isSet()) {
      typing.error(
          name,
          "'" + name.getText() + "' is an array of sets, of which only one can be taken at a time");
      return new Meaning.Unknown();
    }
    List<Expr> ends = new ArrayList<>();
    for (int i = 0; i < ranges.size(); i++) {
      ends.addAll(sliceEnds(array, i, firsts.get(i), lasts.get(i), ranges.get(i)));
    }
    return new Meaning.Values(List.of(new Item.Slice(array, ends, Parsing.start(name))), List.of());
  }

  private static Meaning element(Meaning.Declared declared, List<Expr> written, Position position) {
    Symbol array = declared.symbol();
    List<Expr> indices =
        written.stream().map(index -> index.isData() ? Guards.checked(index) : index).toList();
    boolean isKnown = indices.stream().allMatch(Expr::isData);
    if (array.isSet()) {
      return isKnown
          ? new Meaning.Named(
              new IntegerSet(List.of(new Item.SetEnds(array, indices)), array.type()))
          : new Meaning.SelectedSet(array, declared.ends(), indices);
    }
    return new Meaning.Value(
        isKnown
            ? new Expr.Access(array, indices, position)
            : new Expr.Element(array, indices, false));
  }

  private List<Expr> sliceEnds(
      Symbol array, int dimension, Meaning first, Meaning last, RangeContext range) {
    if (first instanceof Meaning.Named named && range.DOTS() == null) {
      IntegerSet indices = asRange(named.set(), range);
      requireIndex(array, dimension, indices.type(), range);
      return List.of(indices.end(0), indices.end(1));
    }
    Expr low = sliceEnd(array, dimension, first, range.expression(0));
    if (range.DOTS() == null) {
      return List.of(low, low);
    }
    typing.noteOrder(low.type());
    return List.of(low, sliceEnd(array, dimension, last, range.expression(1)));
  }

  private Expr sliceEnd(Symbol array, int dimension, Meaning meaning, ExpressionContext at) {
    return typing.data(index(array, dimension, meaning, at), at, "an index of a slice");
  }

  private Expr index(Symbol array, int dimension, Meaning meaning, ExpressionContext at) {
    Expr index = typing.scalar(meaning, at);
    return requireIndex(array, dimension, index.type(), at) ? index : Typing.INVALID;
  }

  private boolean requireIndex(Symbol array, int dimension, Type found, ParserRuleContext at) {
    Type wanted = array.axes().get(dimension).type();
    if (!wanted.isEnumeration()) {
      return typing.requireNumbers(found, at);
    }
    boolean fits = found.equals(wanted) || found.equals(Type.UNKNOWN);
    if (!fits) {
      typing.error(
          at,
          "expected %s as an index of '%s', but '%s' is %s"
              .formatted(
                  Typing.describe(wanted), array.name(), Excerpts.of(at), Typing.describe(found)));
    }
    return fits;
  }
}
