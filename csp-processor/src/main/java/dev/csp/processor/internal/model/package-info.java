/**
 * The typed tree that every reader produces. Its operators are total: a reader guards each
 * division, so that nothing after it deals with undefined values. It uses {@code source}.
 */
@NullMarked
package dev.csp.processor.internal.model;

import org.jspecify.annotations.NullMarked;
