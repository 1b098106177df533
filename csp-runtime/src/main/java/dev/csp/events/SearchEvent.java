package dev.csp.events;

/**
 * One step of a search, in the model's own names.
 *
 * <pre>{@code
 * Set<String> touched = new TreeSet<>();
 * QueensSolver.builder().n(4).listener(event -> touched.add(event.variable())).build().solve();
 * }</pre>
 */
public final class SearchEvent {
  /** The sorts of step. */
  public enum Kind {
    /** A branch is taken. The detail is the decision, such as {@code = 3}. */
    DECISION,
    /** A constraint removes values. The detail lists them. */
    REMOVAL,
    /** A constraint leaves a variable no value, or cannot hold. */
    WIPE_OUT,
    /** A decision is taken back. */
    BACKTRACK,
    /** Every variable has a value, and every constraint holds. */
    SOLUTION
  }

  private final Kind kind;
  private final int depth;
  private final String variable;
  private final String detail;
  private final String cause;

  /** For the solver only. */
  public SearchEvent(Kind kind, int depth, String variable, String detail, String cause) {
    this.kind = kind;
    this.depth = depth;
    this.variable = variable;
    this.detail = detail;
    this.cause = cause;
  }

  /** The sort of step. */
  public Kind kind() {
    return kind;
  }

  /** The number of decisions that can still be taken back. */
  public int depth() {
    return depth;
  }

  /** The variable's name, such as {@code row[3]}; empty if the step has no one variable. */
  public String variable() {
    return variable;
  }

  /** What happens to the variable; see {@link Kind}. */
  public String detail() {
    return detail;
  }

  /** For a removal or a wipe-out, the constraint's place and loop values; otherwise empty. */
  public String cause() {
    return cause;
  }

  /** The line that {@code --trace} prints, without its indentation. */
  @Override
  public String toString() {
    return switch (kind) {
      case DECISION -> "decide " + variable + " " + detail;
      case REMOVAL -> "remove " + detail + " from " + variable + " by " + cause;
      case WIPE_OUT -> (variable.isEmpty() ? "fail" : "wipe out " + variable) + " by " + cause;
      case BACKTRACK -> "backtrack from " + variable + " " + detail;
      case SOLUTION -> "solution";
    };
  }
}
