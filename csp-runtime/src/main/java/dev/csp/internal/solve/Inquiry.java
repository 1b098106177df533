package dev.csp.internal.solve;

import static java.util.stream.Collectors.joining;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.base.ModelFault;
import dev.csp.internal.model.Constraints;
import dev.csp.internal.model.Declaration;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.model.Term;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Settings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Answers questions about a model, by searches under parts of its constraints and one time limit.
 */
public final class Inquiry {
  /** A constraint, and where it comes from. */
  private record Stated(Term term, String place) {}

  private final Network network;
  private final Settings settings;
  private final List<Stated> stated = new ArrayList<>();

  /** They hold whatever the variables are, so every search has them and no answer names them. */
  private final List<Stated> definitions = new ArrayList<>();

  private int @Nullable [] nearMiss;

  /**
   * Builds the model.
   *
   * @throws Stopped from here and from every method, at the time limit or on an interrupt
   */
  public Inquiry(Definition model, Parameters parameters, Settings settings) {
    this(model, parameters, settings, true);
  }

  /** The same with or without the constraints of a class's methods. */
  Inquiry(Definition model, Parameters parameters, Settings settings, boolean hasMethods) {
    this.settings = settings;
    network = new Network(parameters, new Deadline(settings.timeLimit()));
    network.keepPlaces();
    if (!hasMethods) {
      network.skipMethods();
    }
    network.locate(() -> model.define(network, new Constraints(term -> add(model, term))));
  }

  private void add(Definition model, Term constraint) {
    if (network.isStructure(constraint)) {
      definitions.add(new Stated(constraint, ""));
    } else {
      stated.add(new Stated(constraint, place(model, constraint)));
    }
  }

  public Network network() {
    return network;
  }

  /**
   * The places of constraints that cannot hold together, but can without any one; none if all can.
   */
  public List<String> conflict() {
    int empty = network.domains().indexOf(Domain.EMPTY);
    if (empty >= 0) {
      return List.of("the domain of " + network.nameOf(empty) + ", which is empty");
    }
    return solve(stated) != null
        ? List.of()
        : conflict(List.of(), stated, false).stream().map(Stated::place).toList();
  }

  /**
   * The assignment that came nearest to all constraints, if the search for a solution was stopped;
   * else null.
   */
  public int @Nullable [] nearMiss() {
    return nearMiss;
  }

  /** For each variable that is no list, by its name, the values that it has in some solution. */
  public Map<String, List<Object>> possibleValues() {
    List<Set<Integer>> supported = supportedValues();
    Map<String, List<Object>> possible = new LinkedHashMap<>();
    for (int variable = 0; variable < network.namedCount(); variable++) {
      Declaration declaration = network.declarationOf(variable);
      if (declaration.lists() == null) {
        possible.put(
            network.nameOf(variable),
            supported.get(variable).stream().<Object>map(declaration.type()::given).toList());
      }
    }
    return Collections.unmodifiableMap(possible);
  }

  private List<Set<Integer>> supportedValues() {
    List<Set<Integer>> seen =
        Stream.<Set<Integer>>generate(TreeSet::new).limit(network.visibleCount()).toList();
    for (int variable = 0; variable < seen.size(); variable++) {
      while (seen.get(variable).size() < network.domains().get(variable).size()) {
        Domain known =
            Domain.union(
                seen.get(variable).stream()
                    .flatMapToLong(value -> LongStream.of(value, value))
                    .toArray());
        int[] solution =
            solve(
                with(
                    stated,
                    List.of(new Stated(new Term.Variable(variable).in(known.complement()), ""))));
        if (solution == null && known.isEmpty()) {
          return seen;
        }
        if (solution == null) {
          break;
        }
        IntStream.range(0, solution.length).forEach(i -> seen.get(i).add(solution[i]));
      }
    }
    return seen;
  }

  /** The same for values by the names of the declarations. */
  public List<String> brokenBy(Map<String, ?> assignment) {
    NamedValues named = new NamedValues(network, NamedValues.Use.CHECK);
    for (Declaration declaration : network.declarations()) {
      if (!assignment.containsKey(declaration.name())) {
        throw new ModelFault("the assignment has no value for " + declaration.name());
      }
      named.add(declaration.name(), NamedValues.copyOf(assignment.get(declaration.name())));
    }
    return brokenBy(named.whole());
  }

  /**
   * The places of the domains and constraints that an assignment of the visible variables breaks.
   */
  public List<String> brokenBy(long[] values) {
    Set<String> broken = new LinkedHashSet<>();
    IntStream.range(0, values.length)
        .filter(i -> !network.domains().get(i).contains(values[i]))
        .forEach(i -> broken.add("the domain of " + network.nameOf(i)));
    List<Stated> withHidden = new ArrayList<>();
    IntToLongFunction known = network.definitions().extend(variable -> values[variable]);
    IntPredicate isKnown =
        variable -> variable < values.length || network.definitions().has(variable);
    for (Stated constraint : stated) {
      Term rest = substituted(constraint.term, isKnown, known);
      if (!rest.isConstant()) {
        withHidden.add(new Stated(rest, constraint.place));
      } else if (!rest.equals(Term.truth(true))) {
        broken.add(constraint.place);
      }
    }
    while (!withHidden.isEmpty() && solve(withHidden) == null) {
      List<Stated> conflict = conflict(List.of(), withHidden, false);
      conflict.forEach(constraint -> broken.add(constraint.place));
      withHidden.removeAll(conflict);
    }
    return List.copyOf(broken);
  }

  /** QuickXplain (Junker, 2004): the least of the candidates that makes the background fail. */
  private List<Stated> conflict(
      List<Stated> background, List<Stated> candidates, boolean hasGrown) {
    if (hasGrown && solve(background) == null) {
      return List.of();
    }
    if (candidates.size() == 1) {
      return candidates;
    }
    List<Stated> first = candidates.subList(0, candidates.size() / 2);
    List<Stated> ofSecond =
        conflict(
            with(background, first), candidates.subList(first.size(), candidates.size()), true);
    return with(conflict(with(background, ofSecond), first, !ofSecond.isEmpty()), ofSecond);
  }

  private int @Nullable [] solve(List<Stated> constraints) {
    try (Search search =
        new Search(
            network,
            with(definitions, constraints).stream().map(Stated::term).toList(),
            settings,
            Goal.solutions(1))) {
      int[] solution = search.next();
      nearMiss = constraints.equals(stated) ? search.nearMiss() : nearMiss;
      network.deadline().check();
      return solution;
    }
  }

  /** A constraint of a flat file has no line, and is named by its variables. */
  private String place(Definition model, Term term) {
    String place = network.place();
    if (!place.equals("0")) {
      return model.source() + ":" + place;
    }
    return IntStream.of(BuiltModel.scopeOf(term))
        .filter(variable -> variable < network.visibleCount())
        .mapToObj(network::nameOf)
        .collect(joining(", ", "the constraint on ", ""));
  }

  private static Term substituted(Term term, IntPredicate isKnown, IntToLongFunction values) {
    return (term instanceof Term.Variable variable && isKnown.test(variable.index()))
        ? Term.constant(values.applyAsLong(variable.index()))
        : term.map(operand -> substituted(operand, isKnown, values));
  }

  private static List<Stated> with(List<Stated> first, List<Stated> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
