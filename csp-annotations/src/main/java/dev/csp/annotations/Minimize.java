package dev.csp.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * An {@code int} or {@code long} method whose value the solver makes as small as it can. It is
 * written like a {@link Constraint} method. A class may have several, which add up within a level.
 *
 * <pre>
 * &#64;Minimize int total() { return Constraints.sum(amount); }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Minimize {
  /** The lowest level is optimised first, then the next among its best solutions, and so on. */
  int level() default 0;

  /** What the value is multiplied by. It must not be negative. */
  int weight() default 1;
}
