package dev.csp.internal.fd.search;

import dev.csp.internal.base.Interval;
import dev.csp.internal.fd.state.Store;
import java.io.Serializable;

/** One step from the root of the search tree. */
public record Decision(int variable, Relation relation, long value) implements Serializable {
  /** How a decision restricts its variable. */
  public enum Relation {
    EQUAL,
    NOT_EQUAL,
    AT_MOST,
    GREATER;

    public Relation opposite() {
      return switch (this) {
        case EQUAL -> NOT_EQUAL;
        case NOT_EQUAL -> EQUAL;
        case AT_MOST -> GREATER;
        case GREATER -> AT_MOST;
      };
    }

    public String symbol() {
      return switch (this) {
        case EQUAL -> "=";
        case NOT_EQUAL -> "!=";
        case AT_MOST -> "<=";
        case GREATER -> ">";
      };
    }

    /** Whether it holds for all values that the variable has left. */
    boolean holds(Store store, int variable, long value) {
      return switch (this) {
        case EQUAL -> store.isFixed(variable) && store.min(variable) == value;
        case NOT_EQUAL -> !store.contains(variable, value);
        case AT_MOST -> store.max(variable) <= value;
        case GREATER -> store.min(variable) > value;
      };
    }

    boolean apply(Store store, int variable, long value) {
      return switch (this) {
        case EQUAL -> store.fix(variable, value);
        case NOT_EQUAL -> store.remove(variable, value);
        case AT_MOST -> store.restrict(variable, -Interval.INFINITY, value);
        case GREATER -> store.restrict(variable, value + 1, Interval.INFINITY);
      };
    }
  }
}
