package dev.csp.internal.lcg;

import dev.csp.internal.base.LongList;

/** Says why a bound was set, once the analysis of a conflict asks. */
interface Reason {
  /** The hint is the one literal that implies the bound. */
  Reason IMPLIED = (literal, hint, event, causes) -> causes.add(hint);

  /** Of a decision, and of all that holds at the root. */
  Reason NONE = (literal, hint, event, causes) -> {};

  /**
   * Adds literals that held before an event and that imply a literal.
   *
   * @param literal the event's, or a weaker one, which may have weaker causes
   * @param hint what was given with the event
   */
  void explain(long literal, long hint, int event, LongList causes);
}
