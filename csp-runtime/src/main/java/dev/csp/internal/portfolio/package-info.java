/**
 * The sub-solvers behind one interface, what they share, and their threads. {@link Schedule} says
 * who runs, when and for how long. It uses every engine.
 */
@NullMarked
package dev.csp.internal.portfolio;

import org.jspecify.annotations.NullMarked;
