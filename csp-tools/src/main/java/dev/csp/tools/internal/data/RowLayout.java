package dev.csp.tools.internal.data;

import dev.csp.internal.model.Declaration;
import dev.csp.internal.model.Dimensions;
import dev.csp.internal.model.ValueType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One table of a plan in rows: the variables that have the same indices.
 *
 * @param indices the header of each index. Lists have the number of the list, unless there is one
 *     only, and the place in it
 */
public record RowLayout(List<String> indices, List<Declaration> variables) {
  /** In the order of their first variables. */
  public static List<RowLayout> of(List<Declaration> declarations) {
    Map<Object, List<Declaration>> groups = new LinkedHashMap<>();
    for (Declaration declaration : declarations) {
      Dimensions dimensions = declaration.dimensions();
      Object key =
          declaration.lists() != null
              ? declaration.name()
              : List.of(
                  indicesOf(declaration),
                  IntStream.range(0, dimensions.rank())
                      .mapToObj(i -> List.of(dimensions.first(i), dimensions.length(i)))
                      .toList());
      groups.computeIfAbsent(key, absent -> new ArrayList<>()).add(declaration);
    }
    return groups.values().stream()
        .map(group -> new RowLayout(distinct(indicesOf(group.get(0)), group), group))
        .toList();
  }

  /** The header of a variable's column. One in entities is called as its field is. */
  public static String columnOf(Declaration declaration) {
    String name = declaration.name();
    return declaration.owners().isEmpty() ? name : name.substring(name.lastIndexOf('.') + 1);
  }

  private static List<String> indicesOf(Declaration declaration) {
    String name = declaration.name();
    String owners = declaration.owners().isEmpty() ? "" : name.substring(0, name.lastIndexOf('.'));
    if (declaration.lists() != null) {
      return declaration.type().form() == ValueType.Form.LIST
          ? List.of("position")
          : List.of(owners.isEmpty() ? "list" : owners, "position");
    }
    Dimensions dimensions = declaration.dimensions();
    return IntStream.range(0, dimensions.rank())
        .mapToObj(
            i ->
                (i == 0 && !owners.isEmpty())
                    ? owners
                    : dimensions.hasLabels(i) ? dimensions.indexName(i) : "index")
        .toList();
  }

  /** A name that comes several times, or that a variable has, is numbered. */
  private static List<String> distinct(List<String> names, List<Declaration> variables) {
    Set<String> taken =
        variables.stream().map(RowLayout::columnOf).collect(Collectors.toCollection(HashSet::new));
    List<String> headers = new ArrayList<>();
    for (String name : names) {
      int number = (Collections.frequency(names, name) > 1 || taken.contains(name)) ? 1 : 0;
      while (!taken.add(number == 0 ? name : name + number)) {
        number++;
      }
      headers.add(number == 0 ? name : name + number);
    }
    return headers;
  }
}
