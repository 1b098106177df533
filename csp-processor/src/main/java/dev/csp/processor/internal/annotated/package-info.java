/**
 * The annotation processor: reads an annotated class into a model, and compiles its plainest
 * methods. It never has the compiler resolve a method's body, which might name the solver that is
 * not there yet. It uses {@code language} for domains, {@code model} and {@code emit}.
 */
@NullMarked
package dev.csp.processor.internal.annotated;

import org.jspecify.annotations.NullMarked;
