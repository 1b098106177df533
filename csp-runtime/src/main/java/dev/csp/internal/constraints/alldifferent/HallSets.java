package dev.csp.internal.constraints.alldifferent;

import dev.csp.internal.lcg.Backoff;
import dev.csp.internal.lcg.BoundLiteral;
import dev.csp.internal.lcg.ExplainingPropagator;
import dev.csp.internal.lcg.PropagationEngine;
import java.util.Arrays;

/**
 * Keeps a matching of an alldiff's variables to values. It fails where some variables have fewer
 * values than they are, and where they have just as many it takes those from the others (Regin,
 * 1994). The reason is that those variables have lost all other values (Downing, Feydy and Stuckey,
 * 2012). A run costs the variables times the values.
 */
final class HallSets extends ExplainingPropagator {
  private static final int NONE = -1;

  /** For each value and variable, the literal that the variable takes it. */
  private final long[][] takes;

  private final int[] valueOf;
  private final int[] ownerOf;
  private final Backoff backoff;

  /** The values of the Hall set in hand. */
  private final boolean[] isInside;

  // Tarjan's search for components (1972), over the variables. One leads to the owners of its
  // values.
  private final int[] order;
  private final int[] stack;
  private int stackSize;
  private int visits;

  /** The variables that can make room by a chain of moves that ends at a free value. */
  private final boolean[] escapes;

  private boolean consistent;

  HallSets(PropagationEngine engine, long[][] takes) {
    super(engine);
    this.takes = takes;
    backoff = new Backoff(engine);
    valueOf = new int[takes[0].length];
    ownerOf = new int[takes.length];
    Arrays.fill(valueOf, NONE);
    Arrays.fill(ownerOf, NONE);
    isInside = new boolean[takes.length];
    order = new int[valueOf.length];
    stack = new int[valueOf.length];
    escapes = new boolean[valueOf.length];
  }

  @Override
  protected int[] views() {
    int[] views = new int[takes.length * valueOf.length];
    for (int i = 0; i < views.length; i++) {
      views[i] = BoundLiteral.view(takes[i / valueOf.length][i % valueOf.length]) ^ 1;
    }
    return views;
  }

  @Override
  protected boolean propagate() {
    if (backoff.rests()) {
      return true;
    }
    consistent = rematch();
    Arrays.fill(order, 0);
    Arrays.fill(escapes, false);
    stackSize = 0;
    visits = 0;
    for (int variable = 0; consistent && variable < order.length; variable++) {
      if (order[variable] == 0) {
        visit(variable);
      }
    }
    return backoff.after(consistent);
  }

  private boolean rematch() {
    for (int variable = 0; variable < valueOf.length; variable++) {
      if (valueOf[variable] != NONE && trail.isFalse(takes[valueOf[variable]][variable])) {
        ownerOf[valueOf[variable]] = NONE;
        valueOf[variable] = NONE;
      }
    }
    for (int variable = 0; variable < valueOf.length; variable++) {
      if (valueOf[variable] == NONE) {
        Arrays.fill(isInside, false);
        stackSize = 0;
        if (!augment(variable)) {
          explainSet(0);
          return engine.concludeFromReason(BoundLiteral.FALSE);
        }
      }
    }
    return true;
  }

  /** If it fails, the stack has the variables that it has met, and their values are marked. */
  private boolean augment(int variable) {
    stack[stackSize++] = variable;
    engine.spend(4L * takes.length);
    for (int pass = 0; pass < 2; pass++) {
      for (int value = 0; value < takes.length; value++) {
        if ((pass == 1 || ownerOf[value] == NONE)
            && !isInside[value]
            && !trail.isFalse(takes[value][variable])) {
          isInside[value] = true;
          if (ownerOf[value] == NONE || augment(ownerOf[value])) {
            ownerOf[value] = variable;
            valueOf[variable] = value;
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Returns the earliest visit that the variable leads back to. */
  private int visit(int variable) {
    int bottom = stackSize;
    stack[stackSize++] = variable;
    order[variable] = ++visits;
    int earliest = visits;
    boolean isFixed = trail.isTrue(takes[valueOf[variable]][variable]);
    engine.spend(isFixed ? 5 : 5L * takes.length);
    for (int value = 0; !isFixed && consistent && value < takes.length; value++) {
      if (!trail.isFalse(takes[value][variable])) {
        int owner = ownerOf[value];
        if (owner != NONE) {
          earliest = Math.min(earliest, order[owner] == 0 ? visit(owner) : order[owner]);
        }
        escapes[variable] |= owner == NONE || escapes[owner];
      }
    }
    if (earliest == order[variable] && consistent) {
      close(bottom, isFixed);
    }
    return earliest;
  }

  /**
   * The stack from a place on is a component. It is a Hall set unless its first variable escapes.
   */
  private void close(int bottom, boolean isFixed) {
    boolean canEscape = escapes[stack[bottom]];
    for (int i = bottom; i < stackSize; i++) {
      order[stack[i]] = Integer.MAX_VALUE;
      escapes[stack[i]] = canEscape;
    }
    if (!canEscape && !isFixed) {
      reserveValues(bottom);
    }
    stackSize = bottom;
  }

  private void reserveValues(int bottom) {
    Arrays.fill(isInside, false);
    for (int i = bottom; i < stackSize; i++) {
      isInside[valueOf[stack[i]]] = true;
    }
    int reason = NONE;
    for (int other = 0; other < valueOf.length; other++) {
      for (int i = bottom; !isInside[valueOf[other]] && consistent && i < stackSize; i++) {
        long literal = takes[valueOf[stack[i]]][other];
        if (!trail.isFalse(literal)) {
          if (reason == NONE) {
            if (!explainSet(bottom)) {
              return;
            }
            reason = engine.keepReason();
          }
          consistent = engine.concludeFrom(reason, BoundLiteral.not(literal));
        }
      }
    }
  }

  /**
   * The variables on the stack from a place on have none but the marked values. Returns false if
   * that does not hold yet, since a variable still has a value of a fixed one.
   */
  private boolean explainSet(int bottom) {
    engine.reason.clear();
    for (int value = 0; value < takes.length; value++) {
      for (int i = bottom; !isInside[value] && i < stackSize; i++) {
        long literal = takes[value][stack[i]];
        if (!trail.isFalse(literal)) {
          return false;
        }
        engine.reason.add(BoundLiteral.not(literal));
      }
    }
    return true;
  }
}
