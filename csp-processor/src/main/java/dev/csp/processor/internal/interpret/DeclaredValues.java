package dev.csp.processor.internal.interpret;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.base.ModelFault;
import dev.csp.internal.base.Stopped;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Parameters;
import dev.csp.processor.internal.model.Datum;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.IntegerSet;
import dev.csp.processor.internal.model.Model;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Works out sizes and domains from a model's constants and defaults, as far as those go. */
public final class DeclaredValues {
  private final Evaluator evaluator;

  public DeclaredValues(Model model, Deadline deadline) {
    evaluator =
        new Evaluator(model, new Network(Parameters.of(Map.of()), deadline), DeclaredValues::step);
    evaluator.readData();
  }

  public Optional<Long> valueOf(Expr data) {
    return attempt(() -> evaluator.value(data));
  }

  public Optional<Domain> membersOf(IntegerSet set) {
    return attempt(() -> evaluator.domain(set));
  }

  private static void step(Object part, Runnable work) {
    if (!(part instanceof Datum datum && datum.isRequired())) {
      attempt(
          () -> {
            work.run();
            return part;
          });
    }
  }

  private static <T> Optional<T> attempt(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (Evaluator.Unbound | ModelFault | Stopped unknown) {
      return Optional.empty();
    }
  }
}
