/** What this project's own build does to its classes once they are compiled. */
@NullMarked
package dev.csp.build;

import org.jspecify.annotations.NullMarked;
