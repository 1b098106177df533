package dev.csp.internal.constraints.alldifferent;

import dev.csp.internal.constraints.cumulative.OverloadCheck;
import dev.csp.internal.constraints.cumulative.Tasks;
import dev.csp.internal.constraints.cumulative.TimeTabling;
import dev.csp.internal.constraints.entry.Entry;
import dev.csp.internal.fd.plan.Lowering;
import dev.csp.internal.flat.AllDifferent;
import dev.csp.internal.lcg.BoundLiteral;
import dev.csp.internal.lcg.encoding.Encoder;
import dev.csp.internal.model.Argument;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Signature;
import dev.csp.internal.model.Term;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The entry of {@link AllDifferent}. */
public final class AllDifferentEntry extends Entry<AllDifferent> {
  /** With more literals for values than this, the learner reasons on bounds instead. */
  private static final int MAX_VALUE_LITERALS = 1 << 18;

  /** The same for one variable. */
  private static final int MAX_VALUES = 1024;

  public AllDifferentEntry() {
    super(
        AllDifferent.class,
        Signature.constraint(
            "allDifferent", Signature.Typing.ONE_TYPE, Signature.Kind.LIST.named("list")));
  }

  @Override
  public Global create(List<Argument> arguments) {
    return new AllDifferent(arguments.get(0).length());
  }

  @Override
  public boolean hasOwnSyntax() {
    return true;
  }

  @Override
  public List<String> flatZincNames() {
    return List.of("fzn_all_different_int");
  }

  @Override
  public String miniZincLibrary() {
    return """
        %%% fzn_all_different_int.mzn
        predicate fzn_all_different_int(array[int] of var int: x);
        """;
  }

  @Override
  public boolean isTabulatedOnPairs() {
    return false;
  }

  @Override
  public boolean require(Lowering lowering, AllDifferent global, List<Term> operands) {
    new AllDifferentPosting(lowering).post(operands);
    return true;
  }

  @Override
  public void strengthen(Lowering lowering, AllDifferent global, List<Term> operands) {
    new AllDifferentPosting(lowering).postRedundant(lowering.variablesFor(operands));
  }

  /**
   * Each value is taken once at most, and once exactly if none is spare. Wide variables are tasks
   * of length 1.
   */
  @Override
  public boolean imply(Encoder encoder, long guard, AllDifferent global, List<Term> operands) {
    if (guard != BoundLiteral.TRUE) {
      return false;
    }
    long limit = Math.min(MAX_VALUES, MAX_VALUE_LITERALS / operands.size());
    Map<Long, long[]> takers = new TreeMap<>();
    for (int i = 0; i < operands.size(); i++) {
      Map<Long, Long> own = encoder.values.of(operands.get(i), limit);
      if (own == null) {
        postAsTasks(encoder, encoder.variablesFor(operands));
        return true;
      }
      for (Map.Entry<Long, Long> value : own.entrySet()) {
        takers.computeIfAbsent(value.getKey(), key -> noTakers(operands.size()))[i] =
            value.getValue();
      }
    }
    for (long[] all : takers.values()) {
      encoder.engine.addAtMostOne(all);
      if (takers.size() == operands.size()) {
        encoder.engine.addClause(all);
      }
    }
    encoder.engine.add(new HallSets(encoder.engine, takers.values().toArray(long[][]::new)));
    return true;
  }

  private static long[] noTakers(int count) {
    long[] literals = new long[count];
    Arrays.fill(literals, BoundLiteral.FALSE);
    return literals;
  }

  private static void postAsTasks(Encoder encoder, int[] group) {
    int[] ones = new int[group.length];
    Arrays.fill(ones, encoder.literals.constant(1));
    Tasks tasks = new Tasks(group, ones, ones, ones[0]);
    if (group.length <= OverloadCheck.MAX_TASKS) {
      encoder.engine.add(new OverloadCheck(encoder.engine, tasks));
    }
    encoder.engine.add(new TimeTabling(encoder.engine, tasks));
  }
}
