/**
 * Writes a model's network in another format, and makes instances of classic problems. It uses the
 * compiler.
 */
@NullMarked
package dev.csp.tools.internal.convert;

import org.jspecify.annotations.NullMarked;
