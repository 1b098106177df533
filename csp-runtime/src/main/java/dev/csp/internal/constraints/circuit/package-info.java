/** The circuit constraint: successors that form one cycle. It uses both engines. */
@NullMarked
package dev.csp.internal.constraints.circuit;

import org.jspecify.annotations.NullMarked;
