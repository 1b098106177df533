package dev.csp.processor.internal.flatzinc;

import dev.csp.internal.network.Domain;
import dev.csp.internal.network.Labelling;
import dev.csp.internal.network.Objective;
import dev.csp.internal.network.Term;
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

  /** A constraint, which may be marked as the definition of its result. */
  record Stated(Meaning meaning, boolean isDefinition, int line) {}

  final List<Unknown> unknowns = new ArrayList<>();
  final List<Output> outputs = new ArrayList<>();
  final List<Stated> constraints = new ArrayList<>();
  final List<Labelling> phases = new ArrayList<>();
  @Nullable Objective objective;
}
