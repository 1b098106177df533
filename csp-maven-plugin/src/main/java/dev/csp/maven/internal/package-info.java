/** The Maven goals. They find files and pass on options; the work is done in csp-tools. */
@NullMarked
package dev.csp.maven.internal;

import org.jspecify.annotations.NullMarked;
