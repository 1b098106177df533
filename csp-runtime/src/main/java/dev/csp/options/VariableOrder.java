package dev.csp.options;

/**
 * Which variable the search decides next.
 *
 * <pre>{@code
 * BigInteger count = QueensSolver.builder().variableOrder(VariableOrder.MIN_DOMAIN).build().count();
 * }</pre>
 */
public enum VariableOrder {
  /** The solver picks, from short probes of the search tree. */
  AUTO,
  /** The order of declaration. */
  INPUT,
  /** The variable with the fewest values left. */
  MIN_DOMAIN,
  /** The variable with the fewest values left for each failure that its constraints caused. */
  DOM_WDEG,
  /** The variable in the most constraints with other open variables. */
  DEGREE,
  /** The variable in the most constraints with fixed variables (Bakker). */
  MOST_CONNECTED,
  /** {@link #MIN_DOMAIN}, with ties broken by {@link #DEGREE}. */
  MIN_DOMAIN_THEN_DEGREE,
  /** {@link #MIN_DOMAIN}, with ties broken by {@link #MOST_CONNECTED}. */
  MIN_DOMAIN_THEN_MOST_CONNECTED,
  /** The variable with the fewest values left for each time that propagation lately narrowed it. */
  ACTIVITY,
  /** Any variable, by the seed. */
  RANDOM
}
