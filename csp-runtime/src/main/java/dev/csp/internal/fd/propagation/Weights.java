package dev.csp.internal.fd.propagation;

import dev.csp.internal.fd.state.Memory;
import dev.csp.internal.fd.state.Store;
import java.util.Arrays;

/**
 * The weighted degree of each variable: its constraints, plus the failures that they caused
 * (Boussemart, Hemery, Lecoutre and Sais, 2004). A constraint goes on counting once its other
 * variables are fixed, which keeps a look-up at one read.
 */
public final class Weights {
  private final long[] weights;
  private final Memory memory;

  Weights(Wiring wiring, Store store) {
    weights = new long[store.layout().variableCount()];
    Arrays.setAll(weights, variable -> Math.max(1, wiring.degree(variable)));
    memory = store.memory();
  }

  public long of(int variable) {
    return weights[variable];
  }

  public void copyFrom(Weights other) {
    System.arraycopy(other.weights, 0, weights, 0, weights.length);
  }

  void blame(int first, int second) {
    raise(first);
    raise(second);
  }

  void blame(int[] scope) {
    for (int variable : scope) {
      raise(variable);
    }
  }

  private void raise(int variable) {
    weights[variable]++;
    if (memory.isTrailed()) {
      memory.touchedVariables().add(variable);
    }
  }
}
