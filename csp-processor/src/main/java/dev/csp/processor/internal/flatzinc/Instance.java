package dev.csp.processor.internal.flatzinc;

import dev.csp.internal.base.Assignment;
import dev.csp.internal.base.Domain;
import dev.csp.internal.model.Labelling;
import dev.csp.internal.model.Objective;
import dev.csp.internal.model.RestartPolicy;
import dev.csp.internal.model.Term;
import dev.csp.processor.internal.source.Position;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a FlatZinc file says. Its variables are numbered as they are declared. */
final class Instance {
  /** The domain is null for an integer without bounds. */
  record Unknown(String name, @Nullable Domain domain, Position position) {}

  /**
   * A variable or an array that solutions show, with the first and last index of each dimension.
   */
  record Output(
      String name, boolean isBoolean, List<Long> ends, List<Term> elements, Position position) {}

  /**
   * A constraint, which may be marked as the definition of its result.
   *
   * @param equation its terms, if it is a linear equation
   */
  record Stated(Meaning meaning, boolean isDefinition, @Nullable LinearCall equation, int line) {
    /** The term that it makes a variable equal to; null if there is none. */
    @Nullable Term valueOf(Term variable) {
      Meaning solved = equation == null ? meaning : equation.solvedFor(variable);
      return (solved != null && variable.equals(solved.result())) ? solved.value() : null;
    }
  }

  final List<Unknown> unknowns = new ArrayList<>();
  final List<Output> outputs = new ArrayList<>();
  final List<Stated> constraints = new ArrayList<>();
  final List<Labelling> phases = new ArrayList<>();
  final List<Assignment> start = new ArrayList<>();
  @Nullable Objective objective;
  @Nullable RestartPolicy restarts;
}
