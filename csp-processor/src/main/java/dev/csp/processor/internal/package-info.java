/** The compiler's entry point, which takes a source through the stages in the packages below. */
@NullMarked
package dev.csp.processor.internal;

import org.jspecify.annotations.NullMarked;
