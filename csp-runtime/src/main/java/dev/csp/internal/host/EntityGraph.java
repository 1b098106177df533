package dev.csp.internal.host;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.lift.code.Jdk;
import dev.csp.internal.lift.code.Library;
import dev.csp.internal.lift.heap.Reach;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The entities in the data of one instance of a model, and the objects that hold them. */
final class EntityGraph {
  private final Instances<?> instances;
  private final Object model;
  private final Reach reach;

  /** For each object, those that hold it. */
  private final IdentityHashMap<Object, List<Object>> holders = new IdentityHashMap<>();

  /** The objects that the parameters lead to, nearest first. */
  private final List<Object> data;

  EntityGraph(Instances<?> instances, Object model, List<Field> parameters) {
    this.instances = instances;
    this.model = model;
    reach = new Reach(new Library(instances.reflection.opener));
    data = walk(parameters);
    walk(instances.reflection.openFieldsOf(instances.type));
  }

  /**
   * Another instance of the model is data as a whole, such as an earlier plan, and is not entered.
   */
  private List<Object> walk(List<Field> fields) {
    List<Object> found = new ArrayList<>();
    fields.forEach(field -> meet(instances.reflection.get(field, model), model, found));
    for (int i = 0; i < found.size(); i++) {
      for (Object part : reach.partsOf(found.get(i))) {
        meet(part, found.get(i), found);
      }
    }
    return found;
  }

  private void meet(@Nullable Object object, Object holder, List<Object> found) {
    if (object != null && !Jdk.isValue(object.getClass()) && !instances.type.isInstance(object)) {
      if (holders.putIfAbsent(object, new ArrayList<>(1)) == null) {
        found.add(object);
      }
      holdersOf(object).add(holder);
    }
  }

  private List<Object> holdersOf(Object object) {
    return holders.getOrDefault(object, List.of());
  }

  /** Each entity of a class once: those on its path in their order, and then any others. */
  List<Object> entitiesOf(EntityClass entityClass) {
    List<Object> reached = List.of(model);
    for (String name : entityClass.path().split("\\.", 0)) {
      List<Object> next = new ArrayList<>();
      for (Object object : reached) {
        Field field = instances.reflection.findField(object.getClass(), name);
        addOpened(field == null ? object : instances.reflection.get(field, object), next);
      }
      reached = next;
    }
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Predicate<Object> isNew = object -> entityClass.type().isInstance(object) && seen.add(object);
    List<Object> entities = new ArrayList<>(reached.stream().filter(isNew).toList());
    entities.addAll(instances.descriptions.sorted(data.stream().filter(isNew).toList()));
    return entities;
  }

  private void addOpened(@Nullable Object object, List<Object> found) {
    Collection<?> elements = object == null ? List.of() : Descriptions.elementsOf(object);
    if (elements == null) {
      found.add(requireNonNull(object));
    } else if (object != null) {
      instances
          .descriptions
          .inOrder(object, elements)
          .forEach(element -> addOpened(element, found));
    }
  }

  /** Some objects and all that hold them, directly or not, but for the model. */
  Set<Object> withHolders(List<Object> objects) {
    Set<Object> all = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Object> open = new ArrayDeque<>(objects);
    while (!open.isEmpty()) {
      Object object = open.pop();
      if (holders.containsKey(object) && all.add(object)) {
        open.addAll(holdersOf(object));
      }
    }
    return all;
  }
}
