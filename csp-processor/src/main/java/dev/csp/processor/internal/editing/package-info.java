/** What an editor asks about a .csp file, answered by the compiler's own parser and reader. */
@NullMarked
package dev.csp.processor.internal.editing;

import org.jspecify.annotations.NullMarked;
