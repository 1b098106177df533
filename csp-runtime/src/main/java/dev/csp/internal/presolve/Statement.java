package dev.csp.internal.presolve;

import dev.csp.internal.base.Domain;
import dev.csp.internal.model.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A model before it is flattened.
 *
 * @param visibleCount the variables numbered below this tell solutions apart
 * @param cost null unless the best solution is wanted
 */
public record Statement(
    List<Domain> domains, int visibleCount, List<Term> constraints, @Nullable Term cost) {}
