/**
 * The annotated class behind a solver: its instances, the way in which each of its methods becomes
 * constraints, and the check of each solution against the methods themselves. It uses {@code lift},
 * and gives it the catalogue of {@code constraints}.
 */
@NullMarked
package dev.csp.internal.host;

import org.jspecify.annotations.NullMarked;
