package dev.csp.processor.internal.annotated;

import dev.csp.internal.host.JavaCall;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Rewriter;
import java.util.ArrayList;
import java.util.List;

/** Lets each constraint pass where a call in it throws, so that the method itself gets to throw. */
final class Relaxation extends Rewriter {
  private List<Item> throwing = new ArrayList<>();

  private Relaxation() {}

  /** The truths of which one holds where a call in the expression throws. */
  static List<Item> throwsIn(Expr expression) {
    Relaxation relaxation = new Relaxation();
    relaxation.expression(expression);
    return relaxation.throwing.stream().distinct().toList();
  }

  @Override
  public Expr expression(Expr expression) {
    if (expression instanceof Expr.Java java && java.makesCalls() && !java.isData()) {
      throwing.add(new Item.Single(new Expr.Outcome(java, JavaCall.Aspect.THROWS)));
    }
    if (expression instanceof Expr.Aggregate aggregate) {
      throwing.addAll(Formulas.eachConstraint(aggregate.items(), Relaxation::throwsIn));
    } else if (expression instanceof Expr.Choice choice) {
      throwing.addAll(Formulas.under(choice.condition(), throwsIn(choice.ifTrue())));
      throwing.addAll(Formulas.under(Formulas.not(choice.condition()), throwsIn(choice.ifFalse())));
    } else {
      super.expression(expression);
    }
    return expression;
  }
}
