package dev.csp.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A field whose value the solver finds: an {@code int}, a {@code boolean}, an enum, an object of
 * the data, or an array of those; or lists that share out some objects. A class with such a field
 * gets a solver in its package. So does one whose {@link Param}s lead to objects with such fields,
 * which are its <em>entities</em>.
 *
 * <pre>
 * class Queens {
 *   &#64;Param int n = 8;
 *   &#64;Var(size = "n") &#64;Domain("0..n-1") int[] row;
 *
 *   &#64;Constraint boolean rowsDiffer() { return Constraints.allDifferent(row); }
 * }
 *
 * int[] row = QueensSolver.builder().n(12).build().solve().orElseThrow().row();
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Var {
  /**
   * The length of each dimension of an array, in Java, as in {@code "n"} or {@code "days,
   * items.size()"}. Without it, the size is that of the field's initialiser, as in {@code new
   * int[9][9]}. For a {@code List<List<E>>}, it is the number of lists.
   */
  String size() default "";
}
