package dev.csp.options;

/** Which variable the search decides next. */
public enum VariableOrder {
  /** The solver picks, from short probes of the search tree. */
  AUTO,
  /** The order of declaration. */
  INPUT,
  /** The variable with the fewest values left. */
  MIN_DOMAIN,
  /** The variable with the fewest values left for each failure that its constraints caused. */
  DOM_WDEG
}
