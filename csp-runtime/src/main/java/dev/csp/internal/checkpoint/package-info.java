/** Keeps a search's standing in a file. docs/long-searches.md gives the format. */
@NullMarked
package dev.csp.internal.checkpoint;

import org.jspecify.annotations.NullMarked;
