/**
 * Stand-ins for the JDK's collections, streams and array helpers, in plain Java. The JVM never runs
 * them: the lifter does, as it runs a user's code, so any {@code if} in here may be on an unknown.
 * They are written so that merged paths leave small terms. {@code StandIns} says how each is found.
 */
@NullMarked
package dev.csp.internal.lift.standin;

import org.jspecify.annotations.NullMarked;
