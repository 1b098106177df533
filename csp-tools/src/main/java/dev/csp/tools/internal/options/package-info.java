/**
 * The options that the command line and the Maven goals share, and the reading of their values. It
 * uses {@code output}.
 */
@NullMarked
package dev.csp.tools.internal.options;

import org.jspecify.annotations.NullMarked;
