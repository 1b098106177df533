/**
 * Incomplete searches for better solutions: neighbourhoods and objective probing. It uses {@code
 * fd}.
 */
@NullMarked
package dev.csp.internal.optimise;

import org.jspecify.annotations.NullMarked;
