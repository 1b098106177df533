/**
 * Exact arithmetic, intervals, domains, bit sets, limits and the deadline. It uses only the JDK.
 */
@NullMarked
package dev.csp.internal.base;

import org.jspecify.annotations.NullMarked;
