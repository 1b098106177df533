/**
 * What generated code builds: the variables, terms and shapes of a model whose data are known, and
 * their places in the source. Nothing here knows how they will be solved. It uses {@code base}.
 */
@NullMarked
package dev.csp.internal.model;

import org.jspecify.annotations.NullMarked;
