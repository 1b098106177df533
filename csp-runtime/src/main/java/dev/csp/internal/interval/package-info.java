/**
 * Constraints judged and narrowed on intervals, and the two algorithms of Fraenzle, Eggers and
 * Teige that split them.
 */
@NullMarked
package dev.csp.internal.interval;

import org.jspecify.annotations.NullMarked;
