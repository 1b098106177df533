package dev.csp.internal.model;

import dev.csp.internal.base.Limits;
import java.util.function.Consumer;

/** The main block of a model. It splits conjunctions and hands each constraint on as it comes. */
public final class Constraints extends Terms {
  private final Consumer<Term> receiver;
  private int count;

  public Constraints(Consumer<Term> receiver) {
    this.receiver = receiver;
  }

  @Override
  public void add(Term constraint) {
    if (Forms.isConjunction(constraint)) {
      constraint.operands().forEach(this::add);
    } else if (!constraint.equals(Term.truth(true))) {
      if (++count > Limits.CONSTRAINTS) {
        throw Limits.tooManyConstraints();
      }
      receiver.accept(constraint);
    }
  }

  public int count() {
    return count;
  }
}
