/**
 * From a flat model to a plan: the layout of its domains, its masks and its propagators. It uses
 * {@code fd.propagation}, and reaches the globals only through {@link FdForm}.
 */
@NullMarked
package dev.csp.internal.fd.plan;

import org.jspecify.annotations.NullMarked;
