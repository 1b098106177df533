/**
 * The state of a method that is being lifted: its values, its objects, and the paths that it has
 * taken, which merge where they meet. It knows nothing of instructions.
 */
@NullMarked
package dev.csp.internal.lift.heap;

import org.jspecify.annotations.NullMarked;
