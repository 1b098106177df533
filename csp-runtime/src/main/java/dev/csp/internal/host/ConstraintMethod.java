package dev.csp.internal.host;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.arithmetic.Box;
import dev.csp.internal.arithmetic.Shape;
import dev.csp.internal.network.Constraints;
import dev.csp.internal.network.Declaration;
import dev.csp.internal.network.Domain;
import dev.csp.internal.network.ModelFault;
import dev.csp.internal.network.Network;
import dev.csp.internal.network.Ranges;
import dev.csp.internal.network.Stopped;
import dev.csp.internal.network.Term;
import dev.csp.internal.network.Terms;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A method that must return true: posted as its translation where that is exact, else as a call.
 */
public final class ConstraintMethod {
  /** Stores the values in an instance and calls the method. */
  public interface Body<T> {
    boolean holds(T instance, Assignment values) throws Exception;
  }

  /** The same for an objective. */
  public interface Measure<T> {
    int value(T instance, Assignment values) throws Exception;
  }

  /** What a translation leaves to the method itself. */
  public enum Caveat {
    /** It makes calls, and lets pass the values on which those throw. The method then decides. */
    CALLS,
    /** It computes data that the method computes for some values only, so a fault may be unreal. */
    GUARDED_DATA
  }

  interface Check {
    long value(Assignment values) throws Exception;
  }

  private final Network network;
  private final String name;
  private final List<Declaration> reads;
  private final Check check;

  /** Null unless the method is an objective, which must only not throw. */
  private final @Nullable Boolean maximizes;

  ConstraintMethod(
      Network network,
      String name,
      List<Declaration> reads,
      Check check,
      @Nullable Boolean maximizes) {
    this.maximizes = maximizes;
    this.network = network;
    this.name = name;
    this.reads = reads;
    this.check = check;
  }

  /** Has the method called once the variables that it reads have values. */
  public void postDirectly(Terms constraints) {
    constraints.add(call(false));
    if (maximizes != null) {
      network.optimise(call(true), maximizes);
    }
  }

  private Term call(boolean forValue) {
    Term[] arguments =
        reads.stream()
            .flatMapToInt(
                read -> IntStream.range(read.offset(), read.offset() + read.dimensions().size()))
            .mapToObj(Term.Variable::new)
            .toArray(Term[]::new);
    return Term.apply(new DirectCall(arguments.length, forValue), arguments);
  }

  /** Posts the constraints that a translation adds, unless Java's int might overflow in them. */
  public void post(Terms constraints, Consumer<Terms> translation, Caveat... caveats) {
    List<Term> translated = new ArrayList<>();
    List<String> places = new ArrayList<>();
    try {
      network.locate(
          () ->
              translation.accept(
                  new Constraints(
                      term -> {
                        translated.add(term);
                        places.add(network.place());
                      })));
    } catch (Stopped | CallFailure passing) {
      throw passing;
    } catch (RuntimeException fault) {
      if (!List.of(caveats).contains(Caveat.GUARDED_DATA)) {
        throw fault instanceof ModelFault ? fault : new CallFailure(name, "", fault);
      }
      postDirectly(constraints);
      return;
    }
    List<Domain> domains = network.domains();
    if (domains.stream().anyMatch(Domain::isEmpty)) {
      return;
    }
    Ranges ranges =
        new Ranges(
            variable -> domains.get(variable).min(), variable -> domains.get(variable).max());
    boolean isExact =
        translated.stream().allMatch(ranges::fitsInt)
            && (maximizes == null || ranges.fitsInt(requireNonNull(network.objective()).term()));
    if (isExact) {
      IntStream.range(0, places.size())
          .forEach(i -> network.addFrom(places.get(i), translated.get(i), constraints));
      if (List.of(caveats).contains(Caveat.CALLS)) {
        constraints.add(call(false));
      }
    } else {
      postDirectly(constraints);
      network.warn(
          "an int might overflow in " + name + ", so it is called directly, which is slower");
    }
  }

  private final class DirectCall implements Shape {
    private final int arity;

    private final boolean forValue;

    DirectCall(int arity, boolean forValue) {
      this.forValue = forValue;
      this.arity = arity;
    }

    @Override
    public long value(long[] arguments) {
      try {
        long value = check.value(new Assignment(reads, arguments));
        return (maximizes == null || forValue) ? value : 1;
      } catch (ArithmeticException | IndexOutOfBoundsException meansFalse) {
        return 0;
      } catch (Exception | AssertionError other) {
        throw new CallFailure(
            name, arity == 0 ? "" : " for " + new Assignment(reads, arguments), other);
      }
    }

    @Override
    public BigInteger exactValue(BigInteger[] arguments) {
      return BigInteger.valueOf(
          value(Stream.of(arguments).mapToLong(BigInteger::longValue).toArray()));
    }

    @Override
    public boolean hasBoundsRule() {
      return false;
    }

    @Override
    public void bound(Box box) {
      box.narrows(forValue ? box.between(Integer.MIN_VALUE, Integer.MAX_VALUE) : box.between(0, 1));
    }
  }
}
