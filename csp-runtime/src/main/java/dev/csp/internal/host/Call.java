package dev.csp.internal.host;

import dev.csp.Result;
import dev.csp.internal.base.Box;
import dev.csp.internal.base.Domain;
import dev.csp.internal.base.ModelFault;
import dev.csp.internal.model.Inspection;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Term;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A real method as a shape. Its arguments are a truth value that says whether it is to be asked at
 * all, and then all variables. It is asked only about assignments that the other methods accept, as
 * far as they can be asked first.
 */
final class Call implements Inspection {

  private final ModelMethod method;
  private final boolean givesValue;
  private final List<Domain> domains;

  /** A list depends on all of its variables, so a trace could cut nothing off. */
  private final boolean hasLists;

  private final Map<Thread, Tracing> tracings = new ConcurrentHashMap<>();

  /** Whether the method is asked only on some paths, which lifting did not follow to their end. */
  private boolean isResidual;

  Call(ModelMethod method, boolean givesValue) {
    this.method = method;
    this.givesValue = givesValue;
    Network network = method.host.network;
    hasLists = network.lists() != null;
    domains = List.copyOf(network.domains().subList(0, network.namedCount()));
  }

  /** The truth that the method passes, or else its value, where a condition holds. */
  Term on(Term condition) {
    isResidual = !condition.isConstant();
    Term[] arguments = new Term[domains.size() + 1];
    Arrays.setAll(arguments, i -> i == 0 ? condition : new Term.Variable(i - 1));
    return Term.apply(this, arguments);
  }

  @Override
  public long value(long[] arguments) {
    if (arguments[0] == 0) {
      return givesValue ? 0 : 1;
    }
    long[] values = Arrays.copyOfRange(arguments, 1, domains.size() + 1);
    for (int i = 0; i < values.length; i++) {
      if (!domains.get(i).contains(values[i])) {
        return 0;
      }
    }
    Long result = mayAsk(values) ? resultFor(values) : null;
    long limit = method.host.objectives.limit();
    if (givesValue && result != null && (result <= -limit || result >= limit)) {
      throw new ModelFault(
          "%s gives %s, but must stay between -%s and %3$s, since all objectives must fit 61 bits together"
              .formatted(method.title(), result, limit));
    }
    return result == null ? 0 : givesValue ? result : 1;
  }

  /** A method that lifting cut off might never end on an assignment that another rules out. */
  private boolean mayAsk(long[] values) {
    return !isResidual || !method.host.othersReject(method, values);
  }

  private @Nullable Long resultFor(long[] values) {
    try {
      return method.call(values);
    } catch (CallFailure thrown) {
      if (method.host.othersReject(method, values)) {
        return null;
      }
      throw thrown;
    }
  }

  @Override
  public Result inspect(long[] arguments, BitSet fixed) {
    if (fixed.cardinality() > domains.size() || (fixed.get(0) && arguments[0] == 0)) {
      Verdict verdict = value(arguments) != 0 ? Verdict.HOLDS : Verdict.FAILS;
      return new Result(verdict, fixed, -1);
    }
    if (isResidual || hasLists) {
      return new Result(Verdict.OPEN, fixed, -1);
    }
    return tracings
        .computeIfAbsent(Thread.currentThread(), thread -> new Tracing(method, domains))
        .inspect(arguments, fixed);
  }

  @Override
  public BigInteger exactValue(BigInteger[] arguments) {
    return BigInteger.valueOf(
        value(Stream.of(arguments).mapToLong(BigInteger::longValue).toArray()));
  }

  @Override
  public void bound(Box box) {
    long[] point = new long[domains.size() + 1];
    boolean isPoint = true;
    for (int i = 0; i < point.length && isPoint; i++) {
      point[i] = box.argument(i).low();
      isPoint = point[i] == box.argument(i).high();
    }
    if (isPoint || box.argument(0).high() == 0) {
      long value = value(point);
      box.narrows(box.between(value, value));
    } else if (!givesValue) {
      box.narrows(box.between(0, 1));
    } else {
      long limit = method.host.objectives.limit();
      long most =
          method.method.getReturnType() == int.class
              ? Math.min(limit, 1L << (Integer.SIZE - 1))
              : limit;
      box.narrows(box.between(-most, most));
    }
  }
}
