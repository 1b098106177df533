/**
 * Reads FlatZinc, the form in which MiniZinc hands a model to a solver. It uses {@code model} and
 * {@code source}.
 */
@NullMarked
package dev.csp.processor.internal.flatzinc;

import org.jspecify.annotations.NullMarked;
