/** Items in bins of limited capacity, and the rule of presolve that finds them in plain sums. */
@NullMarked
package dev.csp.internal.constraints.binpacking;

import org.jspecify.annotations.NullMarked;
