package dev.csp.internal.lcg;

import dev.csp.internal.model.Labelling;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A model as a learner takes it. Its variables start with those of the network.
 *
 * @param declaredCount how many those are; the rest stand for terms
 * @param cost null if there is no objective
 * @param betterHigh the variables whose larger values cost less
 * @param unconstrained the visible variables that no constraint has
 */
public record Formula(
    PropagationEngine kernel,
    int visibleCount,
    int declaredCount,
    @Nullable Cost cost,
    BitSet betterHigh,
    BitSet unconstrained,
    List<Labelling> labellings) {}
