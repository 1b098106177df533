package dev.csp.internal.search;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.arithmetic.PowerTooLarge;
import dev.csp.internal.network.Constraints;
import dev.csp.internal.network.Deadline;
import dev.csp.internal.network.Definition;
import dev.csp.internal.network.ModelFault;
import dev.csp.internal.network.Network;
import dev.csp.internal.network.Objective;
import dev.csp.internal.network.Parameters;
import dev.csp.internal.network.Stopped;
import dev.csp.internal.network.Term;
import dev.csp.internal.network.Terms;
import dev.csp.internal.plan.Techniques;
import dev.csp.internal.propagation.Tracer;
import dev.csp.options.Engine;
import dev.csp.options.VariableOrder;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One run of a model, from building its network to its last solution. The caller pulls the
 * solutions, and so sets the pace. Only {@link #cancel} and the figures are for other threads.
 */
public final class Search implements AutoCloseable {
  private final String source;
  private final Consumer<Terms> building;
  private final Settings settings;
  private final Goal goal;
  private final Deadline deadline;
  private final Network network;
  private final PlanCache cache;
  private volatile BigInteger renamings = BigInteger.ONE;
  private volatile @Nullable Searcher searcher;
  private volatile long reported;
  private volatile long endNanos = -1;
  private volatile @Nullable Long best;
  private boolean started;
  private @Nullable String stopReason;

  /** Starts the clock of the time limit. */
  public Search(Definition definition, Parameters parameters, Settings settings, Goal goal) {
    source = definition.source();
    cache = PlanCache.of(definition);
    this.settings = settings;
    this.goal = goal;
    deadline = new Deadline(settings.timeLimit());
    network = new Network(parameters, deadline);
    building = constraints -> definition.define(network, constraints);
  }

  /** A search of a network that is built already, within what is left of its time. */
  public Search(Network built, List<Term> constraints, Settings settings, Goal goal) {
    source = "";
    cache = new PlanCache();
    this.settings = settings;
    this.goal = goal;
    deadline = new Deadline(built.deadline().remaining());
    network = built;
    building = terms -> constraints.forEach(terms::add);
  }

  /**
   * Builds the network and readies its engine, unless that is done.
   *
   * @throws ModelFault if the model and its data do not go together
   */
  public void start() {
    if (!started) {
      started = true;
      guarded(this::build);
    }
  }

  /**
   * The values of the next solution, or null at the end: when the goal is met, the tree is searched
   * or the run was stopped. A search that only counts runs to its end in one call.
   *
   * @throws ModelFault if the model and its data do not go together
   */
  public int @Nullable [] next() {
    start();
    return endNanos >= 0 ? null : guarded(this::pull);
  }

  /** Runs to the end, and drops the solutions. */
  public void finish() {
    while (endNanos < 0) {
      next();
    }
  }

  /** Why the search ended before its goal, or null if it has not. */
  public @Nullable String stopReason() {
    return stopReason;
  }

  /** The solutions found so far. */
  public BigInteger count() {
    Searcher current = searcher;
    return (current != null && goal.countsOnly())
        ? current.counted().multiply(renamings)
        : BigInteger.valueOf(reported);
  }

  /** The objective of the latest solution; null if the search has none or no objective. */
  public @Nullable Long objective() {
    return best;
  }

  public Tally tally() {
    Searcher current = searcher;
    return current == null ? Tally.ahead(1) : current.tally();
  }

  public Duration elapsed() {
    long end = endNanos;
    return Duration.ofNanos(end >= 0 ? end : deadline.elapsedNanos());
  }

  /** The network, which is complete once {@link #start} has returned without being stopped. */
  public Network network() {
    return network;
  }

  public boolean hasHelpers() {
    Searcher current = searcher;
    return current != null && current.hasHelpers();
  }

  /** Makes the search stop soon. */
  public void cancel() {
    deadline.cancel();
  }

  /** Ends the search and its threads. */
  @Override
  public void close() {
    if (endNanos < 0) {
      endNanos = deadline.elapsedNanos();
      deadline.cancel();
      Searcher current = searcher;
      if (current != null) {
        current.close();
      }
    }
  }

  private int @Nullable [] build() {
    deadline.check();
    List<Term> constraints = new ArrayList<>();
    List<String> origins = new ArrayList<>();
    Tracer tracer = settings.listener() == null ? null : new Tracer(settings.listener(), network);
    network.locate(
        () ->
            building.accept(
                new Constraints(
                    constraint -> {
                      constraints.add(constraint);
                      if (tracer != null) {
                        origins.add(source + ":" + network.place());
                      }
                    })));
    if (goal.wantsOne() && !source.isEmpty()) {
      network.reveal();
    }
    Problem problem =
        new Problem(
            network,
            constraints,
            number -> tracer == null ? "" : origins.get(number),
            goal,
            settingsForModel(),
            deadline,
            tracer,
            cache);
    Interchangeability symmetry = Interchangeability.of(problem);
    constraints.addAll(symmetry.fixings());
    renamings = symmetry.renamings();
    searcher = EngineChoice.searcherFor(problem);
    return null;
  }

  /**
   * A model's own search is followed unless the options ask for another. What it leaves open goes
   * by the smallest domain.
   */
  private Settings settingsForModel() {
    Techniques asked = settings.techniques();
    if (!asked.isFree() || (asked.engine() != Engine.AUTO && asked.engine() != Engine.PROPAGATE)) {
      network.dropLabellings();
    }
    return network.labellings().isEmpty()
        ? settings
        : settings.with(asked.with(VariableOrder.MIN_DOMAIN));
  }

  @SuppressWarnings("NonAtomicVolatileUpdate") // Only the calling thread writes.
  private int @Nullable [] pull() throws InterruptedException {
    Searcher current = requireNonNull(searcher);
    int[] solution = current.next();
    while (solution != null && goal.optimises() && !improves(solution)) {
      solution = current.next();
    }
    if (solution == null || ++reported == goal.limit()) {
      close();
    }
    return (solution == null || solution.length == network.namedCount())
        ? solution
        : Arrays.copyOf(solution, network.namedCount());
  }

  /** The threads' solutions may arrive out of order. */
  private boolean improves(int[] solution) {
    Objective objective = requireNonNull(network.objective());
    long value = objective.valueIn(solution);
    Long before = best;
    boolean isBetter = before == null || (objective.maximizes() ? value > before : value < before);
    best = isBetter ? Long.valueOf(value) : before;
    return isBetter;
  }

  private interface Step {
    int @Nullable [] run() throws InterruptedException;
  }

  /** Ends the search if a step does not come to its own end. */
  private int @Nullable [] guarded(Step step) {
    try {
      return step.run();
    } catch (Stopped stopped) {
      stopReason = stopped.getMessage();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      stopReason = Stopped.INTERRUPTED;
    } catch (RuntimeException | Error failure) {
      close();
      if (failure instanceof PowerTooLarge tooLarge) {
        throw new ModelFault(String.valueOf(tooLarge.getMessage()));
      }
      throw failure;
    }
    close();
    return null;
  }
}
