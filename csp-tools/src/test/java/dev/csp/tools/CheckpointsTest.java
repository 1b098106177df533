package dev.csp.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.csp.SearchStoppedException;
import dev.csp.Solver;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.Settings;
import dev.csp.internal.run.Techniques;
import dev.csp.internal.solve.CheckpointFile;
import dev.csp.internal.solve.Journal;
import dev.csp.internal.solve.Search;
import dev.csp.options.Engine;
import dev.csp.testing.Family;
import dev.csp.testing.Interruptions;
import dev.csp.testing.Models;
import dev.csp.testing.RandomModel;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CheckpointsTest {
  private static final String TYPED =
      "type colour = {red, green, blue};\nparam N = 6;\n"
          + Models.main(
              "c[1..N] : colour; b : boolean;",
              "forall (i in [2..N]: c[i-1] != c[i]); b -> c[1] = red");

  @TempDir Path folder;

  private static CheckpointFile checkpoint(Path file, Definition model) {
    return new CheckpointFile(
        file, Duration.ZERO, model, Parameters.NONE, warning -> {}, Files::write);
  }

  @Property(tries = 200, seed = "30", shrinking = ShrinkingMode.OFF)
  void searchThatIsStoppedAgainAndAgainFindsEachSolutionOnce(
      @ForAll Family family, @ForAll long seed) throws IOException {
    Random random = new Random(seed);
    RandomModel model = family.draw(seed);
    Definition definition = Models.interpreted(model.text());
    Path file = Files.createTempFile("checkpoint", "");
    for (Goal goal : List.of(Goal.ALL, Goal.COUNT)) {
      Files.delete(file);
      List<List<Integer>> found = new ArrayList<>();
      for (int runs = 0; ; runs++) {
        Settings settings =
            new Settings(
                random.nextInt(1, 4),
                null,
                random.nextLong(),
                Techniques.AUTO,
                null,
                random.nextInt(2) * 600,
                1L << random.nextInt(4, 11));
        try (Search search = new Search(definition, Parameters.NONE, settings, goal)) {
          search.keep(
              new Interruptions(
                  file, definition, runs < 8 ? random.nextInt(1, 30) : Integer.MAX_VALUE));
          Stream.generate(search::next)
              .takeWhile(Objects::nonNull)
              .forEach(values -> found.add(IntStream.of(values).boxed().toList()));
          if (search.stopReason() == null) {
            assertThat(search.count()).as(model.text()).isEqualTo(model.solutions().size());
            break;
          }
        }
      }
      assertThat(
              goal.countsOnly()
                  || (found.size() == model.solutions().size()
                      && Set.copyOf(found).equals(Set.copyOf(model.solutions()))))
          .as(model.text())
          .isTrue();
    }
    Files.delete(file);
  }

  @Test
  @Timeout(300)
  void countThatIsKilledTwentyTimesEndsExactlyRight() throws IOException, InterruptedException {
    Path file = folder.resolve("queens.checkpoint");
    Path model = Files.writeString(folder.resolve("queens.csp"), Models.queens(15));
    Random random = new Random(0);
    Set<String> standings = new HashSet<>();
    for (int kills = 0; kills < 20; kills++) {
      String before = Files.exists(file) ? Files.readString(file) : "";
      Process process = solve(model, file, "-XX:TieredStopAtLevel=1", random.nextInt(1, 4));
      while (process.isAlive() && (!Files.exists(file) || Files.readString(file).equals(before))) {
        Thread.sleep(5);
      }
      Thread.sleep(random.nextInt(100));
      process.destroyForcibly().waitFor();
      standings.add(Files.readString(file));
    }
    assertThat(standings).hasSize(20).allMatch(text -> text.contains("\ntask\t"));
    assertThat(new String(solve(model, file, "-Xmx512m", 2).getInputStream().readAllBytes(), UTF_8))
        .contains("2279184 solutions");
  }

  private Process solve(Path model, Path file, String javaOption, int threads) throws IOException {
    ProcessBuilder builder =
        Models.java(
            javaOption,
            Main.class.getName(),
            "solve",
            model.toString(),
            "--count",
            "--threads=" + threads,
            "--checkpoint=" + file,
            "--checkpoint-interval=10ms");
    builder.environment().put("CSP_CACHE", folder.resolve("cache").toString());
    return builder.start();
  }

  @Test
  void fullDiskLeavesTheEarlierCheckpointWholeAndTheSearchGoesOn() throws IOException {
    Path file = folder.resolve("count");
    Definition model = Models.interpreted(Models.queens(10));
    List<String> warnings = new ArrayList<>();
    AtomicInteger writes = new AtomicInteger();
    CheckpointFile.Disk filling =
        (path, content) -> {
          boolean isFull = writes.incrementAndGet() > 4;
          Files.write(path, Arrays.copyOf(content, isFull ? content.length / 2 : content.length));
          if (isFull) {
            throw new IOException("No space left on device");
          }
        };
    assertThat(
            count(
                model,
                new CheckpointFile(
                    file, Duration.ZERO, model, Parameters.NONE, warnings::add, filling)))
        .isEqualTo(724);
    assertThat(warnings).isNotEmpty().allMatch(warning -> warning.contains("No space left"));
    assertThat(folder.toFile().list()).containsExactly("count");
    assertThat(Files.readString(file)).contains("\ntask\t");
    assertThat(count(model, checkpoint(file, model))).isEqualTo(724);
  }

  private static BigInteger count(Definition model, Journal journal) {
    try (Search search =
        new Search(model, Parameters.NONE, Models.settings("--threads=1"), Goal.COUNT)) {
      search.keep(journal);
      search.finish();
      return search.count();
    }
  }

  /** The stored count is too high by 1,000, which shows that the search did not start afresh. */
  @Test
  void checkpointOfVersionOneOpens() throws IOException, ReflectiveOperationException {
    Path file = Files.copy(Path.of("src/test/checkpoints/version-1.txt"), folder.resolve("old"));
    assertThat(Models.builder(TYPED).checkpoint(file).build().count()).isEqualTo(1000 + 128);
  }

  /** Release 0.1.0 wrote it after it had narrowed the domains by a first solution. */
  @Test
  void checkpointOfAReplannedSearchResumes() throws IOException, ReflectiveOperationException {
    Path file = Files.copy(Path.of("src/test/checkpoints/replanned.txt"), folder.resolve("old"));
    String ruler = Files.readString(Path.of("src/test/checkpoints/replanned.csp"));

    assertThat(Models.builder(ruler).checkpoint(file).build().solve().orElseThrow().toString())
        .endsWith(", 55]]");
  }

  @Test
  void foreignOrDamagedFileIsRefusedAndLeftAsItIs()
      throws IOException, ReflectiveOperationException {
    String good = Files.readString(Path.of("src/test/checkpoints/version-1.txt"));
    Solver<?> solver = Models.builder(TYPED).checkpoint(folder.resolve("file")).build();
    assertRefused(good.replace("count\t1", "count\t2"), solver::count, "damaged");
    assertRefused(good.substring(0, good.length() / 2), solver::count, "damaged");
    assertRefused("my notes", solver::count, "not a checkpoint");
    assertRefused(good.replaceFirst("\t1\n", "\t2\n"), solver::count, "later release");
    assertRefused(good, solver::solve, "a search for 'count'");
    assertRefused(good, solver.fix("b", true)::count, "another model");
    assertRefused(
        good,
        Models.builder(TYPED.replace("= red", "= blue")).checkpoint(folder.resolve("file")).build()
            ::count,
        "another model");
    assertThatThrownBy(solver::solveAll).hasMessageContaining("stream()");
  }

  private void assertRefused(String text, Runnable search, String reason) throws IOException {
    Path file = Files.writeString(folder.resolve("file"), text);
    assertThatThrownBy(search::run)
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining(reason);
    assertThat(file).hasContent(text);
  }

  @ParameterizedTest
  @EnumSource(names = {"PROPAGATE", "LEARN"})
  void interruptSavesTheBestSolutionAndTheNextRunStartsFromIt(Engine engine)
      throws ReflectiveOperationException {
    String ruler =
        Models.main(
                "m[1..10] : {0..120};",
                "m[1] = 0; forall (i in [2..10]: m[i-1] < m[i]); alldiff([m[j] - m[i] | i in [1..10], j in [i+1..10]])")
            .replace("begin", "begin minimize m[10];");
    // A second thread could save a better solution than the last one seen.
    Solver<?> solver =
        Models.builder(ruler).threads(1).engine(engine).checkpoint(folder.resolve("best")).build();

    Object first;
    try (Stream<?> found = solver.improvements()) {
      List<Object> seen = new ArrayList<>();
      assertThatThrownBy(
              () -> found.peek(solution -> Thread.currentThread().interrupt()).forEach(seen::add))
          .isInstanceOf(SearchStoppedException.class);
      assertThat(Thread.interrupted()).isTrue();
      first = seen.get(seen.size() - 1);
    }
    try (Stream<?> again = solver.improvements()) {
      assertThat(again.iterator().next()).isEqualTo(first);
    }
  }
}
