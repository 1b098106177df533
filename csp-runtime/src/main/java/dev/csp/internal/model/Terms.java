package dev.csp.internal.model;

import dev.csp.internal.base.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A growing list of terms: the arguments of a function, or the constraints of a block. */
public sealed class Terms permits Constraints {
  private final List<Term> terms = new ArrayList<>();
  private @Nullable Dimensions wholeArray;

  public static Terms of(Term... terms) {
    Terms list = new Terms();
    list.terms.addAll(Arrays.asList(terms));
    return list;
  }

  public void add(Term term) {
    if (terms.size() == Limits.LIST_LENGTH) {
      throw Limits.listTooLong();
    }
    terms.add(term);
    wholeArray = null;
  }

  /** The array that this list is, or null if it is anything else. */
  public final @Nullable Dimensions wholeArray() {
    return wholeArray;
  }

  final Terms being(Dimensions array) {
    wholeArray = array;
    return this;
  }

  public final void addAll(Terms others) {
    boolean wasEmpty = terms.isEmpty();
    others.terms.forEach(this::add);
    wholeArray = wasEmpty ? others.wholeArray : null;
  }

  public final List<Term> toList() {
    return Collections.unmodifiableList(terms);
  }

  public final Term sum() {
    return Aggregation.SUM.of(terms);
  }

  public final Term min() {
    return Aggregation.MIN.of(terms);
  }

  public final Term max() {
    return Aggregation.MAX.of(terms);
  }

  public final Term all() {
    return Aggregation.ALL.of(terms);
  }

  public final Term any() {
    return Aggregation.ANY.of(terms);
  }

  public final Term allDifferent() {
    return Aggregation.ALL_DIFFERENT.of(terms);
  }

  public final Term aggregate(Aggregation aggregation) {
    return aggregation.of(terms);
  }

  /** The values of a list of data. */
  public final long[] values() {
    long[] values = new long[terms.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = Data.valueOf(terms.get(i));
    }
    return values;
  }
}
