/** The annotation processor: reads an annotated class into a model, and translates its methods. */
@NullMarked
package dev.csp.processor.internal.annotated;

import org.jspecify.annotations.NullMarked;
