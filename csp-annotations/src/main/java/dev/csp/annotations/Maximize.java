package dev.csp.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * An {@code int} or {@code long} method whose value the solver makes as large as it can. It is
 * written like a {@link Constraint} method. If a class has several objectives, each level is
 * minimised, and this one counts negatively in its level.
 *
 * <pre>
 * &#64;Maximize int total() { return Constraints.sum(amount); }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Maximize {
  /** The lowest level is optimised first, then the next among its best solutions, and so on. */
  int level() default 0;

  /** What the value is multiplied by. It must not be negative. */
  int weight() default 1;
}
