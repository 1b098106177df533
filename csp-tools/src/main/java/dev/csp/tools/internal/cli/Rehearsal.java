package dev.csp.tools.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.csp.tools.internal.compile.CacheFolder;
import dev.csp.tools.internal.run.Streams;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Runs the usual commands once, so that the launcher can have the JVM archive their classes. One is
 * on a schedule in FlatZinc that is hard enough to reach every part of the optimiser.
 */
public final class Rehearsal {
  /** Too many for a proof within the time limit. */
  private static final int TASKS = 24;

  // The optimiser's last part starts after about two seconds. An annotated search has only one.
  private static final long FREE_MILLIS = 2500;
  private static final long ANNOTATED_MILLIS = 200;

  private static final String DECLARATIONS =
      """
      var 0..200: s#; var 1..40: m#; var 1..9: d#; var 0..209: e#; var 0..999: w#; var 0..209: g#;
      var bool: a#; var bool: b#; var bool: c#; var bool: o#; var 0..1: i#;
      """;

  /** Each task is #, and the next one is @. */
  private static final String CONSTRAINTS =
      """
      constraint array_int_element(m#,lengths,d#) :: defines_var(d#);
      constraint int_lin_eq([1,1,-1],[s#,d#,e#],0) :: defines_var(e#);
      constraint int_lin_le_reif([1,-1],[e#,s@],0,a#) :: defines_var(a#);
      constraint int_le_reif(e@,s#,b#) :: defines_var(b#);
      constraint int_eq_reif(d#,3,c#) :: defines_var(c#);
      constraint array_bool_or([a#,b#],o#) :: defines_var(o#);
      constraint bool_clause([o#],[c#]);
      constraint bool2int(c#,i#) :: defines_var(i#);
      constraint int_times(d#,m@,w#) :: defines_var(w#);
      constraint array_var_int_element(d#,[s0,s1,s2,s3,s4,s5,s6,s7,s8],g#);
      constraint int_lin_le([1,-1,9,-1],[g#,e@,i#,w#],60);
      """;

  /** Between them, they reach each kernel, the symmetries and the common propagators. */
  private static final List<String> MODELS =
      List.of(
          "sums",
          "formulas",
          "tables",
          "pairs",
          "differences",
          "clauses",
          "globals",
          "wide",
          "parts",
          "names",
          "best-load",
          "best-marks");

  private Rehearsal() {}

  /** Takes the file of a {@code .csp} model with a parameter N. */
  public static void main(String[] arguments) throws ClassNotFoundException {
    Class.forName("dev.csp.tools.Main");
    Streams silent = new Streams(Writer.nullWriter(), new PrintWriter(Writer.nullWriter()), false);
    run(arguments[0], silent, CacheFolder.ofUser());
  }

  /** Returns the worst exit status. */
  static int run(String model, Streams streams, CacheFolder cache) {

    int status = ExitStatus.ANSWER;
    // The first call compiles the model, and the others find it cached. The last one needs picocli.
    for (String option : List.of("--format=json", "--set=N=6", "--engine=auto")) {
      Csp csp = new Csp(InputStream.nullInputStream(), streams, cache);
      status = Math.max(status, csp.execute("solve", model, option));
    }
    for (String name : MODELS) {
      status = Math.max(status, solve(name, streams, cache));
    }
    status = Math.max(status, optimise("-f", FREE_MILLIS, streams, cache));
    return Math.max(status, optimise("-a", ANNOTATED_MILLIS, streams, cache));
  }

  /** MiniZinc's time limit counts from the start of the JVM. */
  private static int optimise(String flag, long millis, Streams streams, CacheFolder cache) {
    long limit = ManagementFactory.getRuntimeMXBean().getUptime() + millis;
    return new Csp(new ByteArrayInputStream(schedule().getBytes(UTF_8)), streams, cache)
        .execute("minizinc", flag, "-i", "-s", "-t", Long.toString(limit), "-");
  }

  private static int solve(String name, Streams streams, CacheFolder cache) {
    Csp csp =
        new Csp(
            requireNonNull(Rehearsal.class.getResourceAsStream("rehearsal/" + name + ".csp")),
            streams,
            cache);
    int status =
        csp.execute(
            "solve", "-", name.startsWith("best") ? "--stats" : "--count", "--time-limit", "500ms");
    return status == ExitStatus.LIMIT ? ExitStatus.ANSWER : status;
  }

  private static String schedule() {
    return "array [1..40] of int: lengths = "
        + list(40, i -> "" + (1 + i * 7 % 9))
        + ";\n"
        + forEachTask(DECLARATIONS)
        + "var 0..209: end; var 0..99999: cost :: output_var;\n"
        + "array [1..%d] of var int: s :: output_array([1..%d]) = %s;\n"
            .formatted(TASKS, TASKS, each("s"))
        + forEachTask(CONSTRAINTS)
        + "constraint fzn_all_different_int(%s);\n".formatted(each("m"))
        + "constraint fzn_cumulative(s,%s,%s,7);\n"
            .formatted(each("d"), list(TASKS, i -> "" + (1 + i % 4)))
        + "constraint array_int_maximum(end,%s);\n".formatted(each("e"))
        + "constraint int_lin_eq([20,1,1,1,-1],[end,w0,w7,w9,cost],0) :: defines_var(cost);\n"
        + "solve :: int_search(s,smallest,indomain_min,complete) minimize cost;\n";
  }

  private static String forEachTask(String text) {
    return IntStream.range(0, TASKS)
        .mapToObj(task -> text.replace("#", "" + task).replace("@", "" + (task + 1) % TASKS))
        .collect(joining());
  }

  private static String each(String name) {
    return list(TASKS, task -> name + task);
  }

  private static String list(int length, IntFunction<String> item) {
    return IntStream.range(0, length).mapToObj(item).collect(joining(",", "[", "]"));
  }
}
