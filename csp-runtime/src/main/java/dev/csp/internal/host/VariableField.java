package dev.csp.internal.host;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.lift.Binding;
import dev.csp.internal.model.Declaration;
import dev.csp.internal.model.SharedLists;
import dev.csp.internal.model.ValueType;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A field that is a variable, in the model or in each of some entities. */
final class VariableField {
  final Declaration declaration;
  final Field field;

  /** Null for a field of the model. */
  final @Nullable EntityClass entityClass;

  private final Instances<?> instances;

  /** Null unless its values are objects of the data. */
  private final @Nullable ObjectSource source;

  VariableField(
      Instances<?> instances,
      Declaration declaration,
      Field field,
      @Nullable EntityClass entityClass,
      @Nullable ObjectSource source) {
    this.instances = instances;
    this.declaration = declaration;
    this.field = field;
    this.entityClass = entityClass;
    this.source = source;
  }

  /** Finds its holders and its objects in an instance. */
  Binding bind(ModelInstance<?> instance) {
    List<Object> holders =
        entityClass == null ? List.of(instance.model) : instance.entitiesOf(entityClass);
    Class<?> element = JavaValues.elementOf(field.getType());
    List<@Nullable Object> options =
        element.isEnum() ? Arrays.asList((Object[]) element.getEnumConstants()) : null;
    boolean isAsBefore = entityClass == null || holders.size() == declaration.owners().size();
    if (source != null) {
      List<List<Object>> rows = source.read(instances, instance.model, holders, element);
      options =
          new ArrayList<>(
              declaration.lists() != null ? rows.get(0) : new ObjectSource.Numbering(rows).objects);
      isAsBefore &= options.size() == declaration.type().objects().size();
      if (declaration.type().form() == ValueType.Form.NULLABLE) {
        options.add(null);
      }
    }
    if (!isAsBefore) {
      throw new IllegalStateException(
          "the objects of " + declaration.name() + " have changed since the search began");
    }
    return new Binding(
        field,
        holders,
        declaration.offset(),
        options,
        declaration.lists(),
        entityClass == null && declaration.type().form() == ValueType.Form.LISTS);
  }

  /**
   * Stores its part of an assignment. An array that has the right size is kept.
   *
   * @param listOf makes what the field gets for a list
   * @return false if its lists do not have each object once, and so are left as they were
   */
  boolean store(ModelInstance<?> instance, long[] values, UnaryOperator<List<Object>> listOf) {
    Binding binding = instance.bindingOf(this);
    SharedLists shared = binding.lists();
    if (shared == null) {
      JavaValues.Filling filling =
          new JavaValues.Filling(
              declaration, entityClass == null ? 0 : 1, binding.options(), values);
      for (Object holder : binding.holders()) {
        Object before = instances.reflection.get(field, holder);
        Object after = filling.next(before, field.getType());
        if (after != before) {
          instances.reflection.set(field, holder, after);
        }
      }
      return true;
    }
    int[][] lists = shared.read(variable -> values[variable]);
    if (lists != null) {
      Object[] objects = requireNonNull(binding.options()).toArray();
      storeLists(
          binding,
          listOf.apply(
              Stream.of(lists)
                  .<Object>map(list -> listOf.apply(new ListView(objects).show(list, list.length)))
                  .toList()));
    }
    return lists != null;
  }

  void storeLists(Binding binding, List<Object> lists) {
    for (int i = 0; i < binding.holders().size(); i++) {
      instances.reflection.set(
          field, binding.holders().get(i), binding.hasAllLists() ? lists : lists.get(i));
    }
  }
}
