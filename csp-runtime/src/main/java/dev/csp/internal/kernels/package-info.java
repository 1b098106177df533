/**
 * Specialised searches for small domains, to which the tree search hands subtrees: bitboards, cover
 * matrices, nogoods and compiled sweeps. It uses {@code flat}, {@code fd} and {@code constraints}.
 */
@NullMarked
package dev.csp.internal.kernels;

import org.jspecify.annotations.NullMarked;
