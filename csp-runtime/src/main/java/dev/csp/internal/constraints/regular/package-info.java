/** A sequence that a finite automaton accepts. It uses both engines. */
@NullMarked
package dev.csp.internal.constraints.regular;

import org.jspecify.annotations.NullMarked;
