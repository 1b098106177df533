/**
 * What an objective adds to a search: neighbourhoods, objective probing and the linear relaxation.
 * It uses {@code fd} and {@code lcg}.
 */
@NullMarked
package dev.csp.internal.optimise;

import org.jspecify.annotations.NullMarked;
