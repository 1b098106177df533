package dev.csp.internal.fd.state;

import dev.csp.internal.base.Bits;
import dev.csp.internal.base.Domain;

/**
 * Where each part of the state lies in a worker's array of cells. Immutable.
 *
 * <p>Cell {@code v} is the head of variable {@code v}: its bits for a word, its size for the wide
 * forms. Then come the set of open variables, the sets of resting propagators, the cells that
 * propagators reserved, and for each wide variable its lowest value, its highest value and its
 * bits.
 */
public final class Layout {
  final Form[] forms;
  final long[] bases;
  final Domain[] domains;

  /** The cell of a wide variable's lowest value; 0 for a word. */
  final int[] extents;

  final boolean allWords;
  private final int restAt;
  private final int reservedAt;
  private final int cellCount;

  /**
   * Lays out the variables.
   *
   * @param bases for each variable, the value of its bit 0
   */
  public Layout(
      Domain[] domains, Form[] forms, long[] bases, int reservedCells, int propagatorCount) {
    this.domains = domains;
    this.forms = forms;
    this.bases = bases;
    extents = new int[forms.length];
    restAt = forms.length + Bits.wordsFor(forms.length);
    reservedAt = restAt + 2 * Bits.wordsFor(propagatorCount);
    int next = reservedAt + reservedCells;
    for (int variable = 0; variable < forms.length; variable++) {
      if (forms[variable] != Form.WORD) {
        extents[variable] = next;
        next += 2 + wordCount(variable);
      }
    }
    allWords = next == reservedAt + reservedCells;
    cellCount = next;
  }

  public int variableCount() {
    return forms.length;
  }

  public int cellCount() {
    return cellCount;
  }

  public Form form(int variable) {
    return forms[variable];
  }

  public long base(int variable) {
    return bases[variable];
  }

  /** The variable's values before any propagation. */
  public Domain domain(int variable) {
    return domains[variable];
  }

  /**
   * The first of two cells for each block of propagators: those that ignore changes, and those that
   * ignore fixings too.
   */
  public int restAt() {
    return restAt;
  }

  /** The cell with this number among those reserved for propagators. All start as 0. */
  public int reservedCell(int number) {
    return reservedAt + number;
  }

  /** The state in which every variable is open and has its whole domain. */
  public long[] initialCells() {
    long[] cells = new long[cellCount];
    for (int variable = 0; variable < forms.length; variable++) {
      Domain domain = domains[variable];
      cells[forms.length + (variable >>> 6)] |= 1L << variable;
      if (forms[variable] == Form.WORD) {
        cells[variable] = domain.word(bases[variable]);
        continue;
      }
      int extent = extents[variable];
      cells[variable] = forms[variable] == Form.WORDS ? domain.size() : domain.span();
      cells[extent] = domain.min();
      cells[extent + 1] = domain.max();
      for (int word = 0; word < wordCount(variable); word++) {
        cells[extent + 2 + word] = domain.word(bases[variable] + 64L * word);
      }
    }
    return cells;
  }

  private int wordCount(int variable) {
    return forms[variable] == Form.WORDS ? Bits.wordsFor(domains[variable].span()) : 0;
  }
}
