/** Rewrites a network into another with the same solutions. */
@NullMarked
package dev.csp.internal.encoding;

import org.jspecify.annotations.NullMarked;
