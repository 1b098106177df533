/** Reads data files, and binds their names and tables to what a model declares. */
@NullMarked
package dev.csp.tools.internal.data;

import org.jspecify.annotations.NullMarked;
