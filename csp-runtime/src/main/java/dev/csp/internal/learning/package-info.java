/**
 * Conflict-driven clause learning over bounds: the trail, clauses, explained rules and the search
 * loop. It knows no terms.
 */
@NullMarked
package dev.csp.internal.learning;

import org.jspecify.annotations.NullMarked;
