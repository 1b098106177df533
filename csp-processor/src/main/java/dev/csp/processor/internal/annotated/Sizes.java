package dev.csp.processor.internal.annotated;

import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.Rewriter;

/** Counts the nodes of an expression. */
final class Sizes extends Rewriter {
  private int count;

  private Sizes() {}

  static int of(Expr expression) {
    Sizes sizes = new Sizes();
    sizes.expression(expression);
    return sizes.count;
  }

  @Override
  public Expr expression(Expr expression) {
    count++;
    return super.expression(expression);
  }
}
