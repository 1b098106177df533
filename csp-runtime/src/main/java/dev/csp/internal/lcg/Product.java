package dev.csp.internal.lcg;

/**
 * {@code result = x * y} for variables that are not negative. Bounds consistent, and each bound is
 * explained by the two that it follows from.
 */
public final class Product extends ExplainingPropagator {
  private final int result;
  private final int x;
  private final int y;

  /** The product of the factors' upper bounds fits a long. */
  public Product(PropagationEngine engine, int result, int x, int y) {
    super(engine);
    this.result = result;
    this.x = x;
    this.y = y;
  }

  @Override
  protected int[] views() {
    return bothViews(result, x, y);
  }

  @Override
  protected Priority priority() {
    return Priority.CHEAP;
  }

  @Override
  protected boolean propagate() {
    engine.spend(40);
    return infer(BoundLiteral.atLeast(result, trail.min(x) * trail.min(y)), 2 * x, 2 * y)
        && infer(BoundLiteral.atMost(result, trail.max(x) * trail.max(y)), 2 * x + 1, 2 * y + 1)
        && divide(x, y)
        && divide(y, x);
  }

  private boolean divide(int factor, int other) {
    long least = trail.min(other);
    long most = trail.max(other);
    return (most == 0
            || infer(
                BoundLiteral.atLeast(factor, -Math.floorDiv(-trail.min(result), most)),
                2 * result,
                2 * other + 1))
        && (least == 0
            || infer(
                BoundLiteral.atMost(factor, Math.floorDiv(trail.max(result), least)),
                2 * result + 1,
                2 * other));
  }

  private boolean infer(long literal, int oneView, int otherView) {
    if (trail.isTrue(literal)) {
      return true;
    }
    engine.reason.clear();
    engine.reason.add(trail.strongest(oneView));
    engine.reason.add(trail.strongest(otherView));
    return engine.concludeFromReason(literal);
  }
}
