package dev.csp.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.events.SearchEvent;
import dev.csp.internal.base.Deadline;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.SearchCounts;
import dev.csp.internal.run.Settings;
import dev.csp.internal.solve.Search;
import dev.csp.processor.internal.CheckedModel;
import dev.csp.processor.internal.interpret.Interpreter;
import dev.csp.processor.internal.source.Source;
import dev.csp.testing.Models;
import dev.csp.tools.internal.convert.Sample;
import dev.csp.tools.internal.options.SolveOptions;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AlgorithmsTest {
  private static final List<String> ARCS = List.of("ac3", "ac4", "ac6", "ac2001", "bitwise");

  private static SearchCounts effort(Definition model, Settings settings, Goal goal) {
    try (Search search = new Search(model, Parameters.NONE, settings, goal)) {
      search.finish();
      return search.tally();
    }
  }

  private static List<SearchEvent> trace(Definition model, String... options) {
    List<SearchEvent> events = new ArrayList<>();
    effort(model, SolveOptions.parse(List.of(options)).settings(null, events::add), Goal.ALL);
    return events;
  }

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

  @Property(tries = 150, seed = "9", shrinking = ShrinkingMode.OFF)
  void allArcAlgorithmsLeaveTheSameDomainsAndVisitTheSameNodes(@ForAll long seed) {
    Source instance =
        new Source("test", Sample.RANDOM_BINARY.text(List.of("6", "4", "11", "0.35"), seed));
    Definition model =
        new Interpreter(CheckedModel.of(instance, Map.of(), Deadline.endless()).model());

    assertThat(
            ARCS.stream()
                .map(arc -> nodes(trace(model, "--variable-order=input", "--arc=" + arc)))
                .distinct())
        .hasSize(1);
    assertThat(
            effort(
                    model,
                    Models.settings("--threads=1", "--variable-order=input", "--arc=ac2001"),
                    Goal.ALL)
                .checks())
        .isPositive()
        .isLessThanOrEqualTo(
            effort(
                    model,
                    Models.settings("--threads=1", "--variable-order=input", "--arc=ac3"),
                    Goal.ALL)
                .checks());
  }

  @ParameterizedTest
  @ValueSource(strings = {"--threads=2", "--propagation=forward --branching=d-way"})
  void queensHaveTheirKnownCounts(String options) {
    assertThat(
            IntStream.rangeClosed(1, 12)
                .map(
                    n ->
                        Models.count(
                                Models.interpreted(Models.queens(n)),
                                Models.settings(options.split(" ", 0)))
                            .intValue()))
        .containsExactly(1, 0, 0, 2, 10, 4, 40, 92, 352, 724, 2680, 14200);
  }

  @Test
  void strongerPropagationVisitsFewerNodes() {
    Definition queens = Models.interpreted(Models.queens(8));

    assertThat(
            Stream.of("arc", "forward", "none")
                .map(
                    level ->
                        effort(
                                queens,
                                Models.settings(
                                    "--threads=1",
                                    "--variable-order=input",
                                    "--propagation=" + level),
                                Goal.ALL)
                            .nodes())
                .toList())
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void traceNamesDecisionsRemovalsAndTheirCauses() {
    Definition model =
        Models.interpreted(
            "type c = {red, blue};\n"
                + Models.main("a[1..3] : c;", "forall (i in [1..2], j in [i+1..3]: a[i] != a[j])"));

    assertThat(
            trace(model, "--propagation=forward", "--variable-order=input").stream()
                .map(SearchEvent::toString))
        .startsWith("decide a[1] = red", "remove red from a[2] by test.csp:5, i = 1, j = 2")
        .contains("backtrack from a[1] = red", "decide a[1] != red")
        .anyMatch(line -> line.matches("(wipe out a\\[.]|fail) by test.csp:5, .*"));
  }

  @ParameterizedTest
  @CsvSource({
    "--variable-order=degree, b = 1",
    "--variable-order=most-connected, c = 1",
    "--variable-order=min-domain, a = 1",
    "--variable-order=min-domain+degree, b = 1",
    "--variable-order=min-domain+most-connected, d = 1",
    "--variable-order=input --value-order=max, a = 3",
    "--variable-order=input --value-order=split, a <= 2",
    "--variable-order=input --value-order=least-constraining, a = 3"
  })
  void orderPicksItsFirstDecision(String options, String decision) {
    Definition model =
        Models.interpreted(
            Models.main(
                "a, b, d : {1..3}; c : {1..4}; f : {0..0};",
                "b <= a; b + c > 0; b + d > 0; c + f > 0; c > f; d > f"));

    assertThat(trace(model, options.split(" ", 0)).get(0)).hasToString("decide " + decision);
  }

  @Test
  void colouringsOfALongPathAreCountedAtOnce() {
    Definition path =
        Models.interpreted(
            Models.main("x[1..1000] : {1..3};", "forall (i in [2..1000]: x[i] != x[i-1])"));

    assertThat(Models.count(path, Models.settings()))
        .isEqualTo(BigInteger.valueOf(3).shiftLeft(999));
  }

  @Test
  void decomposingFindsAnImpossiblePartBehindAnEasyOne() {
    Definition model =
        Models.interpreted(
            Models.main(
                "b[1..60] : boolean; p[1..4] : {1..3};",
                "forall (i in [1..4], j in [i+1..4]: p[i] * p[i] != p[j] * p[j])"));

    assertThat(
            Models.solutions(
                model, Models.settings("--decompose", "--variable-order=input"), Goal.ALL))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(longs = {40, 100_000})
  void sharedTreeIsExactWhetherOrNotItFillsUp(long capacity) {
    Settings sharing =
        new Settings(4, null, 0, Models.settings("--share-tree").techniques(), null, 600, capacity);

    assertThat(Models.solutions(Models.interpreted(Models.queens(9)), sharing, Goal.ALL))
        .hasSize(352)
        .doesNotHaveDuplicates();
  }

  @Test
  void restartsStillProveThatThereIsNoSolution() {
    Definition pigeons =
        Models.interpreted(
            Models.main(
                "p[1..8] : {1..7};",
                "forall (i in [1..8], j in [i+1..8]: p[i] * p[i] != p[j] * p[j])"));

    assertThat(
            Models.solutions(
                pigeons,
                Models.settings("--variable-order=random", "--threads=3"),
                Goal.solutions(1)))
        .isEmpty();
  }
}
