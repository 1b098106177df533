package dev.csp.internal.lcg;

import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.LinearSum;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A model as a learner takes it. Its variables start with the declared ones of the flat model.
 *
 * @param cost null if there is no objective
 * @param costSum the cost as a sum of the engine's variables; null if it has no such form
 * @param betterHigh the variables whose larger values cost less
 */
public record Formula(
    PropagationEngine engine,
    FlatModel model,
    @Nullable Cost cost,
    @Nullable LinearSum costSum,
    BitSet betterHigh,
    @Nullable Relaxation relaxation) {}
