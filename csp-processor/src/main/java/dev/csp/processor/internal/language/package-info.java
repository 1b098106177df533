/**
 * Checks the parse tree of a .csp file and turns it into a model. An error is reported where it is,
 * and checking goes on. It uses {@code syntax}, {@code model} and {@code interpret}.
 */
@NullMarked
package dev.csp.processor.internal.language;

import org.jspecify.annotations.NullMarked;
