package dev.csp.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The values that a variable may take, in one of four forms. In an entity, a name is first looked
 * for in that, and then in the model.
 *
 * <pre>
 * &#64;Var &#64;Domain(min = 1, max = 9) int digit;
 * &#64;Var &#64;Domain(values = {2, 3, 5}) int prime;
 * &#64;Var &#64;Domain("0..n-1") int place;
 * &#64;Var &#64;Domain(of = "rooms", orNull = true) Room room;
 * &#64;Var(size = "vans") &#64;Domain(of = "stops") List&lt;List&lt;Stop&gt;&gt; routes;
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

  /**
   * A collection or an array of the data, as a field such as {@code "rooms"} or a method such as
   * {@code "rooms()"}. The variable is one of its elements. A {@code List} has them all, in an
   * order to be found. The lists of a {@code List<List<E>>}, or those of all entities, share them
   * out, each once.
   */
  String of() default "";

  /** Whether an object or an enum may also be null. */
  boolean orNull() default false;
}
