package dev.csp.processor.internal.model;

import java.util.Collections;
import java.util.List;

/**
 * A declared name. Symbols are equal only to themselves, so that scopes need no further thought.
 */
public final class Symbol {
  /** What a name stands for. */
  public enum Role {
    /** A {@code const} or a {@code param}. */
    DATA,
    /** A {@code param} that is a set, or an array of sets. */
    SETS,
    /** A variable of the main model or of a sub-CSP. */
    VARIABLE,
    /** A loop variable, or a sub-CSP's parameter that is given data. */
    LOCAL_DATA,
    /** A sub-CSP's parameter that is given something with variables in it. */
    LOCAL_TERM
  }

  /** What the indices of one dimension are, and what the declaration calls them. */
  public record Axis(String name, Type type) {
    public static final Axis NUMBERS = new Axis("", Type.INTEGER);
  }

  private final String name;
  private final Role role;
  private final Type type;
  private final List<Axis> axes;
  private final double magnitude;

  /**
   * Makes a new symbol.
   *
   * @param rank the number of dimensions; 0 for a scalar
   * @param magnitude a bound on the absolute values of data
   */
  public Symbol(String name, Role role, Type type, int rank, double magnitude) {
    this(name, role, type, Collections.nCopies(rank, Axis.NUMBERS), magnitude);
  }

  /** The same with an axis for each dimension. */
  public Symbol(String name, Role role, Type type, List<Axis> axes, double magnitude) {
    this.name = name;
    this.role = role;
    this.type = type;
    this.axes = axes;
    this.magnitude = magnitude;
  }

  public static Symbol loopVariable(String name, Type type) {
    return new Symbol(name, Role.LOCAL_DATA, type, 0, Magnitudes.INT);
  }

  public String name() {
    return name;
  }

  public Type type() {
    return type;
  }

  public int rank() {
    return axes.size();
  }

  public List<Axis> axes() {
    return axes;
  }

  /** Whether an enumeration indexes one of its dimensions. */
  public boolean hasLabels() {
    return axes.stream().anyMatch(axis -> axis.type.isEnumeration());
  }

  /** Whether it is a set of values of its type, or an array of such sets. */
  public boolean isSet() {
    return role == Role.SETS;
  }

  public double magnitude() {
    return magnitude;
  }

  /** Whether its value is known before the search. */
  public boolean isData() {
    return role == Role.DATA || role == Role.SETS || role == Role.LOCAL_DATA;
  }

  public boolean isLocal() {
    return role == Role.LOCAL_DATA || role == Role.LOCAL_TERM;
  }
}
