package dev.csp.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The values that an {@code int} variable may take, in one of three forms.
 *
 * <pre>
 * &#64;Var &#64;Domain(min = 1, max = 9) int digit;
 * &#64;Var &#64;Domain(values = {2, 3, 5}) int prime;
 * &#64;Var &#64;Domain("0..n-1") int place;
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.FIELD)
public @interface Domain {
  /**
   * Values and ranges, separated by commas, whose ends are Java, as in {@code "0..items.size() -
   * 1"}.
   */
  String value() default "";

  /** The smallest value. It needs {@link #max}. */
  int min() default 0;

  /** The largest value. It needs {@link #min}. */
  int max() default 0;

  /** Each value. */
  int[] values() default {};
}
