package dev.csp.internal.lift;

import dev.csp.internal.lift.code.Code;
import dev.csp.internal.lift.term.Graph;
import dev.csp.internal.lift.term.Node;
import dev.csp.internal.lift.term.Template;
import dev.csp.internal.lift.term.Unliftable;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Counts the rounds of each loop, and runs those of an inner loop in {@link Batch}es once it has
 * proved long.
 */
final class Batching {
  /** A loop is run round by round this often first, which takes some hundredths of a second. */
  private static final int MIN_TOTAL = 5000;

  /** The trials of a batch cost as much as some dozen rounds. */
  private static final int MIN_ROUNDS = 32;

  /**
   * A batch may take so many terms for each round. More mean that its tables have failed, and it
   * splits into cases.
   */
  private static final int TERMS_PER_ROUND = 200;

  /** When loops are batched. */
  enum Mode {
    NEVER,
    WHEN_LONG,
    /** However short, which tests ask for. */
    ALWAYS
  }

  /** A stand-in's loop serves many others, which its depth tells apart. */
  private record Loop(Code code, int head, int depth) {}

  /** How often a loop has gone round. */
  static final class Tally {
    final int head;
    private final Set<Round.Cell> changedLocals = new LinkedHashSet<>();
    private long total;
    private int rounds;
    private int roundsOfLastRun;
    private boolean hasFailed;

    private Tally(Loop loop) {
      head = loop.head;
    }
  }

  private final Machine machine;
  private final Mode mode;
  private final Map<Loop, Tally> tallies = new HashMap<>();
  private final Map<Node, Node[]> instances = new HashMap<>();

  Batching(Machine machine, Mode mode) {
    this.machine = machine;
    this.mode = mode;
  }

  /**
   * Is told that a frame is at the head of a loop. A run is expected to be as long as the last one.
   */
  void onHead(Frame frame, boolean isBackEdge) {
    if (mode == Mode.NEVER || machine.trial != null) {
      return;
    }
    Tally count = frame.tally;
    if (count == null || count.head != frame.at) {
      count = tallies.computeIfAbsent(new Loop(frame.code, frame.at, frame.depth), Tally::new);
      frame.tally = count;
    }
    if (!isBackEdge) {
      count.roundsOfLastRun = count.rounds;
      count.rounds = 0;
      return;
    }
    count.total++;
    int expected = Math.max(count.roundsOfLastRun - ++count.rounds, 2 + (int) (count.total % 3));
    boolean isLong = mode == Mode.ALWAYS || (count.total >= MIN_TOTAL && expected >= MIN_ROUNDS);
    if (isLong && !count.hasFailed && count.rounds % (Template.MAX_ROUNDS + 1) == 1) {
      int done = catchesNothing(frame) ? batch(frame, expected, count) : -1;
      count.hasFailed = done < 0;
      count.rounds += Math.max(0, done);
      machine.findings.batchedRounds += Math.max(0, done);
    }
  }

  /** An exception in a trial must not reach the handler of a real frame. */
  private static boolean catchesNothing(@Nullable Frame frame) {
    return frame == null || (!frame.code.hasHandlers() && catchesNothing(frame.caller));
  }

  /** Gives the number of rounds, or -1 if the loop is not of that kind. */
  private int batch(Frame frame, int expected, Tally tally) {
    Graph graph = machine.graph;
    long allowance = graph.allowance();
    long own = Math.min(allowance, (long) TERMS_PER_ROUND * (expected + MIN_ROUNDS));
    long widest = machine.merging.widestIndex();
    Batch batch = new Batch(machine, frame, tally.changedLocals);
    int count;
    graph.allow(own);
    try {
      count = batch.prepare(expected, instances);
    } catch (Unliftable | ArithmeticException notOfThatKind) {
      count = -1;
    } finally {
      graph.allow(allowance - (own - graph.allowance()));
      machine.merging.forgetIndices();
      machine.merging.noteIndex(widest);
    }
    if (count > 0) {
      batch.apply(count);
    }
    return count;
  }
}
