package dev.csp.internal.textbook;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.flat.interval.Atom;
import dev.csp.internal.flat.interval.Truth;
import dev.csp.internal.run.Tracer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Algorithm B's step: a disjunction with one alternative left narrows by that one. Each watches two
 * alternatives that are not false, and is looked at only when a variable of those two changes.
 */
final class Deduction {
  /** A deduction with more steps than this is probably creeping round a cycle. */
  private static final int FIRST_CYCLE_CHECK = 10_000;

  long revisions;
  private final Valuation valuation;
  private final Deadline deadline;
  private final @Nullable Tracer tracer;
  private final List<Watcher> all = new ArrayList<>();

  /**
   * For each variable, the watchers that have it in a watched alternative, and some that no longer
   * do.
   */
  private final List<Set<Watcher>> watchers;

  /** A disjunction whose first two alternatives are the watched ones. */
  private static final class Watcher {
    final Atom[] atoms;
    final String origin;

    Watcher(Disjunction disjunction) {
      atoms = disjunction.atoms().toArray(Atom[]::new);
      origin = disjunction.origin();
    }

    int watchedCount() {
      return Math.min(2, atoms.length);
    }
  }

  Deduction(Valuation valuation, int variableCount, Deadline deadline, @Nullable Tracer tracer) {
    this.valuation = valuation;
    this.deadline = deadline;
    this.tracer = tracer;
    watchers = Stream.<Set<Watcher>>generate(LinkedHashSet::new).limit(variableCount).toList();
  }

  /** At the root. Returns false if the disjunction fails there. */
  boolean add(Disjunction disjunction) {
    Watcher watcher = new Watcher(disjunction);
    all.add(watcher);
    for (int place = 0; place < watcher.watchedCount(); place++) {
      watch(watcher, place);
    }
    return revise(watcher);
  }

  /** Deduces until nothing changes; false if a constraint is false. */
  boolean run() {
    for (long steps = 1, checkAt = FIRST_CYCLE_CHECK; valuation.changed.hasNext(); steps++) {
      int variable = valuation.changed.next();
      for (Watcher watcher : watchers.get(variable).toArray(Watcher[]::new)) {
        if (!watches(watcher, variable)) {
          watchers.get(variable).remove(watcher);
        } else if (!revise(watcher)) {
          return false;
        }
      }
      if (steps == checkAt) {
        checkAt *= 4;
        if (SplitSearch.failsByCycle(all.stream().flatMap(this::onlyAlternative), tracer)) {
          return false;
        }
      }
    }
    return true;
  }

  private Stream<Atom> onlyAlternative(Watcher watcher) {
    List<Atom> left =
        Stream.of(watcher.atoms).filter(atom -> atom.truth(valuation) != Truth.FALSE).toList();
    return left.size() == 1 ? left.stream() : Stream.empty();
  }

  private boolean revise(Watcher watcher) {
    revisions++;
    deadline.tick();
    int open = -1;
    int openCount = 0;
    for (int place = 0; place < watcher.watchedCount(); place++) {
      Truth truth = watcher.atoms[place].truth(valuation);
      truth = truth == Truth.FALSE ? replace(watcher, place) : truth;
      if (truth == Truth.TRUE) {
        return true;
      }
      if (truth == Truth.INCONCLUSIVE) {
        open = place;
        openCount++;
      }
    }
    boolean consistent =
        openCount == 2 || (openCount == 1 && deduce(watcher.atoms[open], watcher.origin));
    if (!consistent && tracer != null) {
      tracer.failed(-1, watcher.origin);
    }
    return consistent;
  }

  /**
   * Watches another alternative in place of a false one, if there is one, and returns the truth of
   * what is watched.
   */
  private Truth replace(Watcher watcher, int place) {
    for (int other = 2; other < watcher.atoms.length; other++) {
      Atom atom = watcher.atoms[other];
      Truth truth = atom.truth(valuation);
      if (truth != Truth.FALSE) {
        watcher.atoms[other] = watcher.atoms[place];
        watcher.atoms[place] = atom;
        watch(watcher, place);
        return truth;
      }
    }
    return Truth.FALSE;
  }

  private boolean deduce(Atom atom, String origin) {
    if (tracer == null) {
      return atom.deduce(valuation);
    }
    int[] scope = atom.scope();
    List<Domain> before = IntStream.of(scope).mapToObj(valuation::domain).toList();
    boolean consistent = atom.deduce(valuation);
    for (int i = 0; i < scope.length; i++) {
      tracer.removed(scope[i], before.get(i), valuation.domain(scope[i]), origin);
    }
    return consistent;
  }

  private void watch(Watcher watcher, int place) {
    for (int variable : watcher.atoms[place].scope()) {
      watchers.get(variable).add(watcher);
    }
  }

  private static boolean watches(Watcher watcher, int variable) {
    for (int place = 0; place < watcher.watchedCount(); place++) {
      for (int member : watcher.atoms[place].scope()) {
        if (member == variable) {
          return true;
        }
      }
    }
    return false;
  }
}
