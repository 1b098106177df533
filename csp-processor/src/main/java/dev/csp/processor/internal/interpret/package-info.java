/**
 * Builds a model's network straight from its tree, with no generated code. This finds the errors
 * that depend on data, at build time. It uses {@code model} and {@code source}.
 */
@NullMarked
package dev.csp.processor.internal.interpret;

import org.jspecify.annotations.NullMarked;
