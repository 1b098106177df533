/** What a solver needs to call the annotated class that it was generated from. */
@NullMarked
package dev.csp.internal.host;

import org.jspecify.annotations.NullMarked;
