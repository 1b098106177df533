/**
 * The operators of the language on longs, on exact numbers and on intervals, and the shapes that
 * generated code builds from them. Every operator is total: the compiler guards divisions, so a
 * division by zero may give 0 here.
 */
@NullMarked
package dev.csp.internal.arithmetic;

import org.jspecify.annotations.NullMarked;
