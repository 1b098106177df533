/**
 * The readers of the formats that are long lists. Each makes one pass over a stream and builds no
 * tree. It uses {@code model} and {@code source}.
 */
@NullMarked
package dev.csp.processor.internal.flat;

import org.jspecify.annotations.NullMarked;
