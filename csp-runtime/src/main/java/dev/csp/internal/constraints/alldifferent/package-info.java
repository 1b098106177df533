/**
 * The alldiff constraint. It uses both engines, and for wide domains the tasks of {@code
 * cumulative}.
 */
@NullMarked
package dev.csp.internal.constraints.alldifferent;

import org.jspecify.annotations.NullMarked;
