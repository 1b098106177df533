package dev.csp.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.csp.ModelException;
import dev.csp.Result;
import dev.csp.Score;
import dev.csp.Solver;
import dev.csp.SolverBuilder;
import dev.csp.Status;
import dev.csp.options.Engine;
import dev.csp.testing.Classes;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an application does with a class whose variables are in its objects, or are lists. */
@Timeout(120)
class EntitiesTest {
  private static final String TALKS =
      """
      static class Talk {
        final String title;
        @Var @Domain(of = "rooms", orNull = true) String room;
        Talk(String title) { this.title = title; }
        @Override public String toString() { return title; }
      }
      static final List<Talk> GIVEN = List.of(new Talk("a"), new Talk("bb"), new Talk("ccc"));
      @Param List<String> rooms = List.of("hall", "attic");
      @Param List<Talk> talks = GIVEN;
      @Constraint boolean apart() {
        for (int i = 0; i < talks.size(); i++)
          for (int j = i + 1; j < talks.size(); j++)
            if (talks.get(i).room != null && talks.get(i).room.equals(talks.get(j).room)) return false;
        return true;
      }
      @Minimize int dropped() { int sum = 0; for (Talk t : talks) sum += t.room == null ? t.title.length() : 0; return sum; }
      @Maximize(level = 1, weight = 2) int inHall() { int sum = 0; for (Talk t : talks) sum += "hall".equals(t.room) ? t.title.length() : 0; return sum; }
      @Override public String toString() { return roomsOf(talks) + " from " + roomsOf(GIVEN); }
      static String roomsOf(List<Talk> all) { return all.stream().map(t -> t.room).toList().toString(); }
      """;

  /** Stops on a line, so that the best route to the farthest is known. */
  private static final String VANS =
      """
      @Param int count = 4;
      List<Integer> stops() { return IntStream.rangeClosed(1, count).boxed().toList(); }
      @Var(size = "2") @Domain(of = "stops()") List<List<Integer>> routes;
      @Constraint boolean shared() { return routes.stream().allMatch(route -> 2 * route.size() <= count); }
      @Minimize int distance() {
        int sum = 0;
        for (List<Integer> route : routes) {
          int at = 0;
          for (int stop : route) { sum += Math.abs(stop - at); at = stop; }
        }
        return sum;
      }
      @Override public String toString() { return routes.toString(); }
      """;

  private static String modelOf(Object solution) throws ReflectiveOperationException {
    Method toModel = solution.getClass().getMethod("toModel");
    toModel.setAccessible(true);
    return toModel.invoke(solution).toString();
  }

  private static <S> Solver<S> with(SolverBuilder<?, S> builder, String name, Object value)
      throws ReflectiveOperationException {
    for (Method method : builder.getClass().getMethods()) {
      if (method.getName().equals(name)) {
        method.setAccessible(true);
        method.invoke(builder, value);
      }
    }
    return builder.threads(1).build();
  }

  @Test
  void modelHasCopiesAndTheCallersObjectsAreUnchanged() throws Exception {
    Result<?> result = Classes.probe(TALKS).build().run();

    assertThat(result.objectives()).containsExactly(1L, -6L);
    assertThat(modelOf(result.solutions().get(0)))
        .isEqualTo("[null, attic, hall] from [null, null, null]");
  }

  @Test
  void scoreOfAPlanForOtherRulesNamesWhatItBreaks() throws Exception {
    scoresAcrossData(
        Classes.probe(
            TALKS.replace("boolean apart() {", "boolean apart() { if (!isStrict) return true;")
                + "@Param boolean isStrict = false;"));
  }

  private static <S> void scoresAcrossData(SolverBuilder<?, S> builder) throws Exception {
    S crowded = builder.build().solve().orElseThrow();

    Score score = with(builder, "isStrict", true).score(crowded);

    assertThat(score.isValid()).isFalse();
    assertThat(score.values()).isEqualTo(Map.of("dropped", 0L, "inHall", 6L));
    assertThat(score.constraints()).isEqualTo(Map.of("apart", false));
    assertThat(score.broken()).hasSize(3).last().asString().endsWith("apart(), i = 1, j = 2");
  }

  @Test
  void variableOfAnEntityIsFixedToAnObjectOrToNull() throws Exception {
    Solver<?> solver = Classes.probe(TALKS).build();

    assertThat(modelOf(solver.fix("talks[2].room", null).solve().orElseThrow()))
        .startsWith("[attic, hall, null]");
    assertThat(modelOf(solver.fix("talks[0].room", "hall").solve().orElseThrow()))
        .startsWith("[hall, null, attic]");
    assertThatThrownBy(solver.fix("talks[0].room", "hal")::solve)
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("hal");
  }

  @Test
  void planKeepsItsObjectsWhenTheDataAreReordered() throws Exception {
    startsAcrossData(Classes.probe(TALKS.replaceAll("@M..imize(\\(.*?\\))?", "")));
  }

  private static <S> void startsAcrossData(SolverBuilder<?, S> builder) throws Exception {
    S last =
        builder
            .build()
            .fix("talks.room", Arrays.asList("attic", "hall", null))
            .solve()
            .orElseThrow();

    Solver<S> solver = with(builder, "rooms", List.of("cellar", "attic", "hall"));

    assertThat(modelOf(solver.from(last).solve().orElseThrow())).startsWith("[attic, hall, null]");
  }

  @Test
  void listIsFixedWholeOrUpToANull() throws Exception {
    Solver<?> solver = Classes.probe(VANS).build();

    assertThat(modelOf(solver.fix("routes[0]", List.of(4, 1)).solve().orElseThrow()))
        .isEqualTo("[[4, 1], [2, 3]]");
    assertThat(solver.fix("routes[0]", Arrays.asList(3, null)).count()).isEqualTo(6);
  }

  @Test
  void longListsGetTheirBestOrderWithoutBeingLifted() throws Exception {
    List<Long> seen = new ArrayList<>();

    Result<?> result =
        with(Classes.probe(VANS), "count", 60)
            .patience(Duration.ofSeconds(1))
            .run(progress -> progress.objective().ifPresent(seen::add));

    assertThat(result.objectives()).containsExactly(30L + 60);
    assertThat(result.status()).isEqualTo(Status.SATISFIABLE);
    assertThat(seen).endsWith(90L);
  }

  /** Thirty pigeons in 29 holes, in a form that hides the counting argument. */
  @Test
  void stoppedSearchOffersTheNearestPlan() {
    Result<?> result =
        Classes.probe(
                """
                @Var(size = "30") @Domain("0..57") int[] at;
                @Constraint boolean apart() {
                  for (int i = 0; i < 30; i++)
                    for (int j = i + 1; j < 30; j++) if (Math.abs(at[i] - at[j]) < 2) return false;
                  return true;
                }
                """)
            .engine(Engine.LOCAL)
            .solutions(1)
            .threads(1)
            .build()
            .run();

    assertThat(result.status()).isEqualTo(Status.UNKNOWN);
    assertThat(result.solutions()).isEmpty();
    assertThat(result.nearest().orElseThrow().broken())
        .singleElement()
        .asString()
        .containsPattern("apart\\(\\), i = \\d+, j = \\d+");
  }

  @Test
  void conflictNamesMethodsAndLoopValues() {
    assertThat(Classes.probe(TALKS.replace(", orNull = true", "")).build().explain())
        .hasSize(3)
        .allMatch(place -> place.matches(".*apart\\(\\), i = \\d, j = \\d"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          @Var @Domain(of = "room") String a;                  | did you mean
          @Var @Domain(of = "size") String a;                  | must be a collection or an array
          @Var @Domain(of = "rooms") Thread a;                 | has elements of the type
          @Var @Domain(of = "rooms", min = 1, max = 2) int a;  | only without other values
          @Var @Domain(orNull = true) String a;                | needs the objects too
          @Var String a;                                       | must be an int
          @Var boolean a; @Minimize(weight = -1) int m() { return 0; } | must not be negative
          static class E { @Var final boolean b = true; } @Param List<E> all; | must not be static or final
          class E { @Var boolean b; } @Param List<E> all;      | a nested entity must be static
          """)
  void mistakeIsAnErrorAtCompileTime(String members, String message) {
    assertThat(
            Classes.compile(
                    "class Probe { @Param int size; @Param List<String> rooms; " + members + "}")
                .errors())
        .anyMatch(error -> error.getMessage(null).contains(message));
  }
}
