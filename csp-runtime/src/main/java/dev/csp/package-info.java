/** The types that a generated solver's methods take and return. */
@NullMarked
package dev.csp;

import org.jspecify.annotations.NullMarked;
