/**
 * From a flat model to a learner's clauses and propagators. It uses {@code lcg}, and reaches the
 * globals only through {@link LcgForm}.
 */
@NullMarked
package dev.csp.internal.lcg.encoding;

import org.jspecify.annotations.NullMarked;
