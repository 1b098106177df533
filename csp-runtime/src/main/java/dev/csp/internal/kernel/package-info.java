/**
 * Searches without queues or propagators, each for one kind of small network. They work on words,
 * at a few nanoseconds a node.
 */
@NullMarked
package dev.csp.internal.kernel;

import org.jspecify.annotations.NullMarked;
