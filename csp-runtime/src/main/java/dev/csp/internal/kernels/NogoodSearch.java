package dev.csp.internal.kernels;

import dev.csp.internal.base.Bits;
import dev.csp.internal.fd.search.KernelSearch;
import dev.csp.internal.fd.state.Store;
import java.util.Arrays;

/**
 * Unit propagation on 64 {@link Nogoods} at a time: how many variables each has open is counted in
 * bit planes. It branches on the variable whose values are all in many short nogoods, and once none
 * is left it multiplies.
 */
final class NogoodSearch extends KernelSearch {
  /** About what a node takes apart from its words, in nanoseconds. */
  private static final int NODE_WORK = 50;

  /** For each word of nogoods: those that can still be broken, and the planes of their counts. */
  private static final int STRIDE = 1 + Nogoods.PLANES;

  /** A larger product is searched on, so that the count cannot overflow. */
  private static final long MAX_PRODUCT = 1 << 20;

  private final Nogoods nogoods;
  private final int words;
  private final int size;

  /** A state is the nogoods, the values of each variable, and the open variables. */
  private final int domainsAt;

  private final int openAt;
  private final long[][] states;
  private long[] state;
  private final int[] branching;
  private final long[] shortest;

  NogoodSearch(Nogoods nogoods) {
    super(nogoods.variables.length);
    this.nogoods = nogoods;
    words = nogoods.words;
    size = nogoods.variables.length;
    domainsAt = STRIDE * words;
    openAt = domainsAt + size;
    states = new long[offered.length][openAt + Bits.wordsFor(size)];
    state = states[0];
    branching = new int[offered.length];
    shortest = new long[words];
  }

  @Override
  protected void enter(Store store) {
    state = states[0];
    Arrays.fill(state, 0);
    for (int nogood = 0; nogood < nogoods.members.length; nogood++) {
      long fields = 1 | (long) nogoods.members[nogood].length << 1;
      for (int field = 0; field < STRIDE; field++) {
        state[STRIDE * (nogood >>> 6) + field] |= (fields >>> field & 1) << nogood;
      }
    }
    for (int place = 0; place < size; place++) {
      state[openAt + (place >>> 6)] |= 1L << place;
      state[domainsAt + place] = Bits.range(0, nogoods.valueCount - 1);
      keep(place, store.word(nogoods.variables[place]));
    }
    work += 10L * nogoods.members.length;
    boolean lives = settle();
    offer(0, Math.max(0, busiest()));
    offered[0] = lives ? offered[0] : 0;
  }

  @Override
  protected Outcome descend(int level, int bit) {
    state = states[level + 1];
    System.arraycopy(states[level], 0, state, 0, state.length);
    work += NODE_WORK;
    if (!Bits.hasAtMostOne(state[domainsAt + branching[level]])) {
      keep(branching[level], 1L << bit);
    }
    if (!settle()) {
      return Outcome.FAILED;
    }
    int place = busiest();
    if (place < 0) {
      return Outcome.SOLVED;
    }
    offer(level + 1, place);
    return freeCombinations() <= MAX_PRODUCT ? Outcome.LAST : Outcome.OPEN;
  }

  @Override
  protected long solutionsUnder(int level) {
    return freeCombinations();
  }

  @Override
  protected Literal literal(int level, int bit) {
    int variable = nogoods.variables[branching[level]];
    return new Literal(variable, nogoods.layout.base(variable) + bit);
  }

  @Override
  protected void complete(int[] values, int[] bits, int lastLevel) {
    for (int place = 0; place < size; place++) {
      values[nogoods.variables[place]] =
          (int)
              (nogoods.layout.base(nogoods.variables[place])
                  + Bits.lowest(state[domainsAt + place]));
    }
  }

  /** Narrows an open variable to some of its values, and closes it if that is one. */
  private void keep(int place, long kept) {
    int first = place * nogoods.valueCount;
    for (long gone = state[domainsAt + place] & ~kept; gone != 0; gone = Bits.withoutLowest(gone)) {
      for (int word = 0, from = (first + Bits.lowest(gone)) * words; word < words; word++) {
        state[STRIDE * word] &= ~nogoods.occurrences[from + word];
      }
    }
    state[domainsAt + place] = kept;
    work += 20 + 4L * words;
    if (Bits.hasAtMostOne(kept)) {
      state[openAt + (place >>> 6)] &= ~(1L << place);
      for (int at = 0, from = (first + Bits.lowest(kept)) * words; at < domainsAt; at += STRIDE) {
        long borrow = nogoods.occurrences[from++];
        borrow &= state[at + 1] ^= borrow;
        borrow &= state[at + 2] ^= borrow;
        state[at + 3] ^= borrow;
      }
    }
  }

  private boolean settle() {
    for (int at = 0; at < domainsAt; ) {
      long urgent = state[at] & ~(state[at + 2] | state[at + 3]);
      if (urgent == 0) {
        at += STRIDE;
        continue;
      }
      if ((urgent & ~state[at + 1]) != 0) {
        return false;
      }
      for (int value : nogoods.members[((at / STRIDE) << 6) + Bits.lowest(urgent)]) {
        int place = value / nogoods.valueCount;
        if (!Bits.hasAtMostOne(state[domainsAt + place])) {
          keep(place, state[domainsAt + place] & ~(1L << (value - place * nogoods.valueCount)));
        }
      }
      at = 0;
    }
    return true;
  }

  /**
   * Pairs count eight times as much as longer nogoods, and the product favours balance. -1 if all
   * are closed.
   */
  private int busiest() {
    for (int word = 0; word < words; word++) {
      shortest[word] =
          state[STRIDE * word] & ~(state[STRIDE * word + 1] | state[STRIDE * word + 3]);
    }
    int best = -1;
    double bestScore = -1;
    for (int block = 0; openAt + block < state.length; block++) {
      for (long rest = state[openAt + block]; rest != 0; rest = Bits.withoutLowest(rest)) {
        int place = (block << 6) + Bits.lowest(rest);
        double score = score(place);
        best = score > bestScore ? place : best;
        bestScore = Math.max(score, bestScore);
      }
    }
    return best;
  }

  private double score(int place) {
    double strain = 0;
    for (long rest = state[domainsAt + place]; rest != 0; rest = Bits.withoutLowest(rest)) {
      int weight = 1;
      for (int word = 0, from = (place * nogoods.valueCount + Bits.lowest(rest)) * words;
          word < words;
          word++) {
        long own = nogoods.occurrences[from + word];
        weight +=
            Long.bitCount(own & state[STRIDE * word]) + 7 * Long.bitCount(own & shortest[word]);
      }
      strain += 1.0 / (weight + 8);
      work += 4 + 2L * words;
    }
    return 1 / strain;
  }

  /**
   * The product of the domains' sizes if no nogood is left; otherwise, or if it is large, more than
   * the limit.
   */
  private long freeCombinations() {
    for (int at = 0; at < domainsAt; at += STRIDE) {
      if (state[at] != 0) {
        return Long.MAX_VALUE;
      }
    }
    long product = 1;
    for (int place = 0; place < size && product <= MAX_PRODUCT; place++) {
      product *= Long.bitCount(state[domainsAt + place]);
    }
    return product;
  }

  private void offer(int level, int place) {
    branching[level] = place;
    offered[level] = state[domainsAt + place];
  }
}
