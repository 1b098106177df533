package dev.csp.internal.presolve;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.flat.Call;
import dev.csp.internal.flat.Expression;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.TooWide;
import dev.csp.internal.flat.WideTerm;
import dev.csp.internal.model.Inspection;
import dev.csp.internal.model.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Constraints that leave just one solution in so many, for a search that only counts.
 *
 * <p>Where renamings of the variables map each of some variables to each other, and those all
 * differ, each is the least in equally many solutions. So one may be required to be the least
 * (Puget, 2005), and the same is done with the renamings that keep it in place. Failing that, a
 * model that stays the same when all domains are reflected has as many solutions with {@code a < b}
 * as with {@code a > b}.
 *
 * @param factor how many solutions each one that is left stands for
 */
public record Symmetries(List<Term> constraints, BigInteger factor) {
  public static final Symmetries NONE = new Symmetries(List.of(), BigInteger.ONE);

  /** On a larger model the search for renamings would run out of its budget at once. */
  private static final int MAX_VARIABLES = 512;

  private static final int MAX_MENTIONS = 10_000;

  /** Looks at a presolved model, with domains that hold all its solutions. */
  public static Symmetries of(FlatModel model, IntFunction<Domain> narrowed, Deadline deadline) {
    if (model.declaredCount() > MAX_VARIABLES || !isSmall(model)) {
      return NONE;
    }
    Domain[] domains = new Domain[model.declaredCount()];
    Arrays.setAll(domains, narrowed);
    try {
      return new Finder(model, domains, deadline).find();
    } catch (TooWide tooWide) {
      return NONE;
    }
  }

  /**
   * Whether its constraints are small once they are written out, and none calls a user's method.
   */
  private static boolean isSmall(FlatModel model) {
    long[] sizes = new long[model.variableCount()];
    for (int variable = 0; variable < sizes.length; variable++) {
      Expression definition = model.definition(variable);
      sizes[variable] = definition == null ? 1 : sizeOf(definition, sizes);
    }
    long total = 0;
    for (Expression constraint : model.constraints()) {
      total += sizeOf(constraint, sizes);
    }
    return total <= MAX_MENTIONS;
  }

  private static long sizeOf(Expression expression, long[] sizes) {
    boolean isOpaque =
        expression instanceof WideTerm
            || (expression instanceof Call call && call.shape() instanceof Inspection);
    long size = isOpaque ? MAX_MENTIONS + 1 : 1;
    for (int argument : expression.arguments()) {
      size += sizes[argument];
    }
    return Math.min(size, MAX_MENTIONS + 1);
  }

  private static final class Finder {
    private final FlatModel model;
    private final Domain[] domains;
    private final TermGraph graph;
    private final List<Term> terms = new ArrayList<>();
    private final BitSet roots = new BitSet();

    /** For each variable, those that a constraint keeps from its value. */
    private final BitSet[] different;

    Finder(FlatModel model, Domain[] domains, Deadline deadline) {
      this.model = model;
      this.domains = domains;
      graph = new TermGraph(model, variable -> domains[variable], deadline);
      different = new BitSet[domains.length];
      Arrays.setAll(different, variable -> new BitSet());
      for (Expression constraint : model.constraints()) {
        noteDifferences(constraint);
      }
    }

    Symmetries find() {
      if (Arrays.stream(different).allMatch(BitSet::isEmpty)) {
        return NONE;
      }
      for (Expression constraint : model.constraints()) {
        Term term = model.expand(constraint).substitute(this::valueOrVariable);
        terms.add(term);
        roots.set(graph.nodeOf(term));
      }
      Symmetries renamings = ofRenamings();
      // Both halve the tree, but the reflection does so at its top.
      Term order = renamings.factor.compareTo(BigInteger.TWO) <= 0 ? againstReflection() : null;
      return order == null ? renamings : new Symmetries(List.of(order), BigInteger.TWO);
    }

    private Symmetries ofRenamings() {
      Automorphisms group = new Automorphisms(graph, roots);
      List<Term> orders = new ArrayList<>();
      BigInteger factor = BigInteger.ONE;
      while (!group.isSpent()) {
        long[] classes = group.classes();
        int variable = nextToFix(classes);
        if (variable < 0) {
          break;
        }
        int[] orbit =
            differsFromClass(variable, classes)
                ? group.orbitOf(variable, classes)
                : new int[] {variable};
        for (int other : orbit) {
          if (other != variable) {
            orders.add(new Term.Variable(variable).lessThan(new Term.Variable(other)));
          }
        }
        factor = factor.multiply(BigInteger.valueOf(orbit.length));
        group.keepTogether(orbit);
        group.keepTogether(variable);
      }
      return new Symmetries(orders, factor);
    }

    /**
     * Of the open variables that are not alone in their classes, the first that differs from the
     * others, or else the first.
     */
    private int nextToFix(long[] classes) {
      int first = -1;
      for (int variable = 0; variable < model.visibleCount(); variable++) {
        if (!different[variable].isEmpty() && hasClassmate(variable, classes)) {
          if (differsFromClass(variable, classes)) {
            return variable;
          }
          first = first < 0 ? variable : first;
        }
      }
      return first;
    }

    private static boolean hasClassmate(int variable, long[] classes) {
      for (int other = 0; other < classes.length; other++) {
        if (other != variable && classes[other] == classes[variable]) {
          return true;
        }
      }
      return false;
    }

    /**
     * If one variable of an orbit differs from the others in all solutions, then by symmetry each
     * does.
     */
    private boolean differsFromClass(int variable, long[] classes) {
      for (int other = 0; other < classes.length; other++) {
        if (other != variable
            && classes[other] == classes[variable]
            && !different[variable].get(other)) {
          return false;
        }
      }
      return true;
    }

    /**
     * An order of two variables, if reflecting all domains maps the constraints onto each other;
     * else null.
     */
    private @Nullable Term againstReflection() {
      Term order = firstOrder();
      if (order == null || !Arrays.stream(domains).allMatch(Finder::isSymmetric)) {
        return null;
      }
      // As reflecting twice changes nothing, it is enough that it maps solutions to solutions.
      for (Term term : terms) {
        if (!roots.get(graph.nodeOf(term.substitute(this::reflected)))) {
          return null;
        }
      }
      return order;
    }

    private @Nullable Term firstOrder() {
      for (int first = 0; first < model.visibleCount(); first++) {
        int second = different[first].nextSetBit(first + 1);
        if (second >= 0
            && second < model.visibleCount()
            && domains[first].equals(domains[second])) {
          return new Term.Variable(first).lessThan(new Term.Variable(second));
        }
      }
      return null;
    }

    private static boolean isSymmetric(Domain domain) {
      long[] ends = domain.ends();
      for (int at = 0; at < ends.length; at++) {
        if (ends[at] + ends[ends.length - 1 - at] != domain.min() + domain.max()) {
          return false;
        }
      }
      return true;
    }

    private Term reflected(int variable) {
      return Term.constant(domains[variable].min() + domains[variable].max())
          .minus(new Term.Variable(variable));
    }

    private Term valueOrVariable(int variable) {
      return domains[variable].isFixed()
          ? Term.constant(domains[variable].min())
          : new Term.Variable(variable);
    }

    private void noteDifferences(Expression constraint) {
      if (InterchangeableValues.isDifference(constraint)) {
        BitSet open = new BitSet();
        for (int variable : constraint.arguments()) {
          open.set(variable, model.isDeclared(variable) && !domains[variable].isFixed());
        }
        for (int variable = open.nextSetBit(0);
            variable >= 0;
            variable = open.nextSetBit(variable + 1)) {
          different[variable].or(open);
        }
      }
    }
  }
}
