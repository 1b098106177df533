/** Rectangles that do not overlap. */
@NullMarked
package dev.csp.internal.constraints.diffn;

import org.jspecify.annotations.NullMarked;
