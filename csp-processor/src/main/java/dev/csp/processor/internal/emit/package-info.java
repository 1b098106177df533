/** Writes a model as the Java source of its solver class. */
@NullMarked
package dev.csp.processor.internal.emit;

import org.jspecify.annotations.NullMarked;
