/** Orders within one list: rising values, and values that first occur in a given order. */
@NullMarked
package dev.csp.internal.constraints.precede;

import org.jspecify.annotations.NullMarked;
