/**
 * From the text of a .csp file to its parse tree, with messages for what does not parse. It uses
 * {@code source}.
 */
@NullMarked
package dev.csp.processor.internal.syntax;

import org.jspecify.annotations.NullMarked;
