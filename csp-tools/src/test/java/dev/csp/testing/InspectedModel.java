package dev.csp.testing;

import dev.csp.Result;
import dev.csp.internal.base.Box;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Inspection;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A model with further constraints that are run on partial assignments, as a called method is. Each
 * is some variables and then a number: the remainder modulo 3 that their sum may not have.
 */
record InspectedModel(Definition model, List<int[]> rules) implements Definition {
  private record Remainder(int arity, int forbidden) implements Inspection {
    @Override
    public Result inspect(long[] arguments, BitSet fixed) {
      int open = fixed.nextClearBit(0);
      BitSet read = new BitSet();
      read.set(0, Math.min(open, arity));
      return open < arity
          ? new Result(Verdict.OPEN, read, open)
          : new Result(value(arguments) == 1 ? Verdict.HOLDS : Verdict.FAILS, read, -1);
    }

    @Override
    public long value(long[] arguments) {
      return Math.floorMod(Arrays.stream(arguments, 0, arity).sum(), 3) == forbidden ? 0 : 1;
    }

    @Override
    public BigInteger exactValue(BigInteger[] arguments) {
      return BigInteger.valueOf(
          value(Stream.of(arguments).mapToLong(BigInteger::longValueExact).toArray()));
    }

    @Override
    public void bound(Box box) {
      box.narrows(box.between(0, 1));
    }
  }

  @Override
  public void define(Network network, Terms constraints) {
    model.define(network, constraints);
    for (int[] rule : rules) {
      int arity = rule.length - 1;
      constraints.add(
          Term.apply(
              new Remainder(arity, rule[arity]),
              IntStream.of(rule).limit(arity).mapToObj(Term.Variable::new).toArray(Term[]::new)));
    }
  }

  @Override
  public String source() {
    return model.source();
  }

  @Override
  public String fingerprint() {
    return model.fingerprint();
  }

  @Override
  public long solutionsWanted() {
    return model.solutionsWanted();
  }

  @Override
  public void readData(Network network) {
    model.readData(network);
  }
}
