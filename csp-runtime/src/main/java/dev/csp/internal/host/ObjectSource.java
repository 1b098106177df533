package dev.csp.internal.host;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.ModelFault;
import dev.csp.internal.lift.code.Jdk;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Where the values of a variable come from.
 *
 * @param member a field, or a method with parentheses; empty for the constants of an enum
 * @param isOfEntity whether each entity has its own, and not the model one for all
 */
record ObjectSource(String member, boolean isOfEntity) {
  /** The objects for each entity, or once for all of them. */
  List<List<Object>> read(
      Instances<?> instances, Object model, List<Object> holders, Class<?> element) {
    if (member.isEmpty()) {
      return List.of(List.of((Object[]) element.getEnumConstants()));
    }
    List<List<Object>> rows = new ArrayList<>();
    for (Object owner : isOfEntity ? holders : List.of(model)) {
      Object source = instances.reflection.member(owner, owner.getClass(), member);
      Collection<?> objects = source == null ? null : Descriptions.elementsOf(source);
      if (objects == null || objects.stream().anyMatch(Objects::isNull)) {
        throw new ModelFault(
            "the domain '"
                + member
                + "' "
                + (objects == null ? "is null" : "has a null; to allow none, write orNull = true"));
      }
      rows.add(List.copyOf(instances.descriptions.inOrder(requireNonNull(source), objects)));
    }
    return rows;
  }

  /**
   * Numbers the objects of some rows. Strings, numbers and dates are one if they are equal, and
   * others if they are the same.
   */
  static final class Numbering {
    final List<Object> objects = new ArrayList<>();
    final List<long[]> rows = new ArrayList<>();

    Numbering(List<List<Object>> all) {
      Map<Object, Integer> equal = new HashMap<>();
      IdentityHashMap<Object, Integer> same = new IdentityHashMap<>();
      for (List<Object> row : all) {
        long[] numbers = new long[row.size()];
        for (int i = 0; i < numbers.length; i++) {
          Object object = row.get(i);
          Integer known =
              (Jdk.isValue(object.getClass()) ? equal : same).putIfAbsent(object, objects.size());
          numbers[i] = known == null ? objects.size() : known;
          if (known == null) {
            objects.add(object);
          }
        }
        rows.add(numbers);
      }
    }
  }
}
