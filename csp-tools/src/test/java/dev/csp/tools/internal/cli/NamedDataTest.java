package dev.csp.tools.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.run.Run;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Names from the files to the output, and back. */
class NamedDataTest extends Commands {
  private static final String DATA = "../examples/src/main/data/";
  private static final String PART_TIME = "Nurse B, part time";
  private static final String CLASS =
      """
      package shop;

      import dev.csp.annotations.*;
      import java.util.*;

      public class Jobs {
        record Worker(String name, int hours) {}

        static class Job {
          String name;
          int hours;
          @Var @Domain(of = "workers") Worker worker;
        }

        @Param List<Worker> workers;
        @Param List<Job> jobs;

        @Constraint
        boolean hoursSuffice() {
          return workers.stream().allMatch(w -> jobs.stream().filter(j -> j.worker == w).mapToInt(j -> j.hours).sum() <= w.hours());
        }
      }
      """;

  private Run ward(String command, String... options) {
    return run(
        "",
        Stream.concat(
                Stream.of(
                    command,
                    "../examples/src/main/csp/ward.csp",
                    "--data",
                    DATA + "nurses.csv",
                    "--data",
                    DATA + "demand.csv",
                    "--data",
                    "wish=" + DATA + "wishes.csv"),
                Stream.of(options))
            .toArray(String[]::new));
  }

  @Test
  void everyOutputHasTheNames() {
    assertThat(ward("solve").out())
        .endsWith("optimal: objective 17\n")
        .containsPattern("Mon +Tue")
        .containsPattern(PART_TIME + " +off +off");
    assertThat(ward("solve", "--format=json").out())
        .contains("\"" + PART_TIME + "\":{\"Mon\":\"off\",\"Tue\":\"off\"");
    assertThat(ward("solve", "--format=rows").out())
        .startsWith("nurse,day,duty\nNurse A,Mon,")
        .contains("\n\"" + PART_TIME + "\",Mon,off\n", "\n'=Agency,Sun,")
        .hasLineCount(36);
    assertThat(ward("solve", "--trace", "--solutions=1").err()).contains("duty[Nurse A, ");
    assertThat(ward("explain", "--set", "senior=[false,true,false,false,false]").out())
        .contains(", d = Mon\n", ", n = " + PART_TIME);
  }

  /** With no time to search, the only plan that can come back is the start. */
  @ParameterizedTest
  @ValueSource(strings = {"rows", "json", "csv"})
  void outputComesBackThroughStart(String format) {
    String plan = folder.resolve("plan." + format).toString();
    String first = ward("solve", "--threads=1", "--only-best", "--format=rows").out();
    ward("solve", "--threads=1", "--format=" + format, "--output", plan);

    assertThat(ward("solve", "--start", plan, "--seed=5").out())
        .startsWith("solution 1, objective 17")
        .doesNotContain("solution 2");
    assertThat(ward("solve", "--start", plan, "--seed=5", "--format=rows").out()).isEqualTo(first);
  }

  @Test
  void rowsHaveATableForEachSetOfIndices() {
    String model =
        "type town; csp main() begin solutions 1; var next[town] : town; seen[town] : boolean; m[1..1, 0..1] : {4}; n : {-2}; constraint { circuit(next); forall (t in town: seen[t]) } end";

    assertThat(
            run(model, "solve", "-", "--set", "town=[\"@home\", Far away]", "--format=rows").out())
        .isEqualTo(
            "town,next,seen\n'@home,Far away,true\nFar away,'@home,true\n\nindex1,index2,m\n1,0,4\n1,1,4\n\nn\n-2\n");
  }

  @Test
  void sizeComesFromTheData() throws IOException {
    String model =
        "param N; param M; param w[1..N]; param m[1..N, 0..M-1]; csp main() begin var x : {10 * N + M}; end";

    assertThat(
            run(
                    model,
                    "solve",
                    "-",
                    "--data",
                    "w=" + file("w.csv", "4\n9\n"),
                    "--set",
                    "m=[[1,2,3],[4,5,6]]")
                .out())
        .contains("x = 23");
  }

  @Test
  void checkpointKeepsLabels() {
    String checkpoint = folder.resolve("ward.checkpoint").toString();
    ward("solve", "--checkpoint", checkpoint);

    assertThat(ward("solve", "--checkpoint", checkpoint).out()).endsWith("optimal: objective 17\n");
  }

  @Test
  void javaFileIsSolvedWithTablesAndNoBuild() throws IOException {
    String source = file("Jobs.java", CLASS);
    String workers = file("workers.csv", "name,hours\n=Kim,5\nLee,2\n");
    String jobs = file("jobs.csv", "name,hours\nwash,2\ndry,4\n");
    String checkpoint = folder.resolve("jobs.checkpoint").toString();

    assertThat(
            run(
                    "",
                    "solve",
                    source,
                    "--data",
                    workers,
                    "--data",
                    jobs,
                    "--format=rows",
                    "--checkpoint",
                    checkpoint)
                .out())
        .isEqualTo("jobs,name,hours,worker\n0,wash,2,Lee\n1,dry,4,'=Kim\n");
    file("jobs.csv", "name,hours\nwash,1\ndry,4\n");
    assertThat(
            run("", "solve", source, "--data", workers, "--data", jobs, "--checkpoint", checkpoint)
                .status())
        .isEqualTo(ExitStatus.BAD_INPUT);
  }
}
