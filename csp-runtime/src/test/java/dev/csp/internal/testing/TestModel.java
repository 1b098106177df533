package dev.csp.internal.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.events.SearchEvent;
import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.constraints.Catalogue;
import dev.csp.internal.fd.plan.Plan;
import dev.csp.internal.fd.plan.Planner;
import dev.csp.internal.flat.Contradiction;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.Flattener;
import dev.csp.internal.flat.Flattening;
import dev.csp.internal.lcg.Formula;
import dev.csp.internal.lcg.encoding.Encoder;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Dimensions;
import dev.csp.internal.model.Evaluation;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import dev.csp.internal.model.ValueType;
import dev.csp.internal.optimise.LinearRelaxation;
import dev.csp.internal.presolve.Rule;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Incumbent;
import dev.csp.internal.run.Run;
import dev.csp.internal.run.Settings;
import dev.csp.internal.run.Techniques;
import dev.csp.internal.solve.Search;
import dev.csp.options.ArcAlgorithm;
import dev.csp.options.Branching;
import dev.csp.options.Engine;
import dev.csp.options.Preprocess;
import dev.csp.options.Propagation;
import dev.csp.options.ValueOrder;
import dev.csp.options.VariableOrder;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A model that a test builds from terms, with the means to run each stage on it. */
public final class TestModel implements Definition {
  private final List<Domain> domains = new ArrayList<>();
  private final List<Term> constraints = new ArrayList<>();
  private final List<Predicate<int[]>> meanings = new ArrayList<>();
  private Term cost;

  public static Term number(long value) {
    return Term.constant(value);
  }

  public static Terms list(List<Term> terms) {
    return Terms.of(terms.toArray(Term[]::new));
  }

  public static Terms numbers(long... values) {
    return list(LongStream.of(values).mapToObj(Term::constant).toList());
  }

  public static Term either(Term... alternatives) {
    return Terms.of(alternatives).any();
  }

  public static Term weighted(int[] weights, List<Term> terms) {
    return list(IntStream.range(0, weights.length)
            .mapToObj(i -> number(weights[i]).times(terms.get(i)))
            .toList())
        .sum();
  }

  public static int indexOf(Term variable) {
    return ((Term.Variable) variable).index();
  }

  /** A set of one to {@code most} values from a range. */
  public static Domain someOf(Random random, int most, int low, int high) {
    return Domain.of(random.longs(random.nextInt(1, most + 1), low, high + 1).toArray());
  }

  /** The variables are named a, b, c and so on. */
  public Term variable(Domain domain) {
    domains.add(domain);
    return new Term.Variable(domains.size() - 1);
  }

  public Term variable(long low, long high) {
    return variable(Domain.range(low, high));
  }

  public List<Term> variables(int count, long low, long high) {
    return Stream.generate(() -> variable(low, high)).limit(count).toList();
  }

  /** Each constraint is on a line of its own. Its meaning is its value in exact arithmetic. */
  public TestModel require(Term... terms) {
    for (Term term : terms) {
      require(term, values -> Evaluation.exact(term, variable -> values[variable]).signum() != 0);
    }
    return this;
  }

  public TestModel require(Term term, Predicate<int[]> meaning) {
    constraints.add(term);
    meanings.add(meaning);
    return this;
  }

  /** Requires a term for each pair of places below a count, the smaller first. */
  public TestModel forPairs(int count, BiFunction<Integer, Integer, Term> term) {
    for (int i = 0; i < count; i++) {
      for (int j = i + 1; j < count; j++) {
        require(term.apply(i, j));
      }
    }
    return this;
  }

  public TestModel minimise(Term term) {
    cost = term;
    return this;
  }

  public boolean isOptimisation() {
    return cost != null;
  }

  public static TestModel queens(int n) {
    TestModel model = new TestModel();
    List<Term> rows = model.variables(n, 1, n);
    return model
        .require(list(rows).allDifferent())
        .forPairs(
            n,
            (i, j) ->
                Term.apply(Operator.ABS, rows.get(i).minus(rows.get(j))).notEqualTo(number(j - i)));
  }

  /** Every assignment that the meanings allow. */
  public List<List<Integer>> enumerate() {
    List<List<Integer>> solutions = new ArrayList<>();
    enumerate(new int[domains.size()], 0, solutions);
    return solutions;
  }

  private void enumerate(int[] values, int next, List<List<Integer>> solutions) {
    if (next < values.length) {
      for (long value : domains.get(next).toArray()) {
        values[next] = (int) value;
        enumerate(values, next + 1, solutions);
      }
    } else if (allows(values)) {
      solutions.add(IntStream.of(values).boxed().toList());
    }
  }

  /** Simplified, and not yet presolved. */
  public Flattener flattened() {
    FlatModel empty = new FlatModel(domains, domains.size(), List.of());
    return Flattening.simplified(empty, constraints, cost, Deadline.endless());
  }

  public FlatModel after(Rule rule) {
    Flattener flattener = flattened();
    rule.apply(flattener);
    return flattener.model();
  }

  public FlatModel presolved() {
    return Catalogue.presolve(flattened());
  }

  /** The solutions of a flat form of this model: its domains, constraints and implied ones. */
  public static List<List<Integer>> enumerate(FlatModel flat) {
    TestModel expanded = new TestModel();
    flat.declaredDomains().forEach(expanded::variable);
    Stream.concat(flat.constraints().stream(), flat.implied().stream())
        .forEach(condition -> expanded.require(flat.expand(condition)));
    for (int variable = flat.declaredCount(); variable < flat.variableCount(); variable++) {
      expanded.require(flat.expand(flat.definition(variable)).in(flat.domain(variable)));
    }
    return expanded.enumerate();
  }

  /** Null if planning shows that there is no solution. */
  public Plan plan() {
    try {
      return new Planner(presolved(), Catalogue::fdFormOf, run(Engine.AUTO, Goal.ALL)).plan(null);
    } catch (Contradiction contradiction) {
      return null;
    }
  }

  /** The domains after the first propagation; null if that fails. */
  public List<Domain> propagated() {
    Plan plan = plan();
    return plan == null
        ? null
        : IntStream.range(0, domains.size()).mapToObj(plan.newStore()::domain).toList();
  }

  /** A new formula; null if encoding shows that there is no solution. */
  public Formula formula() {
    try {
      FlatModel flat = presolved();
      return Encoder.encode(
          flat,
          Catalogue::lcgFormOf,
          encoder -> LinearRelaxation.addTo(encoder, flat, Deadline.endless()),
          Deadline.endless());
    } catch (Contradiction contradiction) {
      return null;
    }
  }

  public boolean allows(int[] values) {
    return meanings.stream().allMatch(meaning -> meaning.test(values));
  }

  public Run run(Engine engine, Goal goal) {
    return run(settings(engine), goal);
  }

  public Run run(Settings settings, Goal goal) {
    Incumbent best =
        new Incumbent(values -> cost == null ? 0 : Evaluation.value(cost, v -> values[v]));
    return new Run(goal, settings, Deadline.endless(), null, best, false);
  }

  public static Settings settings(Engine engine) {
    return settings(Techniques.AUTO.with(engine));
  }

  public static Settings settings(Techniques techniques) {
    return new Settings(1, null, 0, techniques, null);
  }

  /** The propagating engine with some options, each a constant of its enum. */
  public static Techniques techniques(Object... options) {
    List<Object> given = List.of(options);
    return new Techniques(
        Engine.PROPAGATE,
        option(given, Preprocess.AUTO),
        option(given, Propagation.AUTO),
        option(given, ArcAlgorithm.AUTO),
        option(given, VariableOrder.AUTO),
        option(given, ValueOrder.AUTO),
        option(given, Branching.AUTO),
        given.contains("share-tree"),
        given.contains("decompose"));
  }

  private static <E extends Enum<E>> E option(List<Object> given, E otherwise) {
    Class<E> type = otherwise.getDeclaringClass();
    return given.stream().filter(type::isInstance).map(type::cast).findFirst().orElse(otherwise);
  }

  /** Every solution as often as it is reported. */
  public List<List<Integer>> solutions(Settings settings, Goal goal) {
    try (Search search = new Search(this, Parameters.NONE, settings, goal)) {
      List<List<Integer>> found =
          Stream.generate(search::next)
              .takeWhile(Objects::nonNull)
              .map(values -> IntStream.of(values).boxed().toList())
              .toList();
      assertThat(search.stopReason()).isNull();
      return found;
    }
  }

  public List<Integer> best(Settings settings) {
    List<List<Integer>> found = solutions(settings, Goal.BEST);
    return found.get(found.size() - 1);
  }

  /** A search that has come to its end. */
  public Search finished(Settings settings, Goal goal) {
    try (Search search = new Search(this, Parameters.NONE, settings, goal)) {
      search.finish();
      assertThat(search.stopReason()).isNull();
      return search;
    }
  }

  public BigInteger count(Settings settings) {
    return finished(settings, Goal.COUNT).count();
  }

  public List<SearchEvent> trace(Techniques techniques, Goal goal) {
    List<SearchEvent> events = new ArrayList<>();
    finished(new Settings(1, null, 0, techniques, events::add), goal);
    return events;
  }

  @Override
  public String source() {
    return "test";
  }

  @Override
  public String fingerprint() {
    return toString();
  }

  @Override
  public long solutionsWanted() {
    return cost == null ? ALL_SOLUTIONS : BEST_SOLUTION;
  }

  @Override
  public void readData(Network network) {}

  @Override
  public void define(Network network, Terms block) {
    for (int i = 0; i < domains.size(); i++) {
      String name = i < 26 ? Character.toString('a' + i) : "v" + i;
      network.variables(Dimensions.of(name), ValueType.INTEGER, domains.get(i));
    }
    for (int i = 0; i < constraints.size(); i++) {
      network.at(i + 1, 1);
      block.add(constraints.get(i));
    }
    if (cost != null) {
      network.optimise(cost, false);
    }
  }

  @Override
  public String toString() {
    return domains + " " + constraints;
  }
}
