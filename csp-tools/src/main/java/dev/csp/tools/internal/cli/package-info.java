/** The commands of {@code csp}, and its exit statuses. It may use every other package. */
@NullMarked
package dev.csp.tools.internal.cli;

import org.jspecify.annotations.NullMarked;
