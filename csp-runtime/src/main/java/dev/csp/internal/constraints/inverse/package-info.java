/** Two lists that are inverse permutations. It uses {@code fd}; the learner decomposes it. */
@NullMarked
package dev.csp.internal.constraints.inverse;

import org.jspecify.annotations.NullMarked;
