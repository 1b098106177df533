package dev.csp.internal.model;

import dev.csp.internal.base.Interval;
import dev.csp.internal.base.ModelFault;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How several objectives, the first foremost, become one cost. Each level is a digit of that, whose
 * unit is more than all later levels can add up to. So any engine that lowers the cost orders
 * solutions level by level.
 */
public final class Levels {
  /** For a model with one objective, whose value is its own. */
  public static final Levels SINGLE = new Levels(new long[] {0}, new long[] {1}, false, List.of());

  /** The cost must leave room for the sums that the engines make of it. */
  public static final int MAX_BITS = 60;

  private final long[] lows;
  private final long[] units;
  private final boolean maximizes;

  private final List<Term> terms;

  private Levels(long[] lows, long[] units, boolean maximizes, List<Term> terms) {
    this.terms = terms;
    this.lows = lows;
    this.units = units;
    this.maximizes = maximizes;
  }

  /**
   * Takes the term of each level, and its range.
   *
   * @throws ModelFault if they do not fit one cost together
   */
  static Levels of(List<Term> terms, List<Interval> ranges, boolean maximizes) {
    long[] lows = new long[ranges.size()];
    long[] units = new long[ranges.size()];
    long unit = 1;
    for (int level = ranges.size() - 1; level >= 0; level--) {
      Interval range = ranges.get(level);
      if (!range.isFinite() || range.high() - range.low() >= (1L << MAX_BITS) / unit) {
        throw new ModelFault(
            "the ranges of the levels must fit "
                + MAX_BITS
                + " bits together, but are "
                + ranges.stream().map(each -> each.low() + ".." + each.high()).toList()
                + "; count in larger units, or join two levels by weights");
      }
      lows[level] = maximizes ? -range.high() : range.low();
      units[level] = unit;
      unit *= range.high() - range.low() + 1;
    }
    return new Levels(lows, units, maximizes, terms);
  }

  /** Each level as the model states it; none if there is only one. */
  public List<Term> terms() {
    return terms;
  }

  /** Whether several levels are to be large. Their cost is to be small in any case. */
  public boolean maximizes() {
    return maximizes;
  }

  public int count() {
    return units.length;
  }

  /** What a step of a level adds to the cost. */
  public long unitOf(int level) {
    return units[level];
  }

  /** How far a level is from the best of its range, in a cost of several levels. */
  public long digitOf(long cost, int level) {
    return (level == 0 ? cost : cost % units[level - 1]) / units[level];
  }

  /** The cost of some values, one for each level. */
  public Term join(List<Term> values) {
    Terms cost = new Terms();
    for (int level = 0; level < count(); level++) {
      Term low = Term.constant(maximizes ? -lows[level] : lows[level]);
      Term digit = maximizes ? low.minus(values.get(level)) : values.get(level).minus(low);
      cost.add(Term.constant(units[level]).times(digit));
    }
    return count() == 1 ? values.get(0) : cost.sum();
  }

  /** The value of each level in a value of what {@link #join} gives. */
  public List<Long> split(long joined) {
    if (count() == 1) {
      return List.of(joined);
    }
    return IntStream.range(0, count())
        .mapToObj(
            level -> (maximizes ? -1 : 1) * (lows[level] + digitOf(Math.max(0, joined), level)))
        .toList();
  }
}
