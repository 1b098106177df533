package dev.csp.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A condition that every solution meets. On a method, the method must return true. It reads the
 * fields, or takes parameters that are named after them, and must have no side effects.
 *
 * <pre>
 * &#64;Constraint boolean fits(int width, int height) { return width * height &lt;= 40; }
 * </pre>
 *
 * <p>On a class, it has constraints in the {@code .csp} language, with arrays indexed from 0.
 *
 * <pre>
 * &#64;Constraint("alldiff(row)")
 * &#64;Constraint("forall (i in [1..n-1]: row[i] != row[i-1] + 1)")
 * class Placement { ... }
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.TYPE})
@Repeatable(Constraint.Several.class)
public @interface Constraint {
  /** The text of the constraints, on a class only. */
  String value() default "";

  /** What the compiler makes of a repeated annotation. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.TYPE)
  @interface Several {
    /** The annotations, in their order. */
    Constraint[] value();
  }
}
