package dev.csp.processor.internal.annotated;

import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.Type;
import java.util.ArrayList;
import java.util.List;

/** A piece of Java that is being put together from text and from values of the model. */
final class JavaText {
  private final List<String> pieces = new ArrayList<>(List.of(""));
  private final List<Expr> arguments = new ArrayList<>();
  private boolean makesCalls;

  JavaText append(CharSequence text) {
    pieces.set(pieces.size() - 1, pieces.get(pieces.size() - 1) + text);
    return this;
  }

  JavaText append(Expr argument) {
    arguments.add(argument);
    pieces.add("");
    return this;
  }

  JavaText append(JavaText other) {
    append(other.pieces.get(0));
    for (int i = 0; i < other.arguments.size(); i++) {
      append(other.arguments.get(i)).append(other.pieces.get(i + 1));
    }
    makesCalls |= other.makesCalls;
    return this;
  }

  void noteCall() {
    makesCalls = true;
  }

  boolean isData() {
    return arguments.stream().allMatch(Expr::isData);
  }

  Expr.Java toExpr(Type type, boolean isAtom) {
    return new Expr.Java(List.copyOf(pieces), List.copyOf(arguments), type, isAtom, makesCalls);
  }
}
