package dev.csp.internal.host;

import dev.csp.internal.base.ModelFault;
import dev.csp.internal.lift.code.Initialisers;
import dev.csp.internal.lift.code.Library;
import java.lang.reflect.Field;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A parameter is stored after the constructor has run. So a field that the constructor computed
 * from its default would be out of date, which must not pass in silence.
 */
final class Defaults {
  /** For each field of a class, those that its first value is computed from, directly or not. */
  private static final ClassValue<Map<String, Set<String>>> SOURCES =
      new ClassValue<>() {
        @Override
        protected Map<String, Set<String>> computeValue(Class<?> type) {
          Map<String, Set<String>> names = new LinkedHashMap<>();
          new Initialisers(new Library(member -> false), type)
              .sources()
              .forEach(
                  (field, sources) ->
                      names.put(
                          field.getName(),
                          sources.stream().map(Field::getName).collect(Collectors.toSet())));
          return names;
        }
      };

  private Defaults() {}

  /**
   * Checks that no field was computed from a default that does not hold.
   *
   * @param changed the parameters that differ from their defaults
   * @param given the parameters that have a value from the caller
   * @param sized the variables that get their sizes anew
   */
  static void requireFresh(
      Class<?> type,
      List<String> changed,
      List<String> given,
      List<String> parameters,
      List<String> sized) {
    if (changed.isEmpty()) {
      return;
    }
    SOURCES
        .get(type)
        .forEach(
            (field, sources) -> {
              String source = changed.stream().filter(sources::contains).findFirst().orElse(null);
              if (source != null && !given.contains(field) && !sized.contains(field)) {
                throw new ModelFault(
                    parameters.contains(field)
                        ? "the default of %s is computed from that of %s, so give %s a value too"
                            .formatted(field, source, field)
                        : "%s is computed from the default of %s, and would be out of date; compute it in a method, or make it a @Param and give it a value too"
                            .formatted(field, source));
              }
            });
  }
}
