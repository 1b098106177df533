package dev.csp.internal.constraints.alldifferent;

import dev.csp.internal.base.LongList;
import dev.csp.internal.constraints.cumulative.OverloadCheck;
import dev.csp.internal.constraints.cumulative.Tasks;
import dev.csp.internal.constraints.cumulative.TimeTabling;
import dev.csp.internal.constraints.entry.Entry;
import dev.csp.internal.fd.plan.Lowering;
import dev.csp.internal.flat.AllDifferent;
import dev.csp.internal.lcg.BoundLiteral;
import dev.csp.internal.lcg.encoding.Encoder;
import dev.csp.internal.lcg.encoding.Literals;
import dev.csp.internal.model.Argument;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Signature;
import dev.csp.internal.model.Term;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The entry of {@link AllDifferent}. */
public final class AllDifferentEntry extends Entry<AllDifferent> {
  /** With more literals for values than this, the learner reasons on bounds instead. */
  private static final int MAX_VALUE_LITERALS = 1 << 18;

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
    Literals literals = encoder.literals;
    int[] group = encoder.variablesFor(operands);
    int[] ones = new int[group.length];
    Arrays.fill(ones, literals.constant(1));
    Tasks tasks = new Tasks(group, ones, ones, ones[0]);
    if (group.length <= OverloadCheck.MAX_TASKS) {
      encoder.engine.add(new OverloadCheck(encoder.engine, tasks));
    }
    if (!IntStream.of(group).allMatch(literals::isListed)
        || IntStream.of(group).mapToLong(v -> literals.domain(v).size()).sum()
            > MAX_VALUE_LITERALS) {
      encoder.engine.add(new TimeTabling(encoder.engine, tasks));
      return true;
    }
    Map<Long, LongList> places = new TreeMap<>();
    for (int variable : group) {
      for (long value : literals.domain(variable).toArray()) {
        places.computeIfAbsent(value, key -> new LongList()).add(literals.equal(variable, value));
      }
    }
    for (LongList takers : places.values()) {
      literals.atMostOne(takers.toArray());
      if (places.size() == group.length) {
        encoder.engine.addClause(takers.toArray());
      }
    }
    return true;
  }
}
