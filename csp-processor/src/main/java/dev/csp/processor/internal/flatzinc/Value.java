package dev.csp.processor.internal.flatzinc;

import dev.csp.internal.base.Domain;
import dev.csp.internal.model.Term;
import dev.csp.processor.internal.source.Position;
import java.util.List;

/** An argument, or the value of a name. */
sealed interface Value {
  /** A number, a truth value or a variable. */
  record Scalar(Term term) implements Value {}

  /** A set of numbers. */
  record Numbers(Domain set) implements Value {}

  /** A set such as {@code 1..0}, whose ends matter even if it is empty. */
  record Range(long first, long last) implements Value {}

  /** An array, counted from 1. */
  record Array(List<Value> items) implements Value {}

  /** An annotation, a constraint, or a name that is not declared. */
  record Call(String name, List<Value> arguments, Position position) implements Value {}

  /** A float or a set of floats as it is written, which only annotations may have. */
  record Real(String text) implements Value {}

  /** A string, which only annotations may have. */
  record Text() implements Value {}
}
