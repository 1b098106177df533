/**
 * What the commands and the goals do, apart from how they are called. It uses all but {@code
 * convert} and {@code cli}.
 */
@NullMarked
package dev.csp.tools.internal.run;

import org.jspecify.annotations.NullMarked;
