package dev.csp.internal.host;

import dev.csp.internal.arithmetic.Arithmetic;
import dev.csp.internal.network.Declaration;
import dev.csp.internal.network.ModelFault;
import dev.csp.internal.network.Network;
import dev.csp.internal.network.Term;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** The instances of an annotated class in one run: one for each thread, with the parameters set. */
public final class Host<T> {
  private final Network network;
  private final String className;
  private final Callable<T> factory;
  private final Map<Thread, T> instances = new ConcurrentHashMap<>();

  public Host(Network network, String className, Callable<T> factory) {
    this.network = network;
    this.className = className;
    this.factory = factory;
  }

  public T instance() {
    T instance = instances.get(Thread.currentThread());
    if (instance == null) {
      instance = create();
      instances.put(Thread.currentThread(), instance);
    }
    return instance;
  }

  /** A constraint method, which reads the variables with these numbers of declaration. */
  public ConstraintMethod method(String name, ConstraintMethod.Body<T> body, int... reads) {
    return new ConstraintMethod(
        network,
        titleOf(name),
        declarationsOf(reads),
        values -> Arithmetic.truth(body.holds(instance(), values)),
        null);
  }

  /** The same for the method that gives the objective. */
  public ConstraintMethod objective(
      String name, boolean maximizes, ConstraintMethod.Measure<T> body, int... reads) {
    return new ConstraintMethod(
        network,
        titleOf(name),
        declarationsOf(reads),
        values -> body.value(instance(), values),
        maximizes);
  }

  /** One aspect of a piece of Java on these arguments. */
  public Term call(JavaCall.Aspect aspect, JavaCall.Body<T> body, Term... arguments) {
    return Term.apply(new JavaCall<>(this, aspect, body, arguments.length), arguments);
  }

  private String titleOf(String method) {
    return className + "." + method + "()";
  }

  private List<Declaration> declarationsOf(int[] numbers) {
    return IntStream.of(numbers).mapToObj(network.declarations()::get).toList();
  }

  private T create() {
    try {
      return factory.call();
    } catch (ModelFault fault) {
      throw fault;
    } catch (Exception e) {
      throw new CallFailure("new " + className + "()", "", e);
    }
  }
}
