package dev.csp.internal.flat;

/**
 * An array of declared variables, as a model has laid it out.
 *
 * @param first the number of its first variable
 * @param rowLength the length of its last dimension
 */
public record VariableArray(int first, int size, int rowLength) {}
