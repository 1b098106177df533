package dev.csp.internal.optimise;

import dev.csp.internal.base.LongList;
import dev.csp.internal.flat.Expression;
import dev.csp.internal.flat.FlatModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/** Collects variables that are near each other in a flat model, by a random walk outwards. */
final class ConstraintWalk {
  /** A larger constraint links too much to make all its variables neighbours, and is sampled. */
  private static final int MAX_FOLLOWED_ARGUMENTS = 6;

  private final SplittableRandom random;

  /** For each variable, the argument lists that it is in, and that of its own definition. */
  private final List<List<int[]>> links = new ArrayList<>();

  private long steps;

  ConstraintWalk(FlatModel model, SplittableRandom random) {
    this.random = random;
    for (int variable = 0; variable < model.variableCount(); variable++) {
      links.add(new ArrayList<>(2));
      Expression definition = model.definition(variable);
      if (definition != null && !model.isConstant(variable)) {
        int[] arguments = definition.arguments();
        int[] withItself = Arrays.copyOf(arguments, arguments.length + 1);
        withItself[arguments.length] = variable;
        link(withItself, model);
      }
    }
    for (Expression constraint : model.constraints()) {
      link(constraint.arguments(), model);
    }
  }

  private void link(int[] variables, FlatModel model) {
    for (int variable : variables) {
      if (!model.domain(variable).isFixed()) {
        links.get(variable).add(variables);
      }
    }
  }

  /** How many links it has followed so far. */
  long steps() {
    return steps;
  }

  /**
   * Adds to a set the wanted variables near a start, until it has a number of them or there are no
   * more. The next variable is any of those reached, so the set grows about evenly to all sides.
   */
  void collect(int start, BitSet wanted, int count, BitSet found) {
    BitSet seen = new BitSet();
    LongList frontier = new LongList();
    frontier.add(start);
    for (int missing = count - found.cardinality(); missing > 0 && frontier.size > 0; ) {
      int place = random.nextInt(frontier.size);
      int variable = (int) frontier.items[place];
      frontier.items[place] = frontier.items[--frontier.size];
      if (wanted.get(variable) && !found.get(variable)) {
        found.set(variable);
        missing--;
      }
      List<int[]> own = links.get(variable);
      for (int i = 0; i < Math.min(own.size(), MAX_FOLLOWED_ARGUMENTS); i++) {
        int[] link = own.get(own.size() <= MAX_FOLLOWED_ARGUMENTS ? i : random.nextInt(own.size()));
        for (int j = 0; j < Math.min(link.length, MAX_FOLLOWED_ARGUMENTS); j++) {
          int other = link[link.length <= MAX_FOLLOWED_ARGUMENTS ? j : random.nextInt(link.length)];
          steps++;
          if (!seen.get(other)) {
            seen.set(other);
            frontier.add(other);
          }
        }
      }
    }
  }
}
