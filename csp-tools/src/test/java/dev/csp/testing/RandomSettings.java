package dev.csp.testing;

import dev.csp.internal.run.Settings;
import dev.csp.internal.run.Techniques;
import dev.csp.options.ArcAlgorithm;
import dev.csp.options.Branching;
import dev.csp.options.Engine;
import dev.csp.options.Preprocess;
import dev.csp.options.Propagation;
import dev.csp.options.ValueOrder;
import dev.csp.options.VariableOrder;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Options and thresholds at random. */
public final class RandomSettings {
  public static final List<Engine> COMPLETE_ENGINES =
      Stream.of(Engine.values()).filter(engine -> engine != Engine.LOCAL).toList();

  private RandomSettings() {}

  /** Half of them trail the state, and most tune and share work from the first nodes on. */
  public static Settings draw(Engine engine, Random random) {
    boolean isDefault = engine != Engine.PROPAGATE || random.nextInt(4) == 0;
    Techniques techniques =
        isDefault
            ? Techniques.AUTO.with(engine)
            : new Techniques(
                Engine.PROPAGATE,
                anyOf(Preprocess.values(), random),
                anyOf(Propagation.values(), random),
                anyOf(ArcAlgorithm.values(), random),
                anyOf(VariableOrder.values(), random),
                anyOf(ValueOrder.values(), random),
                anyOf(Branching.values(), random),
                random.nextInt(4) == 0,
                random.nextInt(4) == 0);
    return new Settings(
        random.nextBoolean() ? 1 : 4,
        Duration.ofSeconds(30),
        random.nextLong(),
        techniques,
        null,
        random.nextBoolean() ? 0 : 1000,
        1L << random.nextInt(14));
  }

  /** Leans to the first, which leaves the choice to the solver. */
  private static <T> T anyOf(T[] choices, Random random) {
    return choices[random.nextInt(3) == 0 ? 0 : random.nextInt(choices.length)];
  }
}
