/**
 * Lazy clause generation (Ohrimenko, Stuckey and Codish, 2009): bound literals, the trail, clauses,
 * explaining propagators and conflict analysis. It uses {@code flat} and {@code run}, and not
 * {@code fd}.
 */
@NullMarked
package dev.csp.internal.lcg;

import org.jspecify.annotations.NullMarked;
