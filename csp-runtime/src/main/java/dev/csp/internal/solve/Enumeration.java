package dev.csp.internal.solve;

import static java.util.stream.Collectors.joining;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.ModelFault;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Dimensions;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.model.Table;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import dev.csp.internal.model.ValueType;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The assignments of a constraint's visible variables that satisfy it, found by a search of their
 * own.
 */
final class Enumeration implements Definition {
  /** Each row becomes a value of a hidden variable, with a table for each column. */
  static final int MAX_ROWS = 100_000;

  /** The visible variables. */
  final int[] scope;

  private final Network outer;
  private final Term constraint;
  private final int[] all;

  Enumeration(Network outer, Term constraint) {
    this.outer = outer;
    this.constraint = constraint;
    all = BuiltModel.scopeOf(constraint);
    scope = IntStream.of(all).filter(variable -> variable < outer.visibleCount()).toArray();
  }

  /**
   * The rows, sorted.
   *
   * @throws ModelFault if there are too many
   */
  List<int[]> rows() {
    Settings settings = Settings.plain(outer.deadline().remaining());
    List<int[]> rows = new ArrayList<>();
    try (Search search =
        new Search(this, Parameters.NONE, settings, Goal.solutions(MAX_ROWS + 1))) {
      for (int[] row = search.next(); row != null; row = search.next()) {
        rows.add(row);
      }
    }
    outer.deadline().check();
    if (rows.size() > MAX_ROWS) {
      String names =
          IntStream.of(scope)
              .limit(4)
              .mapToObj(outer::nameOf)
              .collect(joining(", ", "", scope.length > 4 ? ", ..." : ""));
      throw new ModelFault(
          "the constraint on "
              + names
              + " allows more than the limit of 100,000 combinations, so it cannot become a table");
    }
    rows.sort(Arrays::compare);
    return rows;
  }

  Term asTable() {
    List<int[]> rows = rows();
    Table table =
        new Table(
            scope.length, rows.size(), rows.stream().flatMapToInt(IntStream::of).toArray(), 0);
    return Term.apply(table, IntStream.of(scope).mapToObj(Term.Variable::new).toArray(Term[]::new));
  }

  @Override
  public String source() {
    return "";
  }

  @Override
  public String fingerprint() {
    throw new UnsupportedOperationException("an enumeration has no checkpoints");
  }

  @Override
  public long solutionsWanted() {
    return ALL_SOLUTIONS;
  }

  @Override
  public void readData(Network network) {
    // A built constraint has no data left to read.
  }

  @Override
  public void define(Network network, Terms constraints) {
    for (int variable : all) {
      Domain domain = outer.domains().get(variable);
      if (variable < outer.visibleCount()) {
        network.variables(Dimensions.of(""), ValueType.INTEGER, domain);
      } else {
        network.hiddenVariables(Dimensions.of(""), domain, constraints);
      }
    }
    constraints.add(renumbered(constraint));
  }

  private Term renumbered(Term term) {
    return term instanceof Term.Variable variable
        ? new Term.Variable(Arrays.binarySearch(all, variable.index()))
        : term.map(this::renumbered);
  }
}
