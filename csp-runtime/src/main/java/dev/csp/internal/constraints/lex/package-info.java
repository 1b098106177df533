/** The lexicographic order of two lists. It uses both engines. */
@NullMarked
package dev.csp.internal.constraints.lex;

import org.jspecify.annotations.NullMarked;
