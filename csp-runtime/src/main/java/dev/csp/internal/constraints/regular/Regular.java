package dev.csp.internal.constraints.regular;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Arithmetic;
import dev.csp.internal.base.Domain;
import dev.csp.internal.base.ModelFault;
import dev.csp.internal.model.ConstantElement;
import dev.csp.internal.model.Data;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Table;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A deterministic automaton accepts the arguments (Pesant, 2004). Its states are numbered from 0,
 * which is the start. Equal only to itself.
 */
final class Regular implements Global {
  /** In place of a state, once a value has had no transition. */
  private static final int STUCK = -1;

  final int length;

  /** The transitions as rows of a state, a value and the next state. */
  final Table transitions;

  final int stateCount;
  final BitSet accepting = new BitSet();

  /** For each state, where each value leads. */
  private final List<Map<Long, Integer>> successors = new ArrayList<>();

  /**
   * Takes rows of three numbers, with states numbered in any way.
   *
   * @throws ModelFault if two rows lead from one state to different ones by the same value
   */
  Regular(int length, long[] rows, long start, long[] acceptingStates) {
    this.length = length;
    Map<Long, Integer> numbers = new HashMap<>();
    numberOf(start, numbers);
    int[] cells = new int[rows.length];
    for (int at = 0; at < rows.length; at += 3) {
      cells[at] = numberOf(rows[at], numbers);
      cells[at + 1] = Data.toInt(rows[at + 1], "a transition's value");
      cells[at + 2] = numberOf(rows[at + 2], numbers);
      Integer earlier = successors.get(cells[at]).put(rows[at + 1], cells[at + 2]);
      if (earlier != null && earlier != cells[at + 2]) {
        throw new ModelFault(
            "regular must have one transition at most from state "
                + rows[at]
                + " by the value "
                + rows[at + 1]);
      }
    }
    transitions = new Table(3, rows.length / 3, cells, 0);
    LongStream.of(acceptingStates).forEach(state -> accepting.set(numberOf(state, numbers)));
    stateCount = numbers.size();
  }

  private int numberOf(long state, Map<Long, Integer> numbers) {
    if (numbers.putIfAbsent(state, numbers.size()) == null) {
      successors.add(new HashMap<>());
    }
    return requireNonNull(numbers.get(state));
  }

  Domain acceptingStates() {
    return Domain.of(accepting.stream().asLongStream().toArray());
  }

  @Override
  public long value(long[] arguments) {
    int state = 0;
    for (int i = 0; i < length && state != STUCK; i++) {
      state = successors.get(state).getOrDefault(arguments[i], STUCK);
    }
    return Arithmetic.truth(state != STUCK && accepting.get(state));
  }

  /**
   * The values that have no transition, where the automaton passes over each, and 1 more if it then
   * does not accept.
   */
  @Override
  public long violation(long[] arguments) {
    int state = 0;
    int skipped = 0;
    for (int i = 0; i < length; i++) {
      int next = successors.get(state).getOrDefault(arguments[i], STUCK);
      skipped += next == STUCK ? 1 : 0;
      state = next == STUCK ? state : next;
    }
    return skipped + Arithmetic.truth(!accepting.get(state));
  }

  @Override
  public long stepsOfValue(int arity) {
    return 2L * arity;
  }

  /** An argument that does not fit an int has no transition, whatever its low bits are. */
  @Override
  public BigInteger exactValue(BigInteger[] arguments) {
    return BigInteger.valueOf(
        value(
            Stream.of(arguments)
                .mapToLong(a -> a.bitLength() < Long.SIZE ? a.longValue() : Long.MAX_VALUE)
                .toArray()));
  }

  /**
   * Each state is looked up by the one before it and the column of the value. Column 0 is stuck.
   */
  @Override
  public Term decompose(List<Term> arguments) {
    long[] values =
        IntStream.range(0, transitions.rowCount())
            .mapToLong(row -> transitions.cell(row, 1))
            .distinct()
            .toArray();
    int width = values.length + 1;
    long[] next = new long[Math.multiplyExact(stateCount + 1, width)];
    Arrays.fill(next, STUCK);
    for (int state = 0; state < stateCount; state++) {
      for (int i = 0; i < values.length; i++) {
        next[(state + 1) * width + i + 1] = successors.get(state).getOrDefault(values[i], STUCK);
      }
    }
    ConstantElement step = new ConstantElement((long) STUCK * width, next);
    Term state = Term.constant(0);
    for (Term argument : arguments) {
      Terms index = Terms.of(state.times(Term.constant(width)));
      for (int i = 0; i < values.length; i++) {
        index.add(argument.equalTo(Term.constant(values[i])).times(Term.constant(i + 1)));
      }
      state = Term.apply(step, index.sum());
    }
    return state.in(acceptingStates());
  }
}
