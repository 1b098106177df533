/**
 * Writes a model as the Java source of its solver class. It uses {@code model} and {@code source}.
 */
@NullMarked
package dev.csp.processor.internal.emit;

import org.jspecify.annotations.NullMarked;
