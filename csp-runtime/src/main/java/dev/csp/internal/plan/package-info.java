/**
 * Turns a network's terms into domains, support masks and propagators, once the sizes are known.
 */
@NullMarked
package dev.csp.internal.plan;

import org.jspecify.annotations.NullMarked;
