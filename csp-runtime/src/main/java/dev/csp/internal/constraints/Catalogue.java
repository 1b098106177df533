package dev.csp.internal.constraints;

import dev.csp.internal.constraints.alldifferent.AllDifferentEntry;
import dev.csp.internal.constraints.alldifferent.AllDifferentExceptEntry;
import dev.csp.internal.constraints.binpacking.BinPackingEntry;
import dev.csp.internal.constraints.circuit.CircuitEntry;
import dev.csp.internal.constraints.count.CardinalityEntry;
import dev.csp.internal.constraints.count.CountEntry;
import dev.csp.internal.constraints.count.NValueEntry;
import dev.csp.internal.constraints.cumulative.CumulativeEntry;
import dev.csp.internal.constraints.cumulative.OptionalTasksEntry;
import dev.csp.internal.constraints.diffn.DiffnEntry;
import dev.csp.internal.constraints.element.ConstantElementEntry;
import dev.csp.internal.constraints.element.ElementEntry;
import dev.csp.internal.constraints.entry.Entry;
import dev.csp.internal.constraints.extremum.ExtremumEntry;
import dev.csp.internal.constraints.inverse.InverseEntry;
import dev.csp.internal.constraints.lex.LexLessEntry;
import dev.csp.internal.constraints.precede.IncreasingEntry;
import dev.csp.internal.constraints.precede.ValuePrecedeEntry;
import dev.csp.internal.constraints.regular.RegularEntry;
import dev.csp.internal.constraints.table.TableEntry;
import dev.csp.internal.fd.plan.FdForm;
import dev.csp.internal.flat.FlatModel;
import dev.csp.internal.flat.Flattener;
import dev.csp.internal.lcg.encoding.LcgForm;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Signature;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import dev.csp.internal.presolve.Presolver;
import dev.csp.internal.presolve.Rule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The global constraints. The languages, the engines, presolve and the tests all read this list.
 */
@SuppressWarnings("ImmutableEnumChecker") // An entry has no state.
public enum Catalogue {
  ALL_DIFFERENT(new AllDifferentEntry()),
  ALL_DIFFERENT_EXCEPT(new AllDifferentExceptEntry()),
  BIN_PACKING(new BinPackingEntry()),
  CARDINALITY(new CardinalityEntry()),
  CIRCUIT(new CircuitEntry(false)),
  CONSTANT_ELEMENT(new ConstantElementEntry()),
  COUNT(new CountEntry()),
  CUMULATIVE(new CumulativeEntry(false)),
  DIFFN(new DiffnEntry()),
  ELEMENT(new ElementEntry()),
  INCREASING(new IncreasingEntry()),
  INVERSE(new InverseEntry()),
  LEX_LESS(new LexLessEntry(true)),
  LEX_LESS_EQ(new LexLessEntry(false)),
  MAXIMUM(new ExtremumEntry(true)),
  MINIMUM(new ExtremumEntry(false)),
  NO_OVERLAP(new CumulativeEntry(true)),
  N_VALUE(new NValueEntry()),
  OPTIONAL_CUMULATIVE(new OptionalTasksEntry(false)),
  OPTIONAL_NO_OVERLAP(new OptionalTasksEntry(true)),
  REGULAR(new RegularEntry()),
  SUBCIRCUIT(new CircuitEntry(true)),
  TABLE(new TableEntry()),
  VALUE_PRECEDE(new ValuePrecedeEntry());

  private static final Catalogue[] ALL = values();

  private final Entry<?> entry;

  Catalogue(Entry<?> entry) {
    this.entry = entry;
  }

  /** The forms of a global that has no entry, and is always decomposed. */
  private static final class Decomposed implements FdForm<Global>, LcgForm<Global> {}

  public Entry<?> entry() {
    return entry;
  }

  public Signature signature() {
    return entry.signature();
  }

  /**
   * The term of a call, with its arguments as {@link Signature#argumentsOf} takes them.
   *
   * @throws ModelFault if they do not go together
   */
  public Term of(Terms... lists) {
    return entry.create(signature().argumentsOf(lists)).on(signature().operandsOf(lists));
  }

  /** The constraint that models call by a name, in any case; null if there is none. */
  public static @Nullable Catalogue named(String name) {
    for (Catalogue each : ALL) {
      if (!each.entry.hasOwnSyntax() && each.signature().name().equalsIgnoreCase(name)) {
        return each;
      }
    }
    return null;
  }

  public static FdForm<Global> fdFormOf(Global global) {
    Entry<Global> entry = entryOf(global);
    return entry == null ? new Decomposed() : entry;
  }

  public static LcgForm<Global> lcgFormOf(Global global) {
    Entry<Global> entry = entryOf(global);
    return entry == null ? new Decomposed() : entry;
  }

  /** Runs all of presolve, with the rules of every constraint. */
  public static FlatModel presolve(Flattener flattener) {
    List<Rule> rules = new ArrayList<>();
    for (Catalogue each : ALL) {
      rules.addAll(each.entry.rules());
    }
    return Presolver.run(flattener, rules);
  }

  @SuppressWarnings("unchecked") // The entry is only ever given the global that it covers.
  private static @Nullable Entry<Global> entryOf(Global global) {
    for (Catalogue each : ALL) {
      if (each.entry.covers(global)) {
        return (Entry<Global>) each.entry;
      }
    }
    return null;
  }
}
