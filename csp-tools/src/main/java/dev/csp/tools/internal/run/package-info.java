/** What the commands and the goals do, apart from how they are called. */
@NullMarked
package dev.csp.tools.internal.run;

import org.jspecify.annotations.NullMarked;
