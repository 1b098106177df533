/**
 * The domains of one worker in a flat array, with their events and their restoration on
 * backtracking.
 */
@NullMarked
package dev.csp.internal.state;

import org.jspecify.annotations.NullMarked;
