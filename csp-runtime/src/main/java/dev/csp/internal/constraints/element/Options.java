package dev.csp.internal.constraints.element;

import dev.csp.internal.flat.Contradiction;
import dev.csp.internal.lcg.BoundLiteral;
import dev.csp.internal.lcg.encoding.Encoder;
import dev.csp.internal.model.Element;
import dev.csp.internal.model.Term;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The choices of an element that its index can pick, each with the literal that it does. An index
 * outside the list picks the nearest.
 *
 * @param places the numbers of those choices, from 0
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Options(int[] places, long[] literals) {
  static Options of(Encoder encoder, Element element, Term index) {
    NavigableMap<Long, Long> values = encoder.values.of(index, element.length());
    long last = element.first() + element.length() - 1;
    if (values == null || values.firstKey() < element.first() || values.lastKey() > last) {
      values = new TreeMap<>();
      int variable = encoder.variablesFor(List.of(index))[0];
      for (long value = element.first() + 1; value < last; value++) {
        values.put(value, encoder.literals.equal(variable, value));
      }
      values.put(last, BoundLiteral.atLeast(variable, last));
      values.put(
          element.first(),
          element.length() == 1
              ? BoundLiteral.TRUE
              : BoundLiteral.atMost(variable, element.first()));
    }
    int[] places = new int[values.size()];
    long[] literals = new long[places.length];
    int count = 0;
    for (Map.Entry<Long, Long> value : values.entrySet()) {
      places[count] = element.place(value.getKey());
      literals[count] = value.getValue();
      count += encoder.engine.trail.isFalse(value.getValue()) ? 0 : 1;
    }
    if (count == 0) {
      throw new Contradiction();
    }
    return new Options(Arrays.copyOf(places, count), Arrays.copyOf(literals, count));
  }
}
