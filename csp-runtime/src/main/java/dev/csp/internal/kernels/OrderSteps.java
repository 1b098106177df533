package dev.csp.internal.kernels;

import dev.csp.internal.base.Bits;
import dev.csp.internal.constraints.lex.LexLess;
import dev.csp.internal.fd.state.Store;
import dev.csp.internal.model.Data;
import dev.csp.internal.model.Term;
import java.util.List;

/**
 * Lays out the lexicographic order of two lists of variables and numbers along a sweep. All that a
 * frame holds of it is whether the lists are equal so far.
 */
final class OrderSteps {
  /** The level of a number, which is known before any variable. */
  private static final int NONE = -1;

  private final Script script;
  private final Levels levels;
  private final Store root;

  OrderSteps(Script script, Levels levels, Store root) {
    this.script = script;
    this.levels = levels;
    this.root = root;
  }

  /** Whether it can take these operands. A difference of two must fit a long. */
  static boolean takes(List<Term> operands) {
    for (Term operand : operands) {
      if (!(operand instanceof Term.Variable
          || (operand instanceof Term.Constant number && number.value() == (int) number.value()))) {
        return false;
      }
    }
    return true;
  }

  /** A place is compared at the first level at which it and all before it are known. */
  void add(LexLess order, List<Term> operands) {
    Cell areEqual = Cell.ALL;
    int known = NONE;
    for (int place = 0; place < Math.min(order.firstLength(), order.secondLength()); place++) {
      Term x = operands.get(place);
      Term y = operands.get(order.firstLength() + place);
      int last = Math.max(levelOf(x), levelOf(y));
      Cell room = valueOf(y).minus(valueOf(x));
      if (last > known && levelOf(x) != levelOf(y)) {
        Cell allowed = last == levelOf(x) ? allowedBy(y, x, true) : allowedBy(x, y, false);
        script.mask(last, allowed.or(areEqual.not()));
      } else {
        script.require(Math.max(last, known), areEqual.and(room.isNegative()).not());
      }
      known = Math.max(last, known);
      areEqual = areEqual.and(room.isNotZero().not());
      areEqual = known == NONE ? areEqual : script.keep(known, areEqual.within(-1, 0));
    }
    script.require(known, order.allowsTie() ? Cell.ALL : areEqual.not());
  }

  /**
   * The bits of a variable that are at most, or else at least, an operand that is known earlier.
   */
  private Cell allowedBy(Term earlier, Term later, boolean isAtMost) {
    boolean isNumber = levelOf(earlier) == NONE;
    long lead = baseOf(earlier) - baseOf(later);
    long[] masks = new long[isNumber ? 1 : Long.SIZE];
    for (int bit = 0; bit < masks.length; bit++) {
      masks[bit] = isAtMost ? Bits.range(0, lead + bit) : Bits.range(lead + bit, Long.SIZE);
    }
    return script.lookUp(masks, isNumber ? Cell.ZERO : script.bit(levelOf(earlier)));
  }

  private Cell valueOf(Term operand) {
    Cell bit = levelOf(operand) == NONE ? Cell.ZERO : script.bit(levelOf(operand));
    return bit.plus(baseOf(operand));
  }

  private long baseOf(Term operand) {
    return operand instanceof Term.Variable variable
        ? root.layout().base(variable.index())
        : Data.valueOf(operand);
  }

  private int levelOf(Term operand) {
    return operand instanceof Term.Variable variable ? levels.of(variable.index()) : NONE;
  }
}
