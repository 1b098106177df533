package dev.csp.internal.presolve;

import static dev.csp.internal.testing.TestModel.number;
import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Element;
import dev.csp.internal.model.Evaluation;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Term;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Settings;
import dev.csp.internal.run.Techniques;
import dev.csp.internal.testing.TestModel;
import dev.csp.options.Engine;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

class SubstitutionTest {
  private static final Domain DIGIT = Domain.range(0, 9);
  private static final Domain WIDE = Domain.range(0, 500);

  private final Term a = new Term.Variable(0);
  private final Term b = new Term.Variable(1);
  private final Term x = new Term.Variable(2);
  private final Term y = new Term.Variable(3);
  private final Term ab = a.times(number(10)).plus(b);

  @Test
  void variablesAreComputedAfterThoseThatTheyRead() {
    Substitution found = of(4, List.of(x.equalTo(y.times(number(5))), ab.minus(y).equalTo(a)));

    assertThat(found.result().domains()).extracting(Domain::size).containsExactly(10L, 10L, 1L, 1L);
    assertThat(found.complete(new int[] {4, 2, 0, 0})).containsExactly(4, 2, 190, 38);
  }

  @Test
  void hiddenVariablesGetNoPlaceInASolution() {
    Substitution found = of(3, List.of(y.equalTo(ab), x.equalTo(y.plus(y))));

    assertThat(found.complete(new int[] {4, 2, 0})).containsExactly(4, 2, 84);
  }

  @Test
  void variableThatDependsOnAFreeHiddenOneStays() {
    Term differ = Aggregation.ALL_DIFFERENT.of(List.of(a, x));

    assertThat(of(3, List.of(x.equalTo(ab.plus(y)), y.atMost(a))).changesNothing()).isTrue();
    assertThat(of(3, List.of(x.equalTo(b.plus(y)), differ)).changesNothing()).isTrue();
  }

  @Test
  void memberOfAnAllDifferentGoesEvenIfAWideVariableStays() {
    Substitution found =
        of(4, List.of(x.equalTo(b.plus(y)), Aggregation.ALL_DIFFERENT.of(List.of(a, x))));

    assertThat(found.complete(new int[] {4, 2, 0, 70})).containsExactly(4, 2, 72, 70);
  }

  @Test
  void variablesThatDefineEachOtherStay() {
    assertThat(of(4, List.of(x.equalTo(y.times(a)), y.equalTo(x.times(b)))).changesNothing())
        .isTrue();
  }

  @Test
  void termThatWouldOverflowIsNotWrittenOut() {
    Term huge = a.times(number(1L << 40));

    assertThat(of(4, List.of(x.equalTo(huge), y.equalTo(x.times(x)))).changesNothing()).isTrue();
  }

  @Test
  void chainThatWouldDoubleAtEachStepIsNotWrittenOut() {
    List<Domain> domains = new ArrayList<>(List.of(DIGIT));
    List<Term> constraints = new ArrayList<>();
    for (int next = 1; next < 100; next++) {
      Term last = new Term.Variable(next - 1);
      domains.add(WIDE);
      constraints.add(
          new Term.Variable(next)
              .equalTo(Term.apply(Operator.MODULO, last.times(last), number(499))));
    }

    assertThat(of(new Statement(domains, 100, constraints, null)).changesNothing()).isTrue();
  }

  @Property(tries = 300, seed = "1")
  void solutionsCountsAndOptimaStayExact(@ForAll long seed) {
    Drawn drawn = new Drawn(new Random(seed));
    TestModel model = drawn.model;
    List<List<Integer>> all = model.enumerate();
    // So short a warm-up brings in the kernels.
    Settings hasty =
        new Settings(1, null, seed, Techniques.AUTO, null, Settings.MAX_COPIED_CELLS, 20);
    boolean isWrittenOut =
        !of(new Statement(drawn.domains, drawn.domains.size(), drawn.constraints, null))
            .changesNothing();
    Statistics.collect(isWrittenOut && all.size() > 1);
    Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share > 25));

    for (Settings settings : List.of(TestModel.settings(Engine.AUTO), hasty)) {
      assertThat(model.solutions(settings, Goal.ALL))
          .as("%s", model)
          .containsExactlyInAnyOrderElementsOf(all);
      assertThat(model.count(settings)).as("%s", model).isEqualTo(all.size());
      if (!all.isEmpty()) {
        Term cost = drawn.anyTerm();
        List<Integer> best = model.minimise(cost).best(settings);
        assertThat(all).as("%s", model).contains(best);
        assertThat(all).allMatch(other -> valueOf(cost, other) >= valueOf(cost, best));
      }
    }
  }

  private static Substitution of(int visibleCount, List<Term> constraints) {
    return of(new Statement(List.of(DIGIT, DIGIT, WIDE, WIDE), visibleCount, constraints, null));
  }

  private static Substitution of(Statement stated) {
    return Substitution.of(stated, new BitSet(), Deadline.endless());
  }

  private static long valueOf(Term term, List<Integer> values) {
    return Evaluation.exact(term, values::get).longValueExact();
  }

  /** Three small variables, and two that name terms and have values of some sample solutions. */
  private static final class Drawn {
    final TestModel model = new TestModel();
    final List<Domain> domains = new ArrayList<>();
    final List<Term> constraints = new ArrayList<>();
    private final List<Term> variables = new ArrayList<>();
    private final Random random;

    Drawn(Random random) {
      this.random = random;
      List<List<Integer>> samples =
          Stream.<List<Integer>>generate(
                  () -> new ArrayList<>(random.ints(3, -1, 3).boxed().toList()))
              .limit(8)
              .toList();
      for (int i = 0; i < 3; i++) {
        declare(Domain.range(-1, 2));
      }
      for (int i = 0; i < 2; i++) {
        name(anyTerm(), samples);
      }
      for (int i = random.nextInt(3); i > 0; i--) {
        Term term = random.nextBoolean() ? anyTerm() : anyVariable();
        Term sampled = number(valueOf(term, samples.get(0)));
        constraints.add(
            switch (random.nextInt(4)) {
              case 0 -> term.atMost(sampled);
              case 1 -> TestModel.either(term.equalTo(sampled), anyVariable().atLeast(term));
              case 2 -> term.equalTo(sampled);
              default -> Aggregation.ALL_DIFFERENT.of(List.of(term, anyVariable(), anyVariable()));
            });
      }
      if (random.nextInt(3) == 0) {
        constraints.add(Aggregation.ALL_DIFFERENT.of(variables.subList(2, 5)));
      }
      Collections.shuffle(constraints, random);
      constraints.forEach(model::require);
    }

    private void name(Term term, List<List<Integer>> samples) {
      List<Domain> values = new ArrayList<>();
      for (List<Integer> sample : samples) {
        long value = valueOf(term, sample);
        sample.add((int) value);
        values.add(Domain.range(value, value + random.nextInt(2)));
      }
      Term name = declare(Domain.unionOf(values));
      constraints.add(
          switch (random.nextInt(3)) {
            case 0 -> name.equalTo(term);
            case 1 -> term.equalTo(name);
            default -> term.minus(name).plus(number(3)).equalTo(number(3));
          });
    }

    private Term declare(Domain domain) {
      Term variable = model.variable(domain);
      domains.add(domain);
      variables.add(variable);
      return variable;
    }

    private Term anyVariable() {
      return variables.get(random.nextInt(variables.size()));
    }

    Term anyTerm() {
      Term sum = anyVariable().times(number(random.nextInt(-40, 41))).plus(anyVariable());
      return switch (random.nextInt(8)) {
        case 0 -> sum.times(variables.get(random.nextInt(3)));
        case 1 -> Term.apply(Operator.DIVIDE, sum.times(number(3)), anyVariable());
        case 2 -> Aggregation.MAX.of(List.of(sum, anyVariable()));
        case 3 -> Element.of(anyVariable(), 0, List.of(sum, anyVariable(), number(90)));
        case 4 -> anyVariable().lessThan(sum);
        case 5 -> Term.apply(Operator.ABS, anyVariable().minus(anyVariable()));
        default -> sum.minus(anyVariable().times(number(30)));
      };
    }
  }
}
