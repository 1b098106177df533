package dev.csp.internal.flat.interval;

/** An interval for each variable. */
public interface Intervals {
  long min(int variable);

  long max(int variable);

  /** Cuts an interval to a range, and returns false instead if that would leave nothing. */
  boolean narrow(int variable, long low, long high);
}
