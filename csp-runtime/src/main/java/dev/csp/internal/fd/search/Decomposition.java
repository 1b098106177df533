package dev.csp.internal.fd.search;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.fd.plan.Plan;
import dev.csp.internal.fd.search.Components.Part;
import dev.csp.internal.fd.state.Store;
import java.math.BigInteger;
import java.nio.LongBuffer;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Counts the solutions under a node as a product over its independent parts. It decides
 * articulation points first, since that splits a part, and remembers each part's count within a
 * memory budget.
 */
public final class Decomposition {
  /** Holds the cache of counts to about 32 MB. */
  private static final int MAX_REMEMBERED_NUMBERS = 4_000_000;

  /** What an entry of the cache takes apart from its signature, in longs. */
  private static final int ENTRY_NUMBERS = 24;

  /** About what finding the parts takes for each of their variables, in nanoseconds. */
  private static final int SPLITTING_WORK = 100;

  /** Fewer variables are counted faster than their parts are found. */
  public static final int MIN_PAYING_VARIABLES = 16;

  /** The other searches count a smaller part about as fast as it is looked up. */
  private static final int MIN_SAVING_VARIABLES = 6;

  private final SearchState state;
  private final Components components;
  private final int[] all;
  private final int visibleCount;
  private final boolean onlyWhether;
  private final Map<LongBuffer, BigInteger> known = new HashMap<>();
  private int remembered;

  // The count in hand: its open parts, the count of the last that was closed, and the parts of the
  // whole.
  private final Deque<Frame> frames = new ArrayDeque<>();
  private @Nullable BigInteger result;
  private Iterator<Part> wholes = Collections.emptyIterator();
  private BigInteger product = BigInteger.ONE;

  private long branches;
  private long savings;

  /** A part that is being counted: the sum over two branches of the product over their parts. */
  private static final class Frame {
    final Part part;
    final LongBuffer signature;
    final Decision decision;
    int branchesTaken;
    Iterator<Part> parts = Collections.emptyIterator();
    BigInteger sum = BigInteger.ZERO;
    BigInteger product = BigInteger.ZERO;

    Frame(Part part, LongBuffer signature, Decision decision) {
      this.part = part;
      this.signature = signature;
      this.decision = decision;
    }
  }

  /** With {@code onlyWhether}, every count is 0 or 1. */
  public Decomposition(Plan plan, SearchState state, boolean onlyWhether) {
    this.state = state;
    this.onlyWhether = onlyWhether;
    components = new Components(plan, state.store);
    all = IntStream.range(0, plan.layout().variableCount()).toArray();
    visibleCount = plan.visibleCount();
  }

  /** Whether the constrained variables fall apart well enough to make up for its slower nodes. */
  public boolean pays() {
    List<Part> parts =
        components.split(all, visibleCount).stream()
            .filter(part -> part.variables.length > 1)
            .toList();
    int size = parts.stream().mapToInt(part -> part.variables.length).sum();
    return size >= MIN_PAYING_VARIABLES && 3 * parts.get(parts.size() - 1).largestPiece <= 2 * size;
  }

  /** Leaves the state as it found it. */
  public BigInteger count() {
    start();
    return requireNonNull(advance(Long.MAX_VALUE));
  }

  /** Begins a count of the state's node, which then goes on in slices. */
  public void start() {
    wholes = components.split(all, visibleCount).iterator();
    product = BigInteger.ONE;
    result = null;
  }

  /** Counts on until the state has done some work in all; null if that was not enough. */
  public @Nullable BigInteger advance(long pauseAt) {
    while (state.work() <= pauseAt) {
      Frame frame = frames.peek();
      if (frame == null) {
        product = result == null ? product : product.multiply(result);
        if (product.signum() == 0 || !wholes.hasNext()) {
          return product;
        }
        result = enter(wholes.next());
      } else {
        frame.product = result == null ? frame.product : frame.product.multiply(result);
        result =
            (frame.product.signum() != 0 && frame.parts.hasNext())
                ? enter(frame.parts.next())
                : advance(frame);
      }
    }
    return null;
  }

  /** How often a branch has fallen into parts or met a known one, as a part of all branches. */
  public double savingRate() {
    return (double) savings / (double) (1 + branches);
  }

  /** Returns the count if it is plain, and otherwise pushes a frame. */
  private @Nullable BigInteger enter(Part part) {
    Store store = state.store;
    int first = part.variables[0];
    if (part.variables.length == 1 && state.countsLastVariable(first)) {
      return (onlyWhether || first >= visibleCount)
          ? BigInteger.ONE
          : BigInteger.valueOf(store.size(first));
    }
    LongBuffer signature = components.signature(part);
    state.fixpoint.workspace().spend(20L * signature.limit());
    BigInteger count = known.get(signature);
    savings += (count != null && part.variables.length >= MIN_SAVING_VARIABLES) ? 1 : 0;
    if (count == null) {
      int limit = first < visibleCount ? visibleCount : Integer.MAX_VALUE;
      state.chooseValue(
          part.pivot >= 0
              ? part.pivot
              : IntStream.of(part.variables)
                  .filter(variable -> variable < limit)
                  .boxed()
                  .min(Comparator.comparingLong(store::size))
                  .orElseThrow());
      frames.push(
          new Frame(
              part,
              signature,
              new Decision(state.next.variable, state.next.relation, state.next.value)));
    }
    return count;
  }

  /** Ends a frame's branch and starts its next, or returns its count if there is none. */
  private @Nullable BigInteger advance(Frame frame) {
    Decision decision = frame.decision;
    if (frame.branchesTaken > 0) {
      state.retreat(
          decision.variable(),
          frame.branchesTaken == 1 ? decision.relation() : decision.relation().opposite(),
          decision.value());
      frame.sum = frame.sum.add(frame.product);
    }
    boolean needsOnlyOne = onlyWhether || frame.part.variables[0] >= visibleCount;
    if (frame.branchesTaken == 2 || (needsOnlyOne && frame.sum.signum() > 0)) {
      remember(frames.pop());
      return frame.sum;
    }
    state.memory.save();
    boolean lives =
        state.descend(
            decision.variable(),
            frame.branchesTaken++ == 0 ? decision.relation() : decision.relation().opposite(),
            decision.value());
    frame.product = lives ? BigInteger.ONE : BigInteger.ZERO;
    List<Part> parts = lives ? components.split(frame.part.variables, visibleCount) : List.of();
    frame.parts = parts.iterator();
    state
        .fixpoint
        .workspace()
        .spend(lives ? (long) SPLITTING_WORK * frame.part.variables.length : 0);
    branches++;
    savings +=
        (parts.size() > 1 && parts.get(parts.size() - 2).variables.length >= MIN_SAVING_VARIABLES)
            ? 1
            : 0;
    return null;
  }

  private void remember(Frame frame) {
    remembered += frame.signature.limit() + ENTRY_NUMBERS;
    if (remembered > MAX_REMEMBERED_NUMBERS) {
      known.clear();
      remembered = 0;
    }
    known.put(frame.signature, frame.sum);
  }
}
