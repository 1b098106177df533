/** The minimum and the maximum of a list. It uses both engines. */
@NullMarked
package dev.csp.internal.constraints.extremum;

import org.jspecify.annotations.NullMarked;
