/**
 * What is asked of one search and what it reports: the goal, the settings, the best solution, the
 * counts and the trace. It uses {@code model}, for the names in a trace.
 */
@NullMarked
package dev.csp.internal.run;

import org.jspecify.annotations.NullMarked;
