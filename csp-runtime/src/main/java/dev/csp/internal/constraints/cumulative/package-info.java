/** Tasks on a unary or a cumulative resource. It uses {@code presolve} and both engines. */
@NullMarked
package dev.csp.internal.constraints.cumulative;

import org.jspecify.annotations.NullMarked;
