package dev.csp.processor.internal.model;

import dev.csp.processor.internal.source.Position;
import java.util.List;

/**
 * A variable, or an array of them.
 *
 * @param ends the first and last index of each dimension
 */
public record Variable(Symbol symbol, List<Expr> ends, IntegerSet domain, Position position) {}
