package dev.csp;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.ModelFault;
import dev.csp.internal.base.Stopped;
import dev.csp.internal.host.CallFailure;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Values;
import dev.csp.internal.model.Way;
import dev.csp.internal.run.Goal;
import dev.csp.internal.run.SearchCounts;
import dev.csp.internal.solve.CheckpointFile;
import dev.csp.internal.solve.Durable;
import dev.csp.internal.solve.ExitHook;
import dev.csp.internal.solve.FixedVariable;
import dev.csp.internal.solve.Inquiry;
import dev.csp.internal.solve.Job;
import dev.csp.internal.solve.Scoring;
import dev.csp.internal.solve.Search;
import dev.csp.internal.solve.Standing;
import java.lang.ref.Cleaner;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.Spliterator;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A model with its parameters and options. A solver is immutable: each call runs a search of its
 * own, and calls may come from several threads at once. No thread outlives its search.
 *
 * <p>Every method throws {@link ModelException} if the parameters do not fit the model.
 *
 * <pre>{@code
 * Solver<PackingSolver.Solution> solver = PackingSolver.builder().limit(1000).build();
 * int[] van = solver.solve().orElseThrow().van();
 * }</pre>
 *
 * @param <S> the generated solution class
 */
public final class Solver<S> {
  /** With fewer than this, it is the model that fills the heap. */
  private static final int MANY_SOLUTIONS = 100;

  static {
    Job.openWith(
        new Job.Opener() {
          @Override
          public Job<?> jobOf(Object solver) {
            return ((Solver<?>) solver).job;
          }

          @Override
          public Object resultOf(Standing standing, List<?> solutions) {
            return new Result<>(standing, solutions, null);
          }
        });
  }

  /** A file to keep the snapshot of each search in. */
  record Checkpoint(Path file, Duration interval) {}

  private final Job<S> job;
  private final long solutionsWanted;
  private final @Nullable Checkpoint checkpoint;
  private final Function<S, Values> valuesOf;

  /** The methods that it has said are called. */
  private final Set<String> warned = ConcurrentHashMap.newKeySet();

  Solver(
      Job<S> job,
      long solutionsWanted,
      @Nullable Checkpoint checkpoint,
      Function<S, Values> valuesOf) {
    this.valuesOf = valuesOf;
    this.job = job;
    this.solutionsWanted = solutionsWanted;
    this.checkpoint = checkpoint;
  }

  /**
   * Finds one solution: the best, if the model has an objective.
   *
   * @throws SearchStoppedException if the search was stopped before it could tell
   */
  public Optional<S> solve() {
    return run(job.single(), true).solutions().stream().findFirst();
  }

  /**
   * Finds all solutions, sorted by their values in the order of declaration.
   *
   * @throws SearchStoppedException if the search was stopped
   */
  public List<S> solveAll() {
    return run(Goal.ALL, true).solutions();
  }

  /**
   * Counts all solutions and keeps none.
   *
   * @throws SearchStoppedException if the search was stopped
   */
  public BigInteger count() {
    return run(Goal.COUNT, true).count();
  }

  /**
   * Finds as many solutions as the builder or else the model asks for. A stopped search returns
   * what it has, and says so in {@link Result#isComplete}.
   */
  public Result<S> run() {
    return run(Goal.solutions(solutionsWanted), false);
  }

  /**
   * As {@link #run()}, and tells a listener of each better solution and each better bound, on the
   * calling thread. The search waits for the listener. Without an objective there is nothing to
   * tell.
   */
  public Result<S> run(Consumer<Progress<S>> listener) {
    return run(Goal.solutions(solutionsWanted), false, requireNonNull(listener));
  }

  /**
   * A solver that starts from a plan, which may have been made for other data. If the plan is a
   * solution, the result is never worse. It matters only where one solution or the best is wanted.
   */
  public Solver<S> from(S solution) {
    return with(job.with(job.steering().from(valuesOf.apply(solution))));
  }

  /**
   * The same for a plan that may be partial or break constraints.
   *
   * @param plan values as {@link #fix} takes them, by the names that it takes. Indices and labels
   *     that the model lacks are passed over
   */
  public Solver<S> from(Map<String, ?> plan) {
    return with(job.with(job.steering().from(plan)));
  }

  /**
   * A solver that stops once its solution is near the bound. Such a search counts as complete.
   *
   * @param part the largest distance as a part of the objective, such as 0.01
   */
  public Solver<S> gap(double part) {
    if (!(part >= 0)) {
      throw new IllegalArgumentException("the gap must not be negative, but is " + part);
    }
    return with(job.with(job.steering().withGap(part)));
  }

  /**
   * A solver that stops once it has had a solution for so long and found no better one. Such a
   * search counts as complete.
   */
  public Solver<S> patience(Duration time) {
    if (time.isNegative()) {
      throw new IllegalArgumentException("the patience must not be negative, but is " + time);
    }
    return with(job.with(job.steering().withPatience(time)));
  }

  private Solver<S> with(Job<S> other) {
    return new Solver<>(other, solutionsWanted, checkpoint, valuesOf);
  }

  /**
   * All solutions, in no fixed order, searched for only as fast as they are consumed. Close the
   * stream if you do not read it to its end. The time limit runs from this call, and a stopped
   * search throws {@link SearchStoppedException} from the stream.
   */
  public Stream<S> stream() {
    return stream(Goal.ALL);
  }

  /**
   * As {@link #stream}, but each solution is better than the one before, and the last is the best.
   */
  public Stream<S> improvements() {
    return stream(job.single());
  }

  /**
   * A solver for the same model in which a variable has one value, or each of an array or a row
   * has.
   *
   * @param variable its name with the model's own indices, such as {@code "cell[2, 7]"}, {@code
   *     "cell[2]"}, {@code "cell"} or {@code "lessons[3].room"}
   * @param value an Integer, a Boolean, an enum constant, an object of the domain, a label as the
   *     model spells it, or null for no object; or an array or a list of those, in which a null
   *     leaves its variable open. For a list variable, a null at the end leaves the rest of that
   *     list open
   */
  public Solver<S> fix(String variable, @Nullable Object value) {
    return with(job.with(new FixedVariable(job.definition(), variable, value)));
  }

  /**
   * What the model says of a plan, which may have been made for other data. The time limit does not
   * apply.
   *
   * @throws ModelException if the plan has no value for some variable
   */
  public Score score(S plan) {
    return scoreOf(valuesOf.apply(plan));
  }

  private Score scoreOf(Values plan) {
    try {
      return new Score(
          translated(() -> Scoring.of(job.definition(), job.parameters(), plan, null)));
    } catch (Stopped stopped) {
      throw unanswered(stopped, null);
    }
  }

  /**
   * For each variable that is no list, by its name, the values that it has in some solution, as
   * {@link #fix} takes them.
   *
   * @throws SearchStoppedException if a search was stopped
   */
  public Map<String, List<Object>> possibleValues() {
    return ask(Inquiry::possibleValues);
  }

  /**
   * The places of constraints that cannot hold together, but can without any one of them, such as
   * {@code "roster.csp:14, nurse = 3, day = 5"}. It is empty if there is a solution.
   *
   * @throws SearchStoppedException if a search was stopped
   */
  public List<String> explain() {
    return ask(Inquiry::conflict);
  }

  /**
   * The places of the constraints that an assignment breaks; none if it is a solution.
   *
   * @param assignment a value or an array for each variable, by the name of its declaration
   */
  public List<String> check(Map<String, ?> assignment) {
    return ask(inquiry -> inquiry.brokenBy(assignment));
  }

  private <T> T ask(Function<Inquiry, T> question) {
    Inquiry inquiry = null;
    try {
      Inquiry built =
          translated(() -> new Inquiry(job.definition(), job.parameters(), job.settings()));
      inquiry = built;
      return translated(() -> question.apply(built));
    } catch (Stopped stopped) {
      throw unanswered(
          stopped, inquiry == null ? null : nearMiss(inquiry.network(), inquiry.nearMiss()));
    }
  }

  private static <S> SearchStoppedException unanswered(
      Stopped stopped, @Nullable NearMiss<S> nearest) {
    String reason = String.valueOf(stopped.getMessage());
    Standing standing =
        new Standing(
            BigInteger.ZERO, List.of(), List.of(), false, reason, SearchCounts.ZERO, Duration.ZERO);
    return new SearchStoppedException(reason, new Result<>(standing, List.of(), nearest));
  }

  private @Nullable NearMiss<S> nearMiss(Network network, int @Nullable [] values) {
    if (values == null) {
      return null;
    }
    Values plan = Job.valuesOf(network, values);
    return new NearMiss<>(job.solutionOf().apply(plan), () -> scoreOf(plan));
  }

  private Result<S> resultOf(Search search, List<S> solutions) {
    return new Result<>(
        search.standing(), solutions, nearMiss(search.network(), search.nearMiss()));
  }

  /** Runs a step, and throws its faults as the public exceptions. */
  private <T extends @Nullable Object> T translated(Supplier<T> step) {
    try {
      return step.get();
    } catch (ModelFault fault) {
      throw new ModelException(job.definition().source(), fault);
    } catch (CallFailure failure) {
      throw new ConstraintException(failure);
    }
  }

  private Search search(Goal goal) {
    Search search = job.search(goal);
    search.onBuilt(this::warnOfCalledMethods);

    if (checkpoint != null) {
      search.keep(
          new CheckpointFile(
              checkpoint.file,
              checkpoint.interval,
              job.definition(),
              job.parameters(),
              Solver::warn,
              Durable::write));
      ExitHook.guard(search);
    }
    return search;
  }

  private void warnOfCalledMethods(Network network) {
    for (Way.Report method : network.methods()) {
      if (method.way() == Way.CALLED
          && !method.reason().equals(Way.LONG_LISTS)
          && warned.add(method.method())) {
        warn(
            "%s: %s is called during the search, which can be far slower: %s"
                .formatted(job.definition().source(), method.method(), method.reason()));
      }
    }
  }

  private static void warn(String warning) {
    System.getLogger(Solver.class.getName()).log(System.Logger.Level.WARNING, warning);
  }

  private Stream<S> stream(Goal goal) {
    Search search = search(goal);
    Cursor cursor = new Cursor(search);
    return StreamSupport.stream(cursor, false).onClose(search::close);
  }

  private Result<S> run(Goal goal, boolean mustFinish) {
    return run(goal, mustFinish, null);
  }

  private Result<S> run(Goal goal, boolean mustFinish, @Nullable Consumer<Progress<S>> listener) {
    if (checkpoint != null && !goal.countsOnly() && !goal.wantsOne()) {
      throw new IllegalStateException(
          "a list would lack the solutions of earlier runs; with a checkpoint, use stream(), count() or solve()");
    }
    try (Search search = search(goal)) {
      Result<S> result = resultOf(search, collect(search, goal, listener));
      String stopReason = search.stopReason();
      if (mustFinish && stopReason != null) {
        throw new SearchStoppedException(stopReason, result);
      }
      return result;
    }
  }

  private List<S> collect(Search search, Goal goal, @Nullable Consumer<Progress<S>> listener) {
    List<int[]> found = new ArrayList<>();
    Runnable tell =
        () -> {
          if (listener != null) {
            listener.accept(
                new Progress<>(
                    search, found.isEmpty() ? null : job.solution(search.network(), found.get(0))));
          }
        };
    search.onBetterBound(tell);
    try {
      for (int[] values = next(search); values != null; values = next(search)) {
        if (goal.optimises()) {
          found.clear();
        }
        found.add(values);
        if (goal.optimises()) {
          tell.run();
        }
      }
      found.sort(Arrays::compare);
      return found.stream().map(values -> job.solution(search.network(), values)).toList();
    } catch (OutOfMemoryError full) {
      int size = found.size();
      found.clear();
      if (size < MANY_SOLUTIONS) {
        throw full;
      }
      throw new OutOfMemoryError(
          "the heap is full after "
              + size
              + " solutions; stream() takes them one at a time, and count() keeps none");
    }
  }

  private int @Nullable [] next(Search search) {
    return this.<int @Nullable []>translated(search::next);
  }

  /**
   * Pulls a stream's solutions. It never splits, since splitting would read ahead without bound.
   */
  private final class Cursor implements Spliterator<S> {
    private final Search search;
    private boolean guarded;

    Cursor(Search search) {
      this.search = search;
    }

    @Override
    public boolean tryAdvance(Consumer<? super S> action) {
      int[] values = next(search);
      String stopReason = search.stopReason();
      if (stopReason != null && values == null) {
        throw new SearchStoppedException(stopReason, resultOf(search, List.of()));
      }
      if (values == null) {
        return false;
      }
      if (!guarded && (search.hasHelpers() || checkpoint != null)) {
        // The cleaner and its thread end with the cursor, so an unclosed stream leaks nothing.
        Cleaner.create().register(this, search::close);
        guarded = true;
      }
      action.accept(job.solution(search.network(), values));
      return true;
    }

    @Override
    public @Nullable Spliterator<S> trySplit() {
      return null;
    }

    @Override
    public long estimateSize() {
      return Long.MAX_VALUE;
    }

    @Override
    public int characteristics() {
      return DISTINCT | NONNULL | IMMUTABLE;
    }
  }
}
