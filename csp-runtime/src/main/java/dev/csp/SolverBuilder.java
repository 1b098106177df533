package dev.csp;

import static java.util.Objects.requireNonNull;

import dev.csp.events.SearchListener;
import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.ModelFault;
import dev.csp.internal.host.CallFailure;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.model.Values;
import dev.csp.internal.run.Settings;
import dev.csp.internal.run.Techniques;
import dev.csp.internal.solve.BinaryEncoding;
import dev.csp.internal.solve.CheckpointFile;
import dev.csp.internal.solve.FreeSearch;
import dev.csp.internal.solve.Job;
import dev.csp.options.ArcAlgorithm;
import dev.csp.options.Branching;
import dev.csp.options.Engine;
import dev.csp.options.Preprocess;
import dev.csp.options.Propagation;
import dev.csp.options.ValueOrder;
import dev.csp.options.VariableOrder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The options that every generated builder has. The generated subclass adds a method for each
 * parameter of its model.
 *
 * <pre>{@code
 * Solver<QueensSolver.Solution> solver =
 *     QueensSolver.builder().n(6).threads(2).timeLimit(Duration.ofMinutes(1)).build();
 * }</pre>
 *
 * @param <B> the generated builder class
 * @param <S> the generated solution class
 */
public abstract class SolverBuilder<B extends SolverBuilder<B, S>, S> {
  private final Definition definition;
  private final Function<Values, S> solutionOf;
  private final Function<S, Values> valuesOf;
  private Parameters parameters = Parameters.NONE;
  private int threads = Runtime.getRuntime().availableProcessors();
  private @Nullable Duration timeLimit;
  private long seed;
  private boolean binary;
  private @Nullable Path checkpoint;
  private Duration checkpointInterval = CheckpointFile.DEFAULT_INTERVAL;
  private boolean freeSearch;
  private boolean shareTree;
  private boolean decompose;
  private @Nullable SearchListener listener;
  private Engine engine = Engine.AUTO;
  private Preprocess preprocess = Preprocess.AUTO;
  private ArcAlgorithm arc = ArcAlgorithm.AUTO;
  private ValueOrder valueOrder = ValueOrder.AUTO;
  private Branching branching = Branching.AUTO;
  private long solutions;
  private Propagation propagation = Propagation.AUTO;
  private VariableOrder variableOrder = VariableOrder.AUTO;

  /** For generated code only. */
  protected SolverBuilder(
      Definition definition, Function<Values, S> solutionOf, Function<S, Values> valuesOf) {
    this.valuesOf = valuesOf;
    this.definition = definition;
    this.solutionOf = solutionOf;
    solutions = definition.solutionsWanted();
  }

  /** For generated code whose solutions cannot be started from. */
  protected SolverBuilder(Definition definition, Function<Values, S> solutionOf) {
    this(
        definition,
        solutionOf,
        solution -> {
          throw new UnsupportedOperationException(
              "to start from a solution, generate the solver anew");
        });
  }

  /** For generated code only. */
  protected abstract B self();

  /** For generated code only. */
  protected final B parameter(String name, Object value) {
    parameters = parameters.with(name, value);
    return self();
  }

  /**
   * The most threads that a search may use; it never uses more than one for each core. Default:
   * that many.
   */
  public final B threads(int count) {
    require(count >= 1, "threads must be at least 1, but is " + count);
    threads = count;
    return self();
  }

  /** The time that each search may take, building and planning included. Default: no limit. */
  public final B timeLimit(Duration limit) {
    require(!limit.isNegative(), "the time limit must not be negative, but is " + limit);
    timeLimit = limit;
    return self();
  }

  /** The seed of the solver's random choices. Default: 0. */
  public final B seed(long value) {
    seed = value;
    return self();
  }

  /** The most solutions that {@link Solver#run} finds. Default: what the model asks for. */
  public final B solutions(long limit) {
    require(limit >= 1, "solutions must be at least 1, but is " + limit);
    solutions = limit;
    return self();
  }

  /** The kind of search. Default: {@link Engine#AUTO}. */
  public final B engine(Engine choice) {
    engine = requireNonNull(choice);
    return self();
  }

  /** How much reasoning follows each decision. Default: {@link Propagation#AUTO}. */
  public final B propagation(Propagation choice) {
    propagation = requireNonNull(choice);
    return self();
  }

  /** Which variable is decided next. Default: {@link VariableOrder#AUTO}. */
  public final B variableOrder(VariableOrder choice) {
    variableOrder = requireNonNull(choice);
    return self();
  }

  /** What is removed before the search. Default: {@link Preprocess#AUTO}. */
  public final B preprocess(Preprocess choice) {
    preprocess = requireNonNull(choice);
    return self();
  }

  /** How arcs are made consistent. Default: {@link ArcAlgorithm#AUTO}. */
  public final B arc(ArcAlgorithm choice) {
    arc = requireNonNull(choice);
    return self();
  }

  /** Which value is tried first. Default: {@link ValueOrder#AUTO}. */
  public final B valueOrder(ValueOrder choice) {
    valueOrder = requireNonNull(choice);
    return self();
  }

  /** What follows once a value has been searched. Default: {@link Branching#AUTO}. */
  public final B branching(Branching choice) {
    branching = requireNonNull(choice);
    return self();
  }

  /**
   * Whether threads each search the whole tree and skip what another has covered. Default: false.
   */
  public final B shareTree(boolean choice) {
    shareTree = choice;
    return self();
  }

  /**
   * Whether independent parts are always searched apart. Default: only where it pays in counting.
   */
  public final B decompose(boolean choice) {
    decompose = choice;
    return self();
  }

  /** Has each step of a search reported. Such a search uses one thread, and is much slower. */
  public final B listener(SearchListener receiver) {
    listener = requireNonNull(receiver);
    return self();
  }

  /** Whether every constraint is first turned into ones over two variables. Default: false. */
  public final B binary(boolean choice) {
    binary = choice;
    return self();
  }

  /** Whether the search annotations of a FlatZinc model are only a hint. Default: false. */
  public final B freeSearch(boolean choice) {
    freeSearch = choice;
    return self();
  }

  /**
   * A file that a search saves its snapshot in, and that it goes on from if it exists. One search
   * uses it at a time. A search throws {@link java.io.UncheckedIOException} if the file is damaged
   * or is another search's, and leaves it as it is.
   */
  public final B checkpoint(Path file) {
    checkpoint = requireNonNull(file);
    return self();
  }

  /** The time between two saves of a checkpoint. Default: 30 seconds. */
  public final B checkpointInterval(Duration interval) {
    require(!interval.isNegative(), "the interval must not be negative, but is " + interval);
    checkpointInterval = interval;
    return self();
  }

  /**
   * Makes the solver.
   *
   * @throws ModelException if a parameter is missing or has the wrong size
   */
  public final Solver<S> build() {
    Network network = new Network(parameters, Deadline.endless());
    try {
      network.locate(() -> definition.readData(network));
    } catch (ModelFault fault) {
      throw new ModelException(definition.source(), fault);
    } catch (CallFailure failure) {
      throw new ConstraintException(failure);
    }
    Settings settings =
        new Settings(
            threads,
            timeLimit,
            seed,
            new Techniques(
                engine,
                preprocess,
                propagation,
                arc,
                variableOrder,
                valueOrder,
                branching,
                shareTree,
                decompose),
            listener);
    Definition searched = freeSearch ? new FreeSearch(definition) : definition;
    return new Solver<>(
        new Job<>(
            binary ? new BinaryEncoding(searched) : searched, parameters, settings, solutionOf),
        solutions,
        checkpoint == null ? null : new Solver.Checkpoint(checkpoint, checkpointInterval),
        valuesOf);
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
