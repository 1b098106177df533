/**
 * The choices of algorithm that a solver's builder takes. Every choice gives the same solutions.
 */
@NullMarked
package dev.csp.options;

import org.jspecify.annotations.NullMarked;
