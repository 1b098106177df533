package dev.csp.internal.constraints.diffn;

import dev.csp.internal.model.Abbreviation;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import java.util.List;

/**
 * Of any two rectangles, one ends before the other starts along some axis. The arguments are four
 * lists: the positions along the two axes, and then the sizes along them.
 */
record Diffn(int count) implements Abbreviation {
  @Override
  public int arity() {
    return 4 * count;
  }

  @Override
  public Term decompose(List<Term> arguments) {
    Terms conditions = new Terms();
    for (int i = 0; i < count; i++) {
      for (int j = i + 1; j < count; j++) {
        Terms ways = new Terms();
        for (int axis = 0; axis <= count; axis += count) {
          ways.add(end(arguments, axis + i).atMost(arguments.get(axis + j)));
          ways.add(end(arguments, axis + j).atMost(arguments.get(axis + i)));
        }
        conditions.add(ways.any());
      }
    }
    return conditions.all();
  }

  /** Where the position with a number ends. */
  Term end(List<Term> arguments, int position) {
    return arguments.get(position).plus(arguments.get(2 * count + position));
  }
}
