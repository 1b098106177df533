package dev.csp.processor.internal.annotated;

import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.Type;
import java.util.ArrayList;
import java.util.List;

/** A piece of Java that is being put together from text and from data of the model. */
final class JavaText {
  private final List<String> pieces = new ArrayList<>(List.of(""));
  private final List<Expr> arguments = new ArrayList<>();

  JavaText append(String text) {
    pieces.set(pieces.size() - 1, pieces.get(pieces.size() - 1) + text);
    return this;
  }

  /** Adds data, in parentheses where it needs them. */
  JavaText operand(Expr data) {
    if (!(data instanceof Expr.Java java)) {
      arguments.add(data);
      pieces.add("");
      return this;
    }
    append(java.isAtom() ? "" : "(");
    for (int i = 0; i < java.arguments().size(); i++) {
      append(java.pieces().get(i)).operand(java.arguments().get(i));
    }
    return append(java.pieces().get(java.arguments().size())).append(java.isAtom() ? "" : ")");
  }

  Expr.Java toExpr(Type type, boolean isAtom) {
    return new Expr.Java(List.copyOf(pieces), List.copyOf(arguments), type, isAtom);
  }
}
