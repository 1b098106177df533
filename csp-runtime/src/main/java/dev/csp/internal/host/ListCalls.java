package dev.csp.internal.host;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.lift.Binding;
import dev.csp.internal.model.ListMethods;
import dev.csp.internal.model.Objective;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Calls the methods of a class on lists that a search changes in place. It has one instance for the
 * plan, and one for single lists.
 */
final class ListCalls implements ListMethods {
  private static final int[] NONE = {};

  private final Host<?> host;
  private final ModelMethod[] methods;
  private final Views plan;
  private final Views single;

  /** An instance whose lists are views. */
  private final class Views {
    final ModelInstance<?> instance = host.instances.create();
    final ListView[] lists;

    /** The list of all lists, or of their entities, if one list can be shown without the others. */
    @Nullable ListView outer;

    final int[] all;
    final int[] one = {0};

    Views() {
      List<VariableField> variables =
          host.instances.variables.stream()
              .filter(each -> each.declaration.lists() != null)
              .toList();
      Object[] objects =
          variables.stream()
              .flatMap(each -> requireNonNull(instance.bindingOf(each).options()).stream())
              .toArray();
      List<ListView> views = new ArrayList<>();
      for (VariableField variable : variables) {
        Binding binding = instance.bindingOf(variable);
        List<ListView> own =
            Stream.generate(() -> new ListView(objects))
                .limit(requireNonNull(binding.lists()).listCount())
                .toList();
        views.addAll(own);
        variable.storeLists(binding, List.copyOf(own));
      }
      lists = views.toArray(ListView[]::new);
      all = IntStream.range(0, lists.length).toArray();
      if (variables.size() == 1) {
        showOuter(variables.get(0));
      }
    }

    private void showOuter(VariableField variable) {
      Binding binding = instance.bindingOf(variable);
      Reflection reflection = host.instances.reflection;
      EntityClass entities = variable.entityClass;
      Field field =
          entities == null
              ? variable.field
              : reflection.findField(host.instances.type, entities.path());
      boolean fits =
          entities == null
              ? binding.hasAllLists()
              : (field != null
                  && field.getType() == List.class
                  && binding.holders().equals(reflection.get(field, instance.model)));
      if (field != null && fits) {
        outer =
            new ListView(entities == null ? lists : binding.holders().toArray())
                .show(all, all.length);
        reflection.set(field, instance.model, outer);
      }
    }
  }

  ListCalls(Host<?> host) {
    this.host = host;
    methods = host.methods.toArray(ModelMethod[]::new);
    plan = new Views();
    single = new Views();
  }

  @Override
  public int count() {
    return methods.length;
  }

  @Override
  public boolean isObjective(int method) {
    return methods[method].isObjective();
  }

  @Override
  public long costOf(long[] results) {
    Objective objective = host.network.objective();
    return objective == null
        ? 0
        : host.objectives.costOf(objective, method -> results[host.methods.indexOf(method)]);
  }

  @Override
  public long factorOf(int method) {
    Objective objective = host.network.objective();
    return objective == null ? 0 : host.objectives.factorOf(objective, methods[method]);
  }

  @Override
  public void set(int list, int[] objects, int length) {
    plan.lists[list].show(objects, length);
  }

  @Override
  public void setOthers(long[] values) {
    for (VariableField variable : host.instances.variables) {
      if (plan.instance.bindingOf(variable).lists() == null) {
        variable.store(plan.instance, values, list -> list);
        variable.store(single.instance, values, list -> list);
      }
    }
  }

  @Override
  public long call(int method) {
    return methods[method].attempt(plan.instance.model);
  }

  @Override
  public long callOn(int method, int list, int[] objects, int length, boolean isAlone) {
    if (single.outer != null) {
      single.one[0] = list;
      single.outer.show(isAlone ? single.one : single.all, isAlone ? 1 : single.all.length);
    }
    single.lists[list].show(objects, length);
    long result = methods[method].attempt(single.instance.model);
    single.lists[list].show(NONE, 0);
    return result;
  }
}
