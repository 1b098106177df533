/**
 * What {@code Solver} calls: one run from a definition to its solutions, checkpoints, derived
 * models and explanations. It may use every other package.
 */
@NullMarked
package dev.csp.internal.solve;

import org.jspecify.annotations.NullMarked;
