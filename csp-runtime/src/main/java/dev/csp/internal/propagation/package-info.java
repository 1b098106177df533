/**
 * The propagators, and the loop that runs them until nothing changes. Propagators are immutable and
 * shared by all workers.
 */
@NullMarked
package dev.csp.internal.propagation;

import org.jspecify.annotations.NullMarked;
