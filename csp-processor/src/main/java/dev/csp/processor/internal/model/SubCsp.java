package dev.csp.processor.internal.model;

import java.util.List;

/** A sub-CSP, for one combination of argument types. Equal only to itself. */
public final class SubCsp {
  /** A parameter, with the first and last index of each of its dimensions. */
  public record Formal(Symbol symbol, List<Expr> ends) {}

  private final String name;
  private final List<Formal> formals;
  private final List<Variable> variables;
  private final List<Item> body;

  public SubCsp(String name, List<Formal> formals, List<Variable> variables, List<Item> body) {
    this.name = name;
    this.formals = formals;
    this.variables = variables;
    this.body = body;
  }

  public String name() {
    return name;
  }

  public List<Formal> formals() {
    return formals;
  }

  /** Its own variables, which are fresh at each call and hidden. */
  public List<Variable> variables() {
    return variables;
  }

  /** Its constraints, those that restrict the arguments to their parameters' types included. */
  public List<Item> body() {
    return body;
  }
}
