package dev.csp.internal.presolve;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Interval;
import dev.csp.internal.flat.AllDifferent;
import dev.csp.internal.flat.Extremum;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.Linear;
import dev.csp.internal.flat.LinearSum;
import dev.csp.internal.flat.Scopes;
import dev.csp.internal.flat.TooWide;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Composite;
import dev.csp.internal.model.Evaluation;
import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Ranges;
import dev.csp.internal.model.Shape;
import dev.csp.internal.model.Table;
import dev.csp.internal.model.Term;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A model as a coloured graph. Its first nodes are the declared variables, and every other is a
 * function of earlier nodes, which its colour and the labels of its edges determine. No two nodes
 * are alike. So a renaming of the variables that maps constraints to constraints maps solutions to
 * solutions.
 *
 * <p>The graph hides what it can of how a term was written: the order of addends, the sides of an
 * equation, and all about a term of up to two variables but its values.
 */
final class TermGraph {
  /**
   * Trying a term on more assignments would take longer than the rest of the search for symmetries.
   */
  private static final int MAX_ROWS = 4096;

  /** The colours of nodes that stand for no shape of the model. */
  private enum Kind {
    SUM,
    IS_ZERO,
    IS_NOT_ZERO,
    IS_NOT_POSITIVE,
    ALL_DIFFERENT,
    /** A member of an alldiff, or one of its lists of members. */
    PART
  }

  /** For each node: its colour, and then for each edge its label and its child, in one long. */
  final List<long[]> nodes = new ArrayList<>();

  final int variableCount;

  private final IntFunction<Domain> domains;
  private final Scopes scopes;
  private final Ranges ranges;
  private final Map<Object, Integer> colours = new HashMap<>();
  private final Map<LongBuffer, Integer> numbers = new HashMap<>();
  private final Map<List<Object>, long[]> tabulated = new HashMap<>();
  private final Map<Table, Object> contents = new HashMap<>();

  TermGraph(FlatModel model, IntFunction<Domain> domains, Deadline deadline) {
    this.domains = domains;
    variableCount = model.declaredCount();
    scopes = new Scopes(deadline);
    ranges = Ranges.over(domains);
    for (int variable = 0; variable < variableCount; variable++) {
      nodes.add(
          new long[] {colourOf(List.of(domains.apply(variable), variable < model.visibleCount()))});
    }
  }

  static int childOf(long edge) {
    return (int) edge;
  }

  /** The node that each becomes when the variables are renamed; null if one has no such node. */
  int @Nullable [] imagesUnder(int[] renaming) {
    int[] images = Arrays.copyOf(renaming, nodes.size());
    for (int node = variableCount; node < images.length; node++) {
      long[] image = nodes.get(node).clone();
      for (int at = 1; at < image.length; at++) {
        image[at] += images[childOf(image[at])] - childOf(image[at]);
      }
      Arrays.sort(image, 1, image.length);
      Integer found = numbers.get(LongBuffer.wrap(image));
      if (found == null) {
        return null;
      }
      images[node] = found;
    }
    return images;
  }

  /**
   * The node of a term, which is added if it is new.
   *
   * @throws TooWide if a coefficient does not fit a long
   */
  int nodeOf(Term term) {
    if (term instanceof Term.Variable variable) {
      return variable.index();
    }
    int[] scope = scopes.of(term);
    if (scope.length <= 2 && rowsOf(scope) <= MAX_ROWS) {
      int node = tabulatedNodeOf(term, scope);
      if (node >= 0) {
        return node;
      }
    }
    if (Forms.isLinear(term)) {
      return nodeOf(new LinearSum.Builder().add(1, term, this::nodeOf).build());
    }
    if (Forms.isComparison(term)) {
      Linear linear = Linear.of(term, this::nodeOf);
      return linear.relation() == Linear.Relation.AT_MOST
          ? unordered(Kind.IS_NOT_POSITIVE, nodeOf(linear.sum()))
          : ofEitherSign(
              linear.relation() == Linear.Relation.EQUAL ? Kind.IS_ZERO : Kind.IS_NOT_ZERO,
              linear.sum());
    }
    return applicationOf(term);
  }

  private int applicationOf(Term term) {
    List<Term> operands = term.operands();
    if (term instanceof Term.Membership membership) {
      return unordered(membership.set(), nodeOf(membership.element()));
    } else if (Forms.globalOf(term) instanceof AllDifferent
        || Forms.is(term, Aggregation.ALL_DIFFERENT, null)) {
      return allDifferent(operands);
    } else if (term instanceof Term.Aggregate aggregate) {
      return unordered(aggregate.aggregation(), nodesOf(operands));
    } else if (!(term instanceof Term.Application)) {
      throw new TooWide();
    }
    Shape shape = ((Term.Application) term).shape();
    if (shape instanceof Composite composite) {
      return nodeOf(composite.inParts(operands.toArray(new Term[0])));
    } else if (shape == Operator.ABS || shape == Operator.SQUARE) {
      return ofEitherSign(
          shape, new LinearSum.Builder().add(1, operands.get(0), this::nodeOf).build());
    } else if (shape == Operator.MULTIPLY) {
      return unordered(shape, nodesOf(factorsOf(term, new ArrayList<>())));
    } else if (shape instanceof Extremum
        || shape == Operator.MIN
        || shape == Operator.MAX
        || shape == Operator.AND
        || shape == Operator.OR) {
      return unordered(shape, nodesOf(operands));
    }
    int[] children = nodesOf(operands);
    long[] node = new long[1 + children.length];
    node[0] =
        colourOf(
            shape instanceof Table table
                ? contents.computeIfAbsent(table, key -> rowsOf(table, children.length))
                : shape);
    for (int place = 0; place < children.length; place++) {
      node[1 + place] = edge(place, children[place]);
    }
    return intern(node);
  }

  /** Moving all members by a constant, or negating them all, leaves it the same constraint. */
  private int allDifferent(List<Term> members) {
    LinearSum[] sums = new LinearSum[members.size()];
    long low = Interval.INFINITY;
    long high = -Interval.INFINITY;
    for (int i = 0; i < sums.length; i++) {
      sums[i] = new LinearSum.Builder().add(1, members.get(i), this::nodeOf).build();
      low = Math.min(low, sums[i].constant());
      high = Math.max(high, sums[i].constant());
    }
    int[] rising = new int[sums.length];
    int[] falling = new int[sums.length];
    for (int i = 0; i < sums.length; i++) {
      rising[i] = nodeOf(sums[i].plus(-low));
      falling[i] = nodeOf(sums[i].negated().plus(high));
    }
    return unordered(
        Kind.ALL_DIFFERENT, unordered(Kind.PART, rising), unordered(Kind.PART, falling));
  }

  private static List<Term> factorsOf(Term term, List<Term> factors) {
    if (Forms.is(term, Operator.MULTIPLY)) {
      factorsOf(term.operands().get(0), factors);
      factorsOf(term.operands().get(1), factors);
    } else {
      factors.add(term);
    }
    return factors;
  }

  private int ofEitherSign(Object colour, LinearSum sum) {
    return unordered(colour, nodeOf(sum), nodeOf(sum.negated()));
  }

  /** Takes a sum of nodes. */
  private int nodeOf(LinearSum sum) {
    long[] node = new long[1 + sum.length()];
    node[0] = colourOf(List.of(Kind.SUM, sum.constant()));
    for (int i = 0; i < sum.length(); i++) {
      node[1 + i] = edge(colourOf(sum.coefficients()[i]), sum.variables()[i]);
    }
    return intern(node);
  }

  /**
   * -1 if its values may not fit a long. Of two variables, the one that gives the lesser table
   * comes first.
   */
  private int tabulatedNodeOf(Term term, int[] scope) {
    List<Object> form = new ArrayList<>();
    Term byPosition = Scopes.byPosition(term, scope);
    form.add(byPosition);
    for (int variable : scope) {
      form.add(domains.apply(variable));
    }
    long[] pattern = tabulated.get(form);
    if (pattern == null) {
      if (!ranges.fitsLong(term)) {
        return -1;
      }
      pattern = patternOf(byPosition, scope);
      tabulated.put(form, pattern);
    }
    long[] node = pattern.clone();
    for (int place = 0; place < scope.length; place++) {
      node[1 + place] += scope[place];
    }
    return intern(node);
  }

  /** A node whose children are still to be added. */
  private long[] patternOf(Term term, int[] scope) {
    long[] firsts = scope.length < 1 ? new long[1] : domains.apply(scope[0]).toArray();
    long[] seconds = scope.length < 2 ? new long[1] : domains.apply(scope[1]).toArray();
    long[] byRows = new long[1 + firsts.length * seconds.length];
    long[] byColumns = new long[byRows.length];
    byRows[0] = firsts.length;
    byColumns[0] = seconds.length;
    long[] values = new long[2];
    IntToLongFunction valueOf = place -> values[place];
    for (int row = 0; row < firsts.length; row++) {
      for (int column = 0; column < seconds.length; column++) {
        values[0] = firsts[row];
        values[1] = seconds[column];
        long value = Evaluation.value(term, valueOf);
        byRows[1 + row * seconds.length + column] = value;
        byColumns[1 + column * firsts.length + row] = value;
      }
    }
    int order = scope.length < 2 ? -1 : Arrays.compare(byRows, byColumns);
    long[] pattern = {
      colourOf(LongBuffer.wrap(order <= 0 ? byRows : byColumns)),
      edge(order > 0 ? 1 : 0, 0),
      edge(order < 0 ? 1 : 0, 0)
    };
    return Arrays.copyOf(pattern, 1 + scope.length);
  }

  private long rowsOf(int[] scope) {
    long rows = 1;
    for (int variable : scope) {
      rows *= Math.min(MAX_ROWS + 1, domains.apply(variable).size());
    }
    return rows;
  }

  private static Object rowsOf(Table table, int arity) {
    long[] cells = new long[table.rowCount() * arity];
    for (int at = 0; at < cells.length; at++) {
      cells[at] = table.cell(at / arity, at % arity);
    }
    return List.of(LongBuffer.wrap(cells));
  }

  private int[] nodesOf(List<Term> terms) {
    int[] found = new int[terms.size()];
    for (int i = 0; i < found.length; i++) {
      found[i] = nodeOf(terms.get(i));
    }
    return found;
  }

  private int unordered(Object colour, int... children) {
    long[] node = new long[1 + children.length];
    node[0] = colourOf(colour);
    for (int i = 0; i < children.length; i++) {
      node[1 + i] = edge(0, children[i]);
    }
    return intern(node);
  }

  private static long edge(int label, int child) {
    return (long) label << Integer.SIZE | child;
  }

  private int colourOf(Object description) {
    Integer known = colours.putIfAbsent(description, colours.size());
    return known == null ? colours.size() - 1 : known;
  }

  private int intern(long[] node) {
    Arrays.sort(node, 1, node.length);
    Integer known = numbers.putIfAbsent(LongBuffer.wrap(node), nodes.size());
    if (known == null) {
      nodes.add(node);
    }
    return known == null ? nodes.size() - 1 : known;
  }
}
