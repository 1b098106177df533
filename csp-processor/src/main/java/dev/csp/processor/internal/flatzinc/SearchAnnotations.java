package dev.csp.processor.internal.flatzinc;

import dev.csp.internal.base.Assignment;
import dev.csp.internal.model.Labelling;
import dev.csp.internal.model.RestartPolicy;
import dev.csp.internal.model.Term;
import dev.csp.processor.internal.source.Diagnostics;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Reads the annotations of a solve item. Those that it does not know get a warning, as the
 * specification asks.
 */
final class SearchAnnotations {
  private SearchAnnotations() {}

  /** Adds what an annotation says to an instance. */
  static void read(Value annotation, Instance instance, Diagnostics diagnostics) {
    if (!(annotation instanceof Value.Call call)) {
      return;
    }
    Arguments arguments = new Arguments(call);
    switch (call.name()) {
      case "warm_start" -> readStart(arguments, instance);
      case "seq_search", "warm_start_array" ->
          Arguments.items(arguments.at(0), call.position())
              .forEach(part -> read(part, instance, diagnostics));
      case "int_search", "bool_search" -> instance.phases.add(phaseOf(arguments, diagnostics));
      case "restart_none" -> instance.restarts = new RestartPolicy(RestartPolicy.Kind.NONE, 1, 1);
      case "restart_constant" -> instance.restarts = scaled(RestartPolicy.Kind.CONSTANT, arguments);
      case "restart_linear" -> instance.restarts = scaled(RestartPolicy.Kind.LINEAR, arguments);
      case "restart_luby" -> instance.restarts = scaled(RestartPolicy.Kind.LUBY, arguments);
      case "restart_geometric" ->
          instance.restarts =
              new RestartPolicy(
                  RestartPolicy.Kind.GEOMETRIC,
                  Arguments.number(arguments.at(1), call.position()),
                  arguments.real(0));
      default ->
          diagnostics.warning(call.position(), "the annotation " + call.name() + " is ignored");
    }
  }

  private static void readStart(Arguments arguments, Instance instance) {
    List<Term> variables = arguments.terms(0);
    long[] values = arguments.numbers(1);
    for (int i = 0; i < Math.min(variables.size(), values.length); i++) {
      if (variables.get(i) instanceof Term.Variable variable) {
        instance.start.add(new Assignment(variable.index(), values[i]));
      }
    }
  }

  private static RestartPolicy scaled(RestartPolicy.Kind kind, Arguments arguments) {
    return new RestartPolicy(
        kind, Arguments.number(arguments.at(0), arguments.call().position()), 1);
  }

  private static Labelling phaseOf(Arguments arguments, Diagnostics diagnostics) {
    List<Integer> variables = new ArrayList<>();
    for (Term term : arguments.terms(0)) {
      if (term instanceof Term.Variable variable) {
        variables.add(variable.index());
      }
    }
    return new Labelling(
        variables,
        choice(arguments.at(1), Labelling.Pick.values(), diagnostics),
        choice(arguments.at(2), Labelling.Split.values(), diagnostics));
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
