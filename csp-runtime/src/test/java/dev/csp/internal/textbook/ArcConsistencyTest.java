package dev.csp.internal.textbook;

import static dev.csp.internal.testing.TestModel.settings;
import static dev.csp.internal.testing.TestModel.techniques;
import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.events.SearchEvent;
import dev.csp.internal.model.Element;
import dev.csp.internal.model.Table;
import dev.csp.internal.model.Term;
import dev.csp.internal.run.Goal;
import dev.csp.internal.testing.TestModel;
import dev.csp.options.ArcAlgorithm;
import dev.csp.options.Propagation;
import dev.csp.options.VariableOrder;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArcConsistencyTest {
  /** Each decision, and the values that a node which survives has lost, in whatever order. */
  private static List<Object> nodes(List<SearchEvent> events) {
    List<Object> nodes = new ArrayList<>();
    Set<String> removed = new TreeSet<>();
    for (SearchEvent event : events) {
      if (event.kind() == SearchEvent.Kind.REMOVAL) {
        for (String range : event.detail().split(", ", 0)) {
          String[] ends = range.split("\\.\\.", 0);
          IntStream.rangeClosed(Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]))
              .forEach(value -> removed.add(event.variable() + "=" + value));
        }
      } else {
        nodes.add(event.kind() == SearchEvent.Kind.WIPE_OUT ? "failed" : removed + " " + event);
        removed.clear();
      }
    }
    return nodes;
  }

  @Property(tries = 100, seed = "9")
  void allAlgorithmsLeaveTheSameDomainsAndVisitTheSameNodes(@ForAll long seed) {
    Random random = new Random(seed);
    TestModel model = new TestModel();
    List<Term> x = model.variables(6, 0, 3);
    model.forPairs(
        6,
        (i, j) -> {
          int[] cells =
              IntStream.range(0, 16)
                  .filter(pair -> random.nextInt(4) > 0)
                  .flatMap(pair -> IntStream.of(pair / 4, pair % 4))
                  .toArray();
          return Term.apply(new Table(2, cells.length / 2, cells, 0), x.get(i), x.get(j));
        });
    ToLongFunction<ArcAlgorithm> checks =
        arc ->
            model
                .finished(settings(techniques(VariableOrder.INPUT, arc)), Goal.ALL)
                .counts()
                .checks();

    assertThat(
            EnumSet.complementOf(EnumSet.of(ArcAlgorithm.AUTO)).stream()
                .map(arc -> nodes(model.trace(techniques(VariableOrder.INPUT, arc), Goal.ALL)))
                .distinct())
        .hasSize(1);
    assertThat(checks.applyAsLong(ArcAlgorithm.AC2001))
        .isPositive()
        .isLessThanOrEqualTo(checks.applyAsLong(ArcAlgorithm.AC3));
  }

  @Test
  void strongerPropagationVisitsFewerNodes() {
    assertThat(
            Stream.of(Propagation.ARC, Propagation.FORWARD, Propagation.NONE)
                .map(
                    level ->
                        TestModel.queens(8)
                            .finished(settings(techniques(VariableOrder.INPUT, level)), Goal.ALL)
                            .counts()
                            .nodes())
                .toList())
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void traceNamesDecisionsRemovalsAndTheirCauses() {
    TestModel model = new TestModel();
    List<Term> x = model.variables(3, 1, 2);
    model.forPairs(3, (i, j) -> x.get(i).notEqualTo(x.get(j)));

    assertThat(model.trace(techniques(VariableOrder.INPUT, Propagation.FORWARD), Goal.ALL))
        .extracting(SearchEvent::toString)
        .startsWith("decide a = 1", "remove 1 from b by test:1")
        .contains("backtrack from a = 1", "decide a != 1")
        .anyMatch(line -> line.matches("(wipe out .|fail) by test:."));
  }

  /** Three variables make a table, and more an element, whose propagators are both made late. */
  @ParameterizedTest
  @ValueSource(ints = {2, 4})
  void traceNamesEachConstraintWithAVariableIndex(int length) {
    TestModel model = new TestModel();
    List<Term> list = model.variables(length, 1, 3);
    for (int wanted = 2; wanted <= 3; wanted++) {
      model.require(
          Element.of(model.variable(0, length - 1), 0, list).equalTo(Term.constant(wanted)));
    }

    assertThat(
            model.trace(techniques(VariableOrder.INPUT), Goal.ALL).stream()
                .map(SearchEvent::toString)
                .filter(line -> line.startsWith("remove"))
                .map(line -> line.replaceFirst(".* by ", "")))
        .containsOnly("test:1", "test:2");
  }
}
