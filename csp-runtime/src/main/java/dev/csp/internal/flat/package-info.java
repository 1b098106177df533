/**
 * The one normal form, and the way to it from terms: variables, literals, linear constraints,
 * clauses, and calls of shapes and globals. Equal terms are one variable. It uses {@code model}.
 */
@NullMarked
package dev.csp.internal.flat;

import org.jspecify.annotations.NullMarked;
