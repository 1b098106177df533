package dev.csp.internal.model;

/** A shape that can be taken apart, so that a search computes each part as soon as it can. */
public interface Composite extends Shape {
  /** The same function of the arguments, made of single operators. */
  Term inParts(Term[] arguments);
}
