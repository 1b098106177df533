package dev.csp.internal.constraints.element;

import dev.csp.internal.base.Bits;
import dev.csp.internal.fd.plan.Lowering;
import dev.csp.internal.fd.plan.Postings;
import dev.csp.internal.fd.state.Layout;
import dev.csp.internal.flat.EngineVariables;
import dev.csp.internal.flat.LinearSum;
import dev.csp.internal.flat.Scopes;
import dev.csp.internal.model.Element;
import dev.csp.internal.model.Term;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Collects the elements on words of one plan. Those of one list all wake at each change of it, and
 * so share a propagator.
 */
final class WordElementPosting {
  /** A change of one index runs its whole family, which this holds to about a microsecond. */
  private static final int MAX_FAMILY = 128;

  private final Map<IntBuffer, Family> families = new HashMap<>();

  /** Indices that differ only in their variables share their places. */
  private final Map<List<Object>, Places> places = new HashMap<>();

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Use(Element element, Term form, int[] indices, int result) {}

  /** False unless all are words. An index of more than two variables gets one of its own. */
  boolean posts(Lowering lowering, int result, Element element, List<Term> operands) {
    EngineVariables variables = lowering.variables;
    Term index = operands.get(0).substitute(variables.model()::expand);
    int[] indices = rowFirst(lowering.scopeOf(index), index);
    if (indices.length > 2) {
      indices = lowering.variablesFor(operands.subList(0, 1));
      index = new Term.Variable(indices[0]);
    }
    int[] list = lowering.variablesFor(operands.subList(1, operands.size()));
    if (indices.length < 1
        || !variables.areWords(indices)
        || !variables.areWords(list)
        || !variables.isWord(result)
        || !variables.ranges().fitsLong(index)) {
      return false;
    }
    Family family = families.get(IntBuffer.wrap(list));
    if (family == null || family.uses.size() == MAX_FAMILY) {
      Family founded = new Family(list);
      lowering.postings.onceLaidOut(isMasked -> founded.postTo(lowering.postings));
      families.put(IntBuffer.wrap(list), founded);
      family = founded;
    }
    family.uses.add(new Use(element, Scopes.byPosition(index, indices), indices, result));
    return true;
  }

  /** The variable that steps from place to place is the column, however the index is written. */
  private static int[] rowFirst(int[] indices, Term index) {
    LinearSum sum = indices.length == 2 ? LinearSum.ofVariables(index) : null;
    return (sum != null && sum.coefficientOf(indices[0]) == 1)
        ? new int[] {indices[1], indices[0]}
        : indices;
  }

  private Places placesOf(Use use, Layout layout) {
    List<Object> key =
        new ArrayList<>(List.of(use.form, use.element.first(), use.element.length()));
    for (int variable : use.indices) {
      key.add(layout.base(variable));
      key.add(layout.domain(variable).min());
      key.add(layout.domain(variable).max());
    }
    return places.computeIfAbsent(
        key, absent -> new Places(layout, use.element, use.form, use.indices));
  }

  /** The elements of one propagator. */
  private final class Family {
    final int[] list;
    final List<Use> uses = new ArrayList<>();

    Family(int[] list) {
      this.list = list;
    }

    void postTo(Postings postings) {
      int first = postings.reserve(Bits.wordsFor(uses.size()));
      postings.propagators.add(layout -> propagator(layout, layout.reservedCell(first)));
    }

    private WordElementPropagator propagator(Layout layout, int entailedAt) {
      WordElement[] elements = new WordElement[uses.size()];
      BitSet scope = new BitSet();
      for (int i = 0; i < elements.length; i++) {
        Use use = uses.get(i);
        elements[i] = new WordElement(use.indices, use.result, placesOf(use, layout));
        scope.set(use.indices[0]);
        scope.set(elements[i].column);
        scope.set(use.result);
      }
      for (int choice : list) {
        scope.set(choice);
      }
      return new WordElementPropagator(
          layout, scope.stream().toArray(), list, elements, entailedAt);
    }
  }
}
