package dev.csp.internal.kernels;

import dev.csp.internal.model.ConstantElement;
import dev.csp.internal.model.Operator;
import java.util.List;

/**
 * A term as a sweep computes it. Its range holds its {@link Bounds} at every node. Formulas are
 * equal only to themselves.
 */
abstract sealed class Formula {
  final int[] scope;
  final Bounds range;

  private Formula(int[] scope, Bounds range) {
    this.scope = scope;
    this.range = range;
  }

  /** Any function of up to two variables, by its value at {@code 64 * first bit + last bit}. */
  static final class Lookup extends Formula {
    final long[] values;

    Lookup(int[] scope, Bounds range, long[] values) {
      super(scope, range);
      this.values = values;
    }
  }

  /**
   * A weighted sum. No two of its parts have the same single variable, and such a part has the
   * weight 1.
   */
  static final class Sum extends Formula {
    final long[] weights;
    final List<Formula> parts;

    Sum(int[] scope, Bounds range, long[] weights, List<Formula> parts) {
      super(scope, range);
      this.weights = weights;
      this.parts = parts;
    }
  }

  /** The least or the greatest of some parts. */
  static final class Extremum extends Formula {
    final Operator operator;
    final List<Formula> parts;

    Extremum(int[] scope, Bounds range, Operator operator, List<Formula> parts) {
      super(scope, range);
      this.operator = operator;
      this.parts = parts;
    }
  }

  /** An operator that {@link Bounds#apply} has. A unary one has its operand twice. */
  static final class Operation extends Formula {
    final Operator operator;
    final Formula left;
    final Formula right;

    Operation(int[] scope, Bounds range, Operator operator, Formula left, Formula right) {
      super(scope, range);
      this.operator = operator;
      this.left = left;
      this.right = right;
    }
  }

  /** The number that an index picks. */
  static final class Pick extends Formula {
    final ConstantElement element;
    final Formula index;

    Pick(int[] scope, Bounds range, ConstantElement element, Formula index) {
      super(scope, range);
      this.element = element;
      this.index = index;
    }
  }
}
