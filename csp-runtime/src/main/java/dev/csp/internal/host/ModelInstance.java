package dev.csp.internal.host;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.lift.Binding;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** One instance of an annotated class, with entities that nothing else has. */
final class ModelInstance<T> {
  final T model;

  private final Map<EntityClass, List<Object>> entities = new HashMap<>();
  private final Map<VariableField, Binding> bindings = new HashMap<>();
  private final IdentityHashMap<Object, Object> originals;

  /** Takes an instance whose parameters are set, and replaces its entities with copies. */
  ModelInstance(Instances<T> instances, T model) {
    this.model = model;
    if (instances.entityClasses.isEmpty()) {
      originals = new IdentityHashMap<>();
      return;
    }
    EntityGraph graph = new EntityGraph(instances, model, instances.parameters);
    instances.entityClasses.forEach(each -> entities.put(each, graph.entitiesOf(each)));
    Copier copier =
        new Copier(
            instances.reflection,
            instances.descriptions,
            graph.withHolders(entities.values().stream().flatMap(List::stream).toList()));
    copier.redirect(model);
    entities.replaceAll(
        (type, found) -> found.stream().map(each -> requireNonNull(copier.of(each))).toList());
    originals = copier.originals();
  }

  List<Object> entitiesOf(EntityClass entityClass) {
    return requireNonNull(entities.get(entityClass));
  }

  /** The caller's objects that some of this instance stand for. */
  List<Object> originalsOf(List<Object> objects) {
    return objects.stream().map(object -> originals.getOrDefault(object, object)).toList();
  }

  Binding bindingOf(VariableField variable) {
    return bindings.computeIfAbsent(variable, key -> variable.bind(this));
  }
}
