/**
 * The text of an input, places in it, and the messages that point at them. It uses no other package
 * of the compiler.
 */
@NullMarked
package dev.csp.processor.internal.source;

import org.jspecify.annotations.NullMarked;
