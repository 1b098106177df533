package dev.csp.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * An {@code int} or {@code long} method whose value the solver makes as large as it can. It is
 * written like a {@link Constraint} method, and a class has at most one objective.
 *
 * <pre>
 * &#64;Maximize int total() { return Constraints.sum(amount); }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Maximize {}
