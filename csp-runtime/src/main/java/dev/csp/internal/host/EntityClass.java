package dev.csp.internal.host;

import java.util.List;

/**
 * A class whose objects are in the data of a model, and have variables.
 *
 * @param path the fields that lead to them from a parameter, as in {@code jobs.operations}
 * @param variables the names of its fields that are variables
 */
public record EntityClass(String path, Class<?> type, List<String> variables) {}
