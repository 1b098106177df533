package dev.csp.internal.portfolio;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.fd.plan.Plan;
import dev.csp.internal.flat.Contradiction;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.kernels.Bitboards;
import dev.csp.internal.model.ListProblem;
import dev.csp.internal.model.Term;
import dev.csp.internal.run.Run;
import dev.csp.internal.run.SearchCounts;
import dev.csp.internal.run.Settings;
import dev.csp.options.Engine;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The policy of a search: which sub-solvers run, on which thread, when, and for how long.
 *
 * <ul>
 *   <li>The engines {@code split}, {@code deduce} and {@code local} run alone.
 *   <li>Otherwise local search takes {@link LocalTurns} on one thread, if one solution or the best
 *       is wanted.
 *   <li>On lists it takes {@link ListTurns} with a learner, and has all further threads.
 *   <li>Learners run alone where they are asked for, or where {@link EngineChoice} calls for them.
 *       An enumeration is shared out among them.
 *   <li>A learner with an objective divides its work as its {@link Optimiser} says. On a small
 *       model, {@link Sweeping} may race it.
 *   <li>Otherwise the tree search runs on every thread. Before it comes a count by components or a
 *       try on bitboards. {@link TreeDives} take turns with it on the calling thread, and a learner
 *       takes {@link LearnerTurns} on the next one. A count also follows {@link Counting}.
 * </ul>
 *
 * <p>Thread 0 is the calling one. Work is counted in units of about a nanosecond, and a warm-up is
 * {@link Settings#warmUpWork}. No clock is read, so a run on one thread is repeatable.
 */
final class Schedule {
  /** A tenth of a millisecond: short enough to feed an idle thread at once. */
  private static final long TREE_SLICE = 100_000;

  /** A learner has no tasks to give away, so it may look up less often. */
  private static final long LEARNER_SLICE = 200_000;

  /** In warm-ups. Most puzzles fall to this, in less time than the tree search takes to set up. */
  private static final int BITBOARD_PATIENCE = 10;

  /**
   * In warm-ups. Each further learner encodes the model anew, and takes a core from the JIT, which
   * a short search never repays.
   */
  private static final int MORE_LEARNERS_DELAY = 250;

  /**
   * In warm-ups. On a schedule without a hint, a learner's plain search proves a job shop of ten by
   * ten within this, and anything else would only delay that.
   */
  private static final int PLAIN_LEARNING = 500;

  /** A larger model is let go once it is planned, unless it may be needed again. */
  private static final int MAX_KEPT_CONSTRAINTS = 20_000;

  private final Run run;
  private final Settings settings;
  private final Exchange exchange;
  private final Counting counting;
  private final LearnerTurns learnerTurns;
  private final List<SubSolver> all = new CopyOnWriteArrayList<>();
  private final @Nullable TreeWorker[] workers;
  private final @Nullable Learning[] learners;
  private final @Nullable Optimiser[] optimisers;
  private final @Nullable LearningWorker[] enumerators;
  private final @Nullable ClausePool clauses;

  private final @Nullable LocalSearching[] locals;
  private final boolean isPlainAtFirst;
  private final int localThread;

  /** Null unless local search leads on lists. */
  private final @Nullable ListProblem lists;

  private final @Nullable LocalTurns localTurns;
  private volatile Problem problem;

  /** Null if no tree is searched. */
  private @Nullable Plan plan;

  private @Nullable Bitboards boards;
  private volatile @Nullable TreeSearch tree;

  /** Runs before all others, or in their place. */
  private @Nullable SubSolver alone;

  private @Nullable Sweeping sweeping;
  private @Nullable TreeDives dives;
  private boolean hasOpened;
  private volatile boolean hasWholeModel = true;
  private boolean hasSecondEngine;

  /** Picks the engine and readies it. */
  Schedule(Problem problem, Run run, Exchange exchange) {
    this.problem = problem;
    this.run = run;
    this.exchange = exchange;
    settings = run.settings();
    counting = new Counting(run);
    learnerTurns = new LearnerTurns(settings, slice(TREE_SLICE), () -> counts().remaining());
    workers = new TreeWorker[settings.threads()];

    learners = new Learning[settings.threads()];
    optimisers = new Optimiser[settings.threads()];
    enumerators = new LearningWorker[settings.threads()];
    Engine engine = run.techniques().engine();
    FlatModel model = problem.model().model();
    boolean mayBeLocal = engine == Engine.AUTO && settings.isFree() && run.goal().wantsOne();
    lists = mayBeLocal ? model.lists() : null;
    boolean learns =
        engine == Engine.LEARN
            || lists != null
            || (engine == Engine.AUTO && EngineChoice.callsForLearning(model, run));
    clauses =
        (learns && lists == null && run.goal().wantsOne() && settings.threads() > 1)
            ? new ClausePool()
            : null;
    if (model.cost() != FlatModel.NO_COST) {
      run.incumbent().raiseBound(model.domain(model.cost()).min());
    }
    boolean isLocalFirst =
        lists != null || (engine == Engine.AUTO && LocalTurns.goesFirst(model, run));
    localThread = isLocalFirst ? 0 : settings.threads() - 1;
    isPlainAtFirst =
        learns && !isLocalFirst && model.hints().isEmpty() && EngineChoice.isSchedule(model);
    locals = new LocalSearching[settings.threads()];
    localTurns =
        (mayBeLocal && lists == null)
            ? new LocalTurns(
                local(0, false),
                model,
                () -> hasWholeModel && EngineChoice.allowsLocalSearch(this.problem.model().model()),
                run)
            : null;
    if (engine == Engine.LOCAL) {
      alone = local(0, true);
    } else if (engine == Engine.SPLIT || engine == Engine.DEDUCE) {
      alone = enlist(new BoxEnumerator(problem.model().model(), run));
    } else if (learns) {
      Learning first = learner(0, 0);
      if (EngineChoice.allowsSweep(model, run)) {
        sweeping = enlist(new Sweeping(problem, run, slice(TREE_SLICE)));
      }
      if (!isLocalFirst) {
        first.prepare();
      }
    } else {
      plan = problem.plan(run);
      boards = problem.model().planned(run).boards();
      if (plan != null && run.goal().optimises()) {
        run.incumbent().raiseBound(plan.newStore().min(plan.cost()));
      }
    }
  }

  /** Who gets a thread's next slice; null if there is nothing to search. */
  @Nullable SubSolver next(int thread) {
    if (run.techniques().engine() == Engine.LOCAL) {
      return local(thread, true);
    }
    if (lists != null) {
      LocalSearching local = local(thread, false);
      return (thread > 0 || ListTurns.isDue(lists, local, learner(0, 0).work(), run))
          ? local
          : nextComplete(0);
    }
    boolean isShared =
        localTurns != null
            && !kernelPromisesAnEnd()
            && thread == localThread
            && (!isPlainAtFirst || !isPlain(learners[thread]));
    return (localTurns != null && isShared)
        ? localTurns.next(() -> nextComplete(thread))
        : nextComplete(thread);
  }

  private boolean kernelPromisesAnEnd() {
    TreeSearch current = tree;
    return current != null && current.selector.promisesAnEnd();
  }

  private boolean isPlain(@Nullable Learning learner) {
    return learner == null || learner.work() < PLAIN_LEARNING * settings.warmUpWork();
  }

  private LocalSearching local(int thread, boolean isAlone) {
    LocalSearching local = locals[thread];
    if (local == null) {
      local =
          enlist(
              new LocalSearching(
                  () -> problem.flat(run), run, thread, slice(LEARNER_SLICE), isAlone));
      locals[thread] = local;
    }
    return local;
  }

  private @Nullable SubSolver nextComplete(int thread) {
    if (thread == 0 && sweeping != null && sweeping.isDue(learner(0, 0).work())) {
      return sweeping;
    }
    if (plan == null) {
      return learners[0] == null ? alone : learnerOrItsDives(thread, thread);
    }
    if (tree == null) {
      SubSolver opening = hasOpened ? null : opening(plan);
      hasOpened = true;
      if (opening != null) {
        return enlist(opening);
      }

      startTree(plan);
    }
    TreeWorker worker = worker(thread);
    SubSolver rival =
        thread == 0 ? counting.rival(requireNonNull(tree), worker.work(), slice(TREE_SLICE)) : null;
    if (rival != null) {
      return rival;
    }
    SubSolver dive = thread == 0 ? requireNonNull(dives).next(worker) : null;
    if (dive != null) {
      return dive;
    }
    boolean sharesThread =
        hasSecondEngine && !kernelPromisesAnEnd() && thread == Math.min(1, settings.threads() - 1);
    return (sharesThread
            && learnerTurns.isDue(
                worker.work(), learners[thread] == null ? 0 : learners[thread].work()))
        ? learnerOrItsDives(thread, 0)
        : worker;
  }

  /** Whether the search has proved long enough for more threads. A short one keeps its order. */
  boolean wantsHelpers() {
    if (workers[0] != null) {
      return workers[0].work() >= settings.warmUpWork();
    }
    SubSolver lead =
        (lists != null || run.techniques().engine() == Engine.LOCAL) ? locals[0] : learners[0];
    return lead != null
        && (run.goal().wantsOne() || (sharesEnumeration() && lead.equals(learners[0])))
        && lead.work() >= MORE_LEARNERS_DELAY * settings.warmUpWork();
  }

  /** Whether what runs now can hand back all its work as tasks. */
  boolean canSave() {
    return tree != null || learners[0] != null;
  }

  /**
   * Is told of each better solution, on the calling thread.
   *
   * @return the constraints under which planning again would pay; none if it would not
   */
  List<Term> afterImprovement(int[] solution) {
    boolean mayProbe =
        settings.isFree()
            || (!problem.model().model().labellings().isEmpty() && run.tracer() == null);
    if (dives != null && mayProbe) {
      dives.onImprovement();
    }
    return plan == null
        ? List.of()
        : Replanning.after(solution, plan, problem.model().model(), run);
  }

  /**
   * On the calling thread: the constraints with which a count is to start again; null if it is to
   * go on.
   */
  @Nullable List<Term> recount() {
    TreeSearch current = tree;
    TreeWorker lead = workers[0];
    return (current != null && lead != null && hasWholeModel && counting.isFree())
        ? counting.restart(current, problem.model().model(), lead)
        : null;
  }

  /**
   * Starts the tree search afresh, under more constraints if there are any. No helper may be
   * running.
   */
  void replan(List<Term> more) {
    all.forEach(SubSolver::handBack);
    for (TreeWorker worker : workers) {
      if (worker != null) {
        worker.dismiss();
      }
    }
    long leadWork = workers[0] == null ? 0 : workers[0].work();
    Arrays.fill(workers, null);
    exchange.open(problem.tasks());
    if (more.isEmpty()) {
      requireNonNull(tree).selector.onRestart(leadWork);
      return;
    }
    learnerTurns.onRestart();
    try {
      problem = problem.under(more, run);
      plan = problem.plan(run);
      boards = problem.model().planned(run).boards();
    } catch (Contradiction contradiction) {
      plan = null;
    }
    if (plan == null) {
      Arrays.fill(learners, null);
    } else if (tree != null) {
      startTree(plan);
      requireNonNull(tree).selector.onRestart(run.goal().optimises() ? 0 : leadWork);
    }
  }

  /** The solutions that were counted and not reported. May be called from any thread. */
  BigInteger counted() {
    BigInteger total = counting.total();
    return total != null
        ? total
        : all.stream().map(SubSolver::counted).reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** Every sub-solver that has run. */
  List<SubSolver> all() {
    return all;
  }

  /** Null until the tree search has started. */
  @Nullable TreeSearch tree() {
    return tree;
  }

  /** May be called from any thread. */
  SearchCounts counts() {
    TreeSearch current = tree;
    long revisions = current == null ? 0 : current.plan.rootRevisions();
    long checks = current == null ? 0 : current.plan.rootChecks();
    SearchCounts counts = new SearchCounts(0, 0, revisions, checks, 0, 0, exchange.queuedShare());
    for (SubSolver each : all) {
      counts = counts.plus(each.counts());
    }
    return counts;
  }

  /** What may settle a fresh search in one slice; null if nothing may. */
  private @Nullable SubSolver opening(Plan planned) {
    if (!problem.isFresh()) {
      return null;
    }
    if (run.goal().countsOnly()) {
      return counting.opening(planned);
    }
    return (boards != null && run.goal().limit() == 1)
        ? new BitboardTry(planned, boards, BITBOARD_PATIENCE * settings.warmUpWork())
        : null;
  }

  private void startTree(Plan planned) {
    FlatModel model = problem.model().model();
    hasSecondEngine = hasSecondEngine || EngineChoice.allowsSecondEngine(model, run);
    boolean isNeededAgain = hasSecondEngine || run.goal().optimises();
    if (!isNeededAgain && model.constraints().size() > MAX_KEPT_CONSTRAINTS) {
      hasWholeModel = false;
      problem = new Problem(new PlannedModel(model.declarations()), List.of(), problem.tasks());
    }
    TreeSearch started = new TreeSearch(planned, boards, problem, run, counting.factor(), tree);
    tree = started;
    dives = new TreeDives(started);
  }

  private SubSolver learnerOrItsDives(int thread, int number) {
    Learning learner = learner(thread, number);
    if (sharesEnumeration()) {
      if (enumerators[thread] == null) {
        enumerators[thread] = new LearningWorker(learner, exchange, run.deadline(), thread == 0);
      }
      return enumerators[thread];
    }
    if ((isPlainAtFirst && number == 0 && isPlain(learner))
        || !run.goal().optimises()
        || !settings.isFree()) {
      return learner;
    }
    if (optimisers[thread] == null) {
      optimisers[thread] = new Optimiser(learner, run, clauses == null ? -1 : number);
    }
    return optimisers[thread].next();
  }

  private boolean sharesEnumeration() {
    return !run.goal().wantsOne() && settings.threads() > 1 && !run.savesTasks();
  }

  private TreeWorker worker(int thread) {
    TreeWorker worker = workers[thread];
    if (worker == null) {
      worker = enlist(new TreeWorker(requireNonNull(tree), exchange, thread, slice(TREE_SLICE)));
      workers[thread] = worker;
    }
    return worker;
  }

  private Learning learner(int thread, int number) {
    Learning learner = learners[thread];
    if (learner == null) {
      learner =
          enlist(
              new Learning(() -> problem.formula(run), run, number, clauses, slice(LEARNER_SLICE)));
      learners[thread] = learner;
    }
    return learner;
  }

  /** Makes the sub-solvers of a thread hand back their tasks. */
  void handBack(int thread) {
    if (workers[thread] != null) {
      workers[thread].handBack();
    }
  }

  /** Tests shorten the warm-up, and with it every slice. */
  private long slice(long usual) {
    return Math.min(usual, settings.warmUpWork());
  }

  private <S extends SubSolver> S enlist(S subSolver) {
    all.add(subSolver);
    return subSolver;
  }
}
