/**
 * What a global's folder gives to the catalogue. It uses {@code presolve}, {@code fd} and {@code
 * lcg}.
 */
@NullMarked
package dev.csp.internal.constraints.entry;

import org.jspecify.annotations.NullMarked;
