package dev.csp.processor.internal.language;

import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.IntegerSet;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Symbol;
import java.util.List;

/** What a name or a piece of syntax stands for. */
sealed interface Meaning {
  /** One value. */
  record Value(Expr expression) implements Meaning {}

  /**
   * A list of values.
   *
   * @param rowLengths if it is written out, its length and then those of the lists nested in it
   */
  record Values(List<Item> items, List<Integer> rowLengths) implements Meaning {
    /** In place of a length, for rows that do not agree. */
    static final int RAGGED = -1;
  }

  /**
   * A declared scalar or array.
   *
   * @param ends for an array of sets, the first and last index of each dimension
   */
  record Declared(Symbol symbol, List<Expr> ends) implements Meaning {
    Declared(Symbol symbol) {
      this(symbol, List.of());
    }
  }

  /** A declared type, or a set of the data. */
  record Named(IntegerSet set) implements Meaning {}

  /** One of an array of sets, at indices of which some are variables. */
  record SelectedSet(Symbol sets, List<Expr> ends, List<Expr> indices) implements Meaning {}

  /** Something whose error has been reported, or a parameter of a sub-CSP that nothing calls. */
  record Unknown() implements Meaning {}
}
