/**
 * The catalogue of globals, and the readers of constraints that generated code holds as numbers.
 * Each global has a folder below. It uses those folders.
 */
@NullMarked
package dev.csp.internal.constraints;

import org.jspecify.annotations.NullMarked;
