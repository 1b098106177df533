package dev.csp.processor.internal.flatzinc;

import dev.csp.internal.model.Labelling;
import dev.csp.internal.model.Term;
import dev.csp.processor.internal.source.Diagnostics;
import java.util.List;
import java.util.Locale;

/**
 * Reads the annotations of a solve item. Those that it does not know get a warning, as the
 * specification asks.
 */
final class SearchAnnotations {
  private SearchAnnotations() {}

  static List<Labelling> phasesOf(Value annotation, Diagnostics diagnostics) {
    if (!(annotation instanceof Value.Call call)) {
      return List.of();
    }
    Arguments arguments = new Arguments(call);
    if (call.name().equals("seq_search")) {
      return Arguments.items(arguments.at(0), call.position()).stream()
          .flatMap(part -> phasesOf(part, diagnostics).stream())
          .toList();
    }
    if (!call.name().equals("int_search") && !call.name().equals("bool_search")) {
      diagnostics.warning(call.position(), "the annotation " + call.name() + " is ignored");
      return List.of();
    }
    List<Integer> variables =
        arguments.terms(0).stream()
            .filter(Term.Variable.class::isInstance)
            .map(term -> ((Term.Variable) term).index())
            .toList();
    return List.of(
        new Labelling(
            variables,
            choice(arguments.at(1), Labelling.Pick.values(), diagnostics),
            choice(arguments.at(2), Labelling.Split.values(), diagnostics)));
  }

  /** The first one is the default. */
  private static <E extends Enum<E>> E choice(Value value, E[] choices, Diagnostics diagnostics) {
    if (value instanceof Value.Call call && !call.name().equals("indomain")) {
      for (E choice : choices) {
        if (choice.name().equalsIgnoreCase(call.name().replace("indomain_", ""))) {
          return choice;
        }
      }
      diagnostics.warning(
          call.position(),
          "the choice "
              + call.name()
              + " is not known here, so "
              + choices[0].name().toLowerCase(Locale.ROOT)
              + " stands in for it");
    }
    return choices[0];
  }
}
