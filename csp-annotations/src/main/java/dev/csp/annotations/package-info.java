/** Annotations that make a class a constraint model. Start at {@link dev.csp.annotations.Var}. */
@NullMarked
package dev.csp.annotations;

import org.jspecify.annotations.NullMarked;
