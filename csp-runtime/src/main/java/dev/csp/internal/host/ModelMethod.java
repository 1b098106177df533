package dev.csp.internal.host;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.ModelFault;
import dev.csp.internal.lift.Binding;
import dev.csp.internal.lift.Lifter;
import dev.csp.internal.model.Constraints;
import dev.csp.internal.model.ListMethods;
import dev.csp.internal.model.ListProblem;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Ranges;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import dev.csp.internal.model.Way;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A constraint or the objective of an annotated class. It takes the first way that can serve. */
public final class ModelMethod {
  private static final Object[] NO_ARGUMENTS = {};

  final Host<?> host;
  final Method method;
  final List<Field> arguments = new ArrayList<>();
  private final Network network;

  private final boolean isObjective;

  private boolean isTotal;
  private boolean isCalled;

  ModelMethod(Host<?> host, String name, String[] parameters, boolean isObjective) {
    this.host = host;
    this.isObjective = isObjective;
    network = host.network;
    List<String> types = new ArrayList<>();
    for (String parameter : parameters) {
      types.add(parameter.substring(0, parameter.indexOf(' ')));
      arguments.add(
          host.instances.reflection.field(
              host.instances.type, parameter.substring(parameter.indexOf(' ') + 1)));
    }
    method = host.instances.reflection.method(host.instances.type, name, types);
  }

  /** Posts the constraints that the processor has compiled, unless they might differ from Java. */
  public void post(Terms constraints, Consumer<Terms> compiled) {
    if (network.fastestWay() != Way.COMPILED || !postsCompiled(constraints, compiled)) {
      post(constraints);
    }
  }

  /** Lifts the method, or else has it called. */
  public void post(Terms constraints) {
    if (network.hasEmptyDomain() || network.skipsMethods()) {
      return;
    }
    network.within(name());
    try {
      if (network.fastestWay() == Way.CALLED) {
        postCalled(constraints, new Lifter.Refusal("that was asked for", 0));
        return;
      }
      if (isBetterCalled() && !isStrict()) {
        postCalls(constraints, Way.LONG_LISTS);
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
    if (network.hasEmptyDomain() || network.skipsMethods()) {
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
    if (isStrict()) {
      throw new ModelFault(title() + " can only be called, which csp.strict forbids: " + reason);
    }
    network.warn(title() + " is called during the search, which can be far slower: " + reason);
    postCalls(constraints, reason);
  }

  /**
   * A rule that even empty lists break cannot guide the building of a plan, so a complete search
   * needs its terms.
   */
  private boolean isBetterCalled() {
    ListProblem lists = network.lists();
    return lists != null
        && (lists.areLong()
            || (network.allowsListCalls()
                && lists.areBeyondProof()
                && (isObjective || holdsOnEmptyLists())));
  }

  private boolean holdsOnEmptyLists() {
    ModelInstance<?> instance = host.current();
    for (VariableField variable : host.instances.variables) {
      Binding binding = instance.bindingOf(variable);
      variable.storeLists(
          binding, Collections.nCopies(requireNonNull(binding.lists()).listCount(), List.of()));
    }
    return attempt(instance.model) != ListMethods.FAILS;
  }

  private static boolean isStrict() {
    return Boolean.getBoolean("csp.strict");
  }

  private void postCalls(Terms constraints, String reason) {
    isCalled = true;
    network.report(new Way.Report(name(), Way.CALLED, 1, reason));
    constraints.add(new Call(this, false).on(Term.truth(true)));
    if (isObjective) {
      host.objectives.setValue(this, new Call(this, true).on(Term.truth(true)), true);
    }
  }

  boolean isObjective() {
    return isObjective;
  }

  /**
   * Whether a plan that other methods reject may be put to it, as the search does if it calls it.
   */
  boolean mayBeCalledAlways() {
    return isTotal || isCalled;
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
    ModelInstance<?> instance = host.current();
    if (!host.instances.store(instance, values)) {
      return null;
    }
    try {
      Object result = invoke(instance.model);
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
          title(), values.length == 0 ? "" : " for " + host.instances.text(values), thrown);
    } catch (IllegalAccessException changed) {
      throw host.instances.reflection.outOfDate(changed);
    }
  }

  private Object invoke(Object model) throws InvocationTargetException, IllegalAccessException {
    @Nullable Object[] given = arguments.isEmpty() ? NO_ARGUMENTS : new Object[arguments.size()];
    for (int i = 0; i < given.length; i++) {
      given[i] = host.instances.reflection.get(arguments.get(i), model);
    }
    return method.invoke(model, given);
  }

  /** The result for an instance as it stands, where any exception is a failure. */
  long attempt(Object model) {
    try {
      Object result = invoke(model);
      return result instanceof Number number
          ? number.longValue()
          : result.equals(true) ? 1 : ListMethods.FAILS;
    } catch (InvocationTargetException thrown) {
      return ListMethods.FAILS;
    } catch (IllegalAccessException changed) {
      throw host.instances.reflection.outOfDate(changed);
    }
  }

  /**
   * As {@link #call}, for an assignment that another method rejects, so that any exception means
   * "false".
   */
  @Nullable Long resultOrNull(long[] values) {
    try {
      return call(values);
    } catch (CallFailure thrown) {
      return null;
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
