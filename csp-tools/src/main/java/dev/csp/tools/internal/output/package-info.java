/**
 * The formats in which solutions and the outcome of a search are written, and the progress display.
 * It uses only the runtime.
 */
@NullMarked
package dev.csp.tools.internal.output;

import org.jspecify.annotations.NullMarked;
