/**
 * The papers' algorithms as they are written there, for teaching and comparison: AC-3 to AC-2001,
 * and interval splitting. It uses {@code flat} and {@code fd}.
 */
@NullMarked
package dev.csp.internal.textbook;

import org.jspecify.annotations.NullMarked;
