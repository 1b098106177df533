/**
 * What generated code builds: the variables and constraints of a model whose sizes and data are
 * known. Nothing here knows how they will be solved.
 */
@NullMarked
package dev.csp.internal.network;

import org.jspecify.annotations.NullMarked;
