package dev.csp.internal.model;

/**
 * A variable whose domain holds only a part of the values that the model allows it, since the
 * others do not fit 32 bits.
 *
 * @param name the model's name for it
 * @param low the least value that the model allows; the least long stands for no bound
 * @param high the same for the greatest
 */
public record Cut(int variable, String name, long low, long high) {}
