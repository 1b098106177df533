/**
 * Reads classes for the lifter: their bytecode in the order in which paths can be merged, their
 * members, and what a method may read and write. It runs nothing.
 */
@NullMarked
package dev.csp.internal.lift.code;

import org.jspecify.annotations.NullMarked;
