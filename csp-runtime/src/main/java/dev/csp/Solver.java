package dev.csp;

import dev.csp.internal.host.CallFailure;
import dev.csp.internal.network.Declaration;
import dev.csp.internal.network.Definition;
import dev.csp.internal.network.ModelFault;
import dev.csp.internal.network.Parameters;
import dev.csp.internal.network.Values;
import dev.csp.internal.search.Goal;
import dev.csp.internal.search.Search;
import dev.csp.internal.search.Settings;
import java.lang.ref.Cleaner;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A model with its parameters and options. A solver is immutable: each call runs a search of its
 * own, and calls may come from several threads at once. No thread outlives its search.
 *
 * <p>Every method throws {@link ModelException} if the parameters do not fit the model.
 *
 * @param <S> the generated solution class
 */
public final class Solver<S> {
  private final Definition definition;
  private final Parameters parameters;
  private final Settings settings;
  private final long solutionsWanted;
  private final Function<Values, S> solutionOf;

  Solver(
      Definition definition,
      Parameters parameters,
      Settings settings,
      long solutionsWanted,
      Function<Values, S> solutionOf) {
    this.definition = definition;
    this.parameters = parameters;
    this.settings = settings;
    this.solutionsWanted = solutionsWanted;
    this.solutionOf = solutionOf;
  }

  /**
   * Finds one solution.
   *
   * @throws SearchStoppedException if the search was stopped before it could tell
   */
  public Optional<S> solve() {
    return run(Goal.solutions(1), true).solutions().stream().findFirst();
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
   * All solutions, in no fixed order, searched for only as fast as they are consumed. Close the
   * stream if you do not read it to its end. The time limit runs from this call, and a stopped
   * search throws {@link SearchStoppedException} from the stream.
   */
  public Stream<S> stream() {
    Search search = new Search(definition, parameters, settings, Goal.ALL);
    Cursor cursor = new Cursor(search);
    return StreamSupport.stream(cursor, false).onClose(search::close);
  }

  private Result<S> run(Goal goal, boolean mustFinish) {
    try (Search search = new Search(definition, parameters, settings, goal)) {
      List<int[]> found = new ArrayList<>();
      for (int[] values = next(search); values != null; values = next(search)) {
        found.add(values);
      }
      found.sort(Arrays::compare);
      List<Declaration> declarations = search.network().declarations();
      Result<S> result =
          new Result<>(
              search, found.stream().map(values -> solution(declarations, values)).toList());
      String stopReason = search.stopReason();
      if (mustFinish && stopReason != null) {
        throw new SearchStoppedException(stopReason, result);
      }
      return result;
    }
  }

  private int @Nullable [] next(Search search) {
    try {
      return search.next();
    } catch (ModelFault fault) {
      throw new ModelException(definition.source(), fault);
    } catch (CallFailure failure) {
      throw new ConstraintException(failure);
    }
  }

  private S solution(List<Declaration> declarations, int[] values) {
    return solutionOf.apply(new Values(declarations, values));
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
      if (stopReason != null) {
        throw new SearchStoppedException(stopReason, new Result<S>(search, List.of()));
      }
      if (values == null) {
        return false;
      }
      if (!guarded && search.hasHelpers()) {
        // The cleaner and its thread end with the cursor, so an unclosed stream leaks nothing.
        Cleaner.create().register(this, search::close);
        guarded = true;
      }
      action.accept(solution(search.network().declarations(), values));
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
