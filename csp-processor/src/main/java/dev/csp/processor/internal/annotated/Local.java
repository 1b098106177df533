package dev.csp.processor.internal.annotated;

import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.Variable;
import dev.csp.processor.internal.source.Position;
import java.util.List;
import java.util.stream.Stream;

/** What a local variable, a parameter or an expression of a method stands for. */
sealed interface Local {
  /** An int, a boolean or an enum constant. */
  record Scalar(Expr value) implements Local {}

  /** An array of variables, or the part of it under some leading indices, which are data. */
  record Rows(Variable variable, List<Expr> indices) implements Local {
    Expr last() {
      return variable.ends().get(2 * indices.size() + 1);
    }

    Local at(Expr index) {
      List<Expr> longer = Stream.concat(indices.stream(), Stream.of(index)).toList();
      return longer.size() < variable.symbol().rank()
          ? new Rows(variable, longer)
          : new Scalar(new Expr.Access(variable.symbol(), longer, Position.NONE));
    }
  }

  /** Any other value, as the Java that computes it from data. */
  record Other(JavaText text) implements Local {}

  /** A sum that the loop around is gathering, and that may only be added to. */
  record Gathering(Expr added) implements Local {}
}
