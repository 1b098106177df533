/**
 * Reasoning on intervals for any constraint, which several engines fall back on. It uses {@code
 * flat}.
 */
@NullMarked
package dev.csp.internal.flat.interval;

import org.jspecify.annotations.NullMarked;
