/** The element of a list of variables or of numbers at a variable index. It uses both engines. */
@NullMarked
package dev.csp.internal.constraints.element;

import org.jspecify.annotations.NullMarked;
