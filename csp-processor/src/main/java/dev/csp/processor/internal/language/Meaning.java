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

  /** A declared scalar or array. */
  record Declared(Symbol symbol) implements Meaning {}

  /** A declared type. */
  record Named(IntegerSet set) implements Meaning {}

  /** Something whose error has been reported, or a parameter of a sub-CSP that nothing calls. */
  record Unknown() implements Meaning {}
}
