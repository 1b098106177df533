package dev.csp.internal.host;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.ModelFault;
import dev.csp.internal.lift.Lifter;
import dev.csp.internal.model.Constraints;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Ranges;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import dev.csp.internal.model.Way;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A constraint or the objective of an annotated class. It takes the first way that can serve. */
public final class ModelMethod {
  final Host<?> host;
  final Method method;
  final List<Field> arguments = new ArrayList<>();
  private final Network network;

  /** Null unless it is the objective. */
  private final @Nullable Boolean maximizes;

  private boolean isTotal;

  ModelMethod(Host<?> host, String name, String[] parameters, @Nullable Boolean maximizes) {
    this.host = host;
    this.maximizes = maximizes;
    network = host.network;
    List<String> types = new ArrayList<>();
    for (String parameter : parameters) {
      types.add(parameter.substring(0, parameter.indexOf(' ')));
      arguments.add(host.instances.field(parameter.substring(parameter.indexOf(' ') + 1)));
    }
    method = host.instances.method(name, types);
  }

  /** Posts the constraints that the processor has compiled, unless they might differ from Java. */
  public void post(Terms constraints, Consumer<Terms> compiled) {
    if (network.fastestWay() != Way.COMPILED || !postsCompiled(constraints, compiled)) {
      post(constraints);
    }
  }

  /** Lifts the method, or else has it called. */
  public void post(Terms constraints) {
    if (network.hasEmptyDomain()) {
      return;
    }
    network.within(name());
    try {
      if (network.fastestWay() == Way.CALLED) {
        postCalled(constraints, new Lifter.Refusal("that was asked for", 0));
        return;
      }
      LiftedMethod lifted = host.lifting().lift(this);
      isTotal = lifted.isTotal();
      network.report(new Way.Report(name(), Way.LIFTED, lifted.post(constraints), ""));
    } catch (Lifter.Refusal refusal) {
      postCalled(constraints, refusal);
    } finally {
      network.within(null);
    }
  }

  /** Any exception, and any int that might overflow, leaves the method to the lifter. */
  private boolean postsCompiled(Terms constraints, Consumer<Terms> compiled) {
    if (network.hasEmptyDomain()) {
      return true;
    }
    List<Term> terms = new ArrayList<>();
    List<String> places = new ArrayList<>();
    List<Domain> domains = network.domains();
    Ranges ranges =
        new Ranges(
            variable -> domains.get(variable).min(), variable -> domains.get(variable).max());
    network.within(name());
    try {
      network.locate(
          () ->
              compiled.accept(
                  new Constraints(
                      term -> {
                        terms.add(term);
                        places.add(network.keepsPlaces() ? network.place() : "");
                      })));
    } catch (ModelFault
        | IndexOutOfBoundsException
        | ArithmeticException
        | NullPointerException doubt) {
      return false;
    } finally {
      network.within(null);
    }
    for (Term term : terms) {
      network.deadline().tick();
      if (!ranges.fitsInt(term)) {
        return false;
      }
    }
    for (int i = 0; i < terms.size(); i++) {
      network.addFrom(places.get(i), terms.get(i), constraints);
    }
    isTotal = true;
    network.report(new Way.Report(name(), Way.COMPILED, terms.size(), ""));
    return true;
  }

  private void postCalled(Terms constraints, Lifter.Refusal refusal) {
    String reason =
        (refusal.line() > 0 ? "in line " + refusal.line() + " " : "") + refusal.getMessage();
    if (Boolean.getBoolean("csp.strict")) {
      throw new ModelFault(title() + " can only be called, which csp.strict forbids: " + reason);
    }
    network.warn(title() + " is called during the search, which can be far slower: " + reason);
    network.report(new Way.Report(name(), Way.CALLED, 1, reason));
    constraints.add(new Call(this, false).on(Term.truth(true)));
    if (maximizes != null) {
      optimise(new Call(this, true).on(Term.truth(true)));
    }
  }

  void optimise(Term value) {
    network.optimise(value, requireNonNull(maximizes));
  }

  boolean isObjective() {
    return maximizes != null;
  }

  /** Whether it is known to end, whatever the variables are. */
  boolean isTotal() {
    return isTotal;
  }

  String name() {
    return method.getName().concat("()");
  }

  String title() {
    return host.instances.type.getSimpleName() + "." + name();
  }

  /**
   * Calls the real method. The result is null if the assignment fails it, and else its value.
   *
   * @throws CallFailure if it throws an exception that does not mean "false"
   */
  @Nullable Long call(long[] values) {
    return call(host.instances, values);
  }

  private <T> @Nullable Long call(Instances<T> instances, long[] values) {
    T instance = instances.current();
    instances.store(instance, values);
    @Nullable Object[] given = new Object[arguments.size()];
    for (int i = 0; i < given.length; i++) {
      given[i] = instances.get(arguments.get(i), instance);
    }
    try {
      Object result = method.invoke(instance, given);
      return result instanceof Number number
          ? Long.valueOf(number.longValue())
          : result.equals(true) ? Long.valueOf(1) : null;
    } catch (InvocationTargetException wrapped) {
      Throwable thrown = requireNonNull(wrapped.getCause());
      if (thrown instanceof ArithmeticException || thrown instanceof IndexOutOfBoundsException) {
        return null;
      }
      if (thrown instanceof OutOfMemoryError full) {
        throw full;
      }
      throw new CallFailure(
          title(), values.length == 0 ? "" : " for " + instances.text(values), thrown);
    } catch (IllegalAccessException changed) {
      throw instances.outOfDate(changed);
    }
  }

  /** An exception that does not mean "false" is no rejection. */
  boolean rejects(long[] values) {
    try {
      return call(values) == null;
    } catch (CallFailure thrown) {
      return false;
    }
  }
}
