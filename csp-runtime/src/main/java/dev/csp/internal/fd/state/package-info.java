/** The domains of the finite-domain engine, and their copying or trailing. It uses {@code base}. */
@NullMarked
package dev.csp.internal.fd.state;

import org.jspecify.annotations.NullMarked;
