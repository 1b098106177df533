/**
 * The HTML reports: one file each, with its data, its script and its style inside it. It uses
 * {@code output}.
 */
@NullMarked
package dev.csp.tools.internal.report;

import org.jspecify.annotations.NullMarked;
