/** The main class of the command line. */
@NullMarked
package dev.csp.tools;

import org.jspecify.annotations.NullMarked;
