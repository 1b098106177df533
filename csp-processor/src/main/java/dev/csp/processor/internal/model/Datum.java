package dev.csp.processor.internal.model;

import dev.csp.processor.internal.source.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code const} or a {@code param}.
 *
 * @param ends the first and last index of each dimension
 * @param value its values, or a parameter's default; null if there is none
 * @param rowLengths the lengths of the nested lists that the value is written in, outermost first;
 *     empty if it is flat
 */
public record Datum(
    Symbol symbol,
    List<Expr> ends,
    boolean isParameter,
    @Nullable List<Item> value,
    List<Integer> rowLengths,
    Position position) {}
