/** The commands of {@code csp}, and its exit statuses. */
@NullMarked
package dev.csp.tools.internal.cli;

import org.jspecify.annotations.NullMarked;
