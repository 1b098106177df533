package dev.csp.internal.fd.search;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.fd.plan.Plan;
import dev.csp.internal.fd.search.Components.Part;
import dev.csp.internal.fd.state.Store;
import java.math.BigInteger;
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
  /** Holds the cache of counts to some tens of megabytes. */
  private static final int MAX_REMEMBERED_NUMBERS = 500_000;

  /** Fewer variables are counted faster than their parts are found. */
  private static final int MIN_PAYING_VARIABLES = 16;

  private final SearchState state;
  private final Components components;
  private final int[] all;
  private final int visibleCount;
  private final boolean onlyWhether;
  private final Map<List<Long>, BigInteger> known = new HashMap<>();
  private int remembered;

  /** A part that is being counted: the sum over two branches of the product over their parts. */
  private static final class Frame {
    final Part part;
    final List<Long> signature;
    final Decision decision;
    int branchesTaken;
    Iterator<Part> parts = Collections.emptyIterator();
    BigInteger sum = BigInteger.ZERO;
    BigInteger product = BigInteger.ZERO;

    Frame(Part part, List<Long> signature, Decision decision) {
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

  /** Leaves the state's state as it found it. */
  public BigInteger count() {
    BigInteger product = BigInteger.ONE;
    for (Part part : components.split(all, visibleCount)) {
      product = product.signum() == 0 ? product : product.multiply(count(part));
    }
    return product;
  }

  private BigInteger count(Part whole) {
    Deque<Frame> frames = new ArrayDeque<>();
    BigInteger result = enter(whole, frames);
    while (!frames.isEmpty()) {
      Frame frame = frames.element();
      frame.product = result == null ? frame.product : frame.product.multiply(result);
      result =
          (frame.product.signum() != 0 && frame.parts.hasNext())
              ? enter(frame.parts.next(), frames)
              : advance(frame, frames);
    }
    return requireNonNull(result);
  }

  /** Returns the count if it is plain, and otherwise pushes a frame. */
  private @Nullable BigInteger enter(Part part, Deque<Frame> frames) {
    Store store = state.store;
    int first = part.variables[0];
    if (part.variables.length == 1 && state.countsLastVariable(first)) {
      return (onlyWhether || first >= visibleCount)
          ? BigInteger.ONE
          : BigInteger.valueOf(store.size(first));
    }
    List<Long> signature = components.signature(part);
    state.fixpoint.workspace().spend(20L * signature.size());
    BigInteger count = known.get(signature);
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
  private @Nullable BigInteger advance(Frame frame, Deque<Frame> frames) {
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
    frame.parts =
        lives
            ? components.split(frame.part.variables, visibleCount).iterator()
            : Collections.emptyIterator();
    return null;
  }

  private void remember(Frame frame) {
    remembered += frame.signature.size() + 8;
    if (remembered > MAX_REMEMBERED_NUMBERS) {
      known.clear();
      remembered = 0;
    }
    known.put(frame.signature, frame.sum);
  }
}
