/**
 * From a flat model to a better one, with one class for each rule, and a substitution that comes
 * before flattening. The rules that belong to one global are in its folder under {@code
 * constraints}. It uses {@code flat}.
 */
@NullMarked
package dev.csp.internal.presolve;

import org.jspecify.annotations.NullMarked;
