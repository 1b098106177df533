package dev.csp.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Data that the solver's builder can set. The field's initialiser is the default.
 *
 * <pre>
 * &#64;Param int[][] clue = new int[9][9];
 *
 * SudokuSolver.builder().clue(grid).build().solve();
 * </pre>
 *
 * <p>The value is stored after the constructor has run, so a field that is computed from it would
 * be out of date. {@code build()} then throws, unless that field is a parameter and is given too.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.FIELD)
public @interface Param {}
