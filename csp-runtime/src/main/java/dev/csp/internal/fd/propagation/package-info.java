/**
 * The fixpoint, and the propagators of all that is not a global. It uses {@code fd.state} and
 * {@code flat}.
 */
@NullMarked
package dev.csp.internal.fd.propagation;

import org.jspecify.annotations.NullMarked;
