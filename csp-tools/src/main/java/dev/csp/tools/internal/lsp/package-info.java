/**
 * The language server. It puts the answers of the processor's editing package into the protocol's
 * terms.
 */
@NullMarked
package dev.csp.tools.internal.lsp;

import org.jspecify.annotations.NullMarked;
