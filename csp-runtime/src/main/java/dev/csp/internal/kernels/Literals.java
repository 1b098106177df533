package dev.csp.internal.kernels;

import dev.csp.internal.base.Bits;
import dev.csp.internal.fd.search.KernelSearch;
import dev.csp.internal.fd.state.Store;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The assignments {@code variable = value} of a binary network, each with the domains that
 * propagation leaves after it. A variable whose value follows from another's gets no literals.
 */
final class Literals {
  /** For each variable, the one whose literals decide it; -1 if it is fixed or not searched. */
  final int[] owners;

  private final int[][] followers;

  /** For each variable and the one after the last, the number of its first literal. */
  private final int[] starts;

  private final List<Literal> all = new ArrayList<>();
  private final boolean[][] agreements;

  /** One assignment. */
  static final class Literal {
    final int number;
    final int variable;
    final int bit;

    /** The word of every variable once this holds. */
    final long[] words;

    Literal(int number, int variable, int bit, long[] words) {
      this.number = number;
      this.variable = variable;
      this.bit = bit;
      this.words = words;
    }
  }

  /**
   * Tries each literal in a store that is at the root. The predicate makes an assignment and
   * propagates it.
   */
  Literals(Store store, Predicate<KernelSearch.Literal> assigns) {
    owners = new int[store.layout().variableCount()];
    followers = new int[owners.length][];
    starts = new int[owners.length + 1];
    Arrays.fill(owners, -1);
    for (int variable = 0; variable < owners.length; variable++) {
      if (owners[variable] < 0 && store.isOpen(variable)) {
        addLiterals(store, assigns, variable);
        adopt(store, variable, all.subList(starts[variable], all.size()));
      }
      starts[variable + 1] = all.size();
    }
    agreements = new boolean[all.size()][all.size()];
    Literal[] literals = all.toArray(new Literal[0]);
    for (Literal literal : literals) {
      noteAgreements(literal, literals);
    }
  }

  private void noteAgreements(Literal first, Literal[] literals) {
    for (int second = 0; second <= first.number; second++) {
      boolean agree = allows(first, literals[second]) && allows(literals[second], first);
      agreements[first.number][second] = agree;
      agreements[second][first.number] = agree;
    }
  }

  List<Literal> all() {
    return all;
  }

  /** Those of an owner. */
  List<Literal> of(int owner) {
    return all.subList(starts[owner], starts[owner + 1]);
  }

  /** The variables that an owner decides, itself included. */
  int[] followers(int owner) {
    return followers[owner];
  }

  /**
   * Those of some numbered literals that agree with one, as bits. Two agree if each leaves the
   * values that the other decides, so that no constraint forbids the pair.
   */
  long agreeingWith(int literal, int[] others) {
    boolean[] agrees = agreements[literal];
    long mask = 0;
    for (int bit = 0; bit < others.length; bit++) {
      mask |= agrees[others[bit]] ? 1L << bit : 0;
    }
    return mask;
  }

  /** Whether the current domains hold the values that a literal decides. */
  boolean isAllowed(Literal literal, Store store) {
    for (int variable : followers[literal.variable]) {
      if ((store.word(variable) & literal.words[variable]) == 0) {
        return false;
      }
    }
    return true;
  }

  private boolean allows(Literal first, Literal second) {
    for (int variable : followers[second.variable]) {
      if ((first.words[variable] & second.words[variable]) == 0) {
        return false;
      }
    }
    return true;
  }

  private void addLiterals(Store store, Predicate<KernelSearch.Literal> assigns, int variable) {
    for (long rest = store.word(variable); rest != 0; rest = Bits.withoutLowest(rest)) {
      store.memory().save();
      if (assigns.test(
          new KernelSearch.Literal(variable, store.layout().base(variable) + Bits.lowest(rest)))) {
        all.add(new Literal(all.size(), variable, Bits.lowest(rest), store.memory().snapshot()));
      }
      store.memory().restore();
    }
  }

  private void adopt(Store store, int owner, List<Literal> own) {
    owners[owner] = owner;
    for (int variable = owner + 1; variable < owners.length; variable++) {
      int candidate = variable;
      if (owners[variable] < 0
          && store.isOpen(variable)
          && own.stream().allMatch(literal -> Bits.hasAtMostOne(literal.words[candidate]))) {
        owners[variable] = owner;
      }
    }
    followers[owner] =
        IntStream.range(owner, owners.length)
            .filter(variable -> owners[variable] == owner)
            .toArray();
  }
}
