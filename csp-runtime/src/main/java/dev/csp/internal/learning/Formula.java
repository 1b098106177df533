package dev.csp.internal.learning;

import dev.csp.internal.network.Labelling;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongFunction;

/**
 * A model as a learner takes it. Its variables start with those of the network.
 *
 * @param declaredCount how many those are; the rest stand for terms
 * @param cost the variable to make small, or {@link #NO_COST} if there is none or it is too wide
 *     for one
 * @param cheaperThan a rule that the cost is below a value, for where it has no variable
 * @param betterHigh the variables whose larger values cost less
 * @param unconstrained the visible variables that no constraint has
 */
public record Formula(
    Kernel kernel,
    int visibleCount,
    int declaredCount,
    int cost,
    LongFunction<Rule> cheaperThan,
    BitSet betterHigh,
    BitSet unconstrained,
    List<Labelling> labellings) {
  public static final int NO_COST = -1;
}
