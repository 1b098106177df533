package dev.csp.internal.host;

import dev.csp.internal.base.ModelFault;
import dev.csp.internal.model.Network;
import java.lang.reflect.AccessibleObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An annotated class in one run. Generated code hands it the methods, one after another. */
public final class Host<T> {
  final Network network;
  final Instances<T> instances;
  final List<ModelMethod> methods = new ArrayList<>();
  private @Nullable Lifting lifting;

  /**
   * Checks the parameters.
   *
   * @param opener makes a member accessible, and has the rights of the class's module for that
   * @param parameters the names of the fields that the builder sets
   * @param sized the names of the variables whose sizes do not come from their initialisers
   */
  public Host(
      Network network,
      Class<T> type,
      Predicate<AccessibleObject> opener,
      List<String> parameters,
      List<String> sized) {
    this.network = network;
    instances = new Instances<>(network, type, opener, parameters, sized);
  }

  /** The instance of the current thread. */
  public T instance() {
    return instances.current();
  }

  /** The value of a private field, or the result of a private method without parameters. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Generated code names the type.
  public <V> @Nullable V member(String name) {
    return (V) instances.member(name);
  }

  /** The value of a piece of Java in a size or a domain. */
  public int number(String text, Callable<? extends Number> code) {
    try {
      return Math.toIntExact(code.call().longValue());
    } catch (ModelFault | CallFailure own) {
      throw own;
    } catch (Exception thrown) {
      throw new ModelFault("'" + text + "' throws " + thrown);
    }
  }

  /** A method that must return true. Each parameter is given as its erased type and its name. */
  public ModelMethod constraint(String name, String... parameters) {
    return add(name, parameters, null);
  }

  public ModelMethod objective(boolean maximizes, String name, String... parameters) {
    return add(name, parameters, maximizes);
  }

  private ModelMethod add(String name, String[] parameters, @Nullable Boolean maximizes) {
    if (methods.isEmpty()) {
      network.verifyBy(this::verify);
    }
    methods.add(new ModelMethod(this, name, parameters, maximizes));
    return methods.get(methods.size() - 1);
  }

  Lifting lifting() {
    lifting = lifting == null ? new Lifting(this) : lifting;
    return lifting;
  }

  /** Lets go of the lifter's graph, which the search does not need. */
  public void finish() {
    lifting = null;
  }

  /**
   * Whether other methods rule an assignment out. A method may rely on those before it, and on all
   * that are known to end.
   */
  boolean othersReject(ModelMethod asking, long[] values) {
    for (ModelMethod other : methods) {
      boolean isSafe = other.isTotal() || methods.indexOf(other) < methods.indexOf(asking);
      if (other != asking && isSafe && other.rejects(values)) {
        return true;
      }
    }
    return false;
  }

  /** The methods are the meaning, so a solution that one of them rejects is the solver's fault. */
  private void verify(int[] solution, @Nullable Long objective) {
    long[] values = new long[solution.length];
    Arrays.setAll(values, variable -> solution[variable]);
    for (ModelMethod method : methods) {
      Long result = method.call(values);
      if (result == null
          || (method.isObjective() && objective != null && !result.equals(objective))) {
        throw new IllegalStateException(
            ("%s gives %s for %s, where the solver expected %s. Unless the method depends on the"
                    + " order of a hash table, on chance or on earlier calls, this is a fault in csp.")
                .formatted(
                    method.title(),
                    result == null ? "false" : result,
                    instances.text(values),
                    method.isObjective() ? Objects.toString(objective, "a value") : "true"));
      }
    }
  }
}
