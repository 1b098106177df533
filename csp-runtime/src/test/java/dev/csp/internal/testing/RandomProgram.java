package dev.csp.internal.testing;

import static dev.csp.internal.testing.TestModel.either;
import static dev.csp.internal.testing.TestModel.list;
import static dev.csp.internal.testing.TestModel.number;

import dev.csp.internal.model.Element;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Term;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A small random model with an objective, of the kinds of constraint that have a linear relaxation.
 */
public final class RandomProgram {
  public final TestModel model = new TestModel();
  public final Term cost;

  private final Random random;
  private final List<Term> variables;
  private final long scale;

  /** Coefficients reach the scale, so that a large one tries the limits of exact arithmetic. */
  public RandomProgram(long seed, long scale) {
    this.scale = scale;
    random = new Random(seed + Long.getLong("csp.seed", 0) * 1_000_003);
    random.nextLong();
    variables = Stream.generate(this::variable).limit(6).toList();
    Stream.generate(this::constraint).limit(random.nextInt(2, 6)).forEach(model::require);
    cost = sum(5);
    model.minimise(cost);
  }

  private Term variable() {
    int low = random.nextInt(-2, 3);
    return random.nextInt(3) == 0 ? model.variable(0, 1) : model.variable(low, low + 3);
  }

  private Term constraint() {
    return switch (random.nextInt(7)) {
      case 0 -> either(inequality(), inequality());
      case 1 -> list(List.of(any(), any(), any()).stream().distinct().toList()).allDifferent();
      case 2 -> any().plus(any()).equalTo(any().plus(number(random.nextInt(3))));
      case 3 -> either(isValue(), isValue().not(), isValue());
      default -> inequality();
    };
  }

  private Term inequality() {
    return sum(random.nextInt(2, 6)).atMost(number(random.nextLong(-scale, 2 * scale)));
  }

  private Term sum(int length) {
    return list(Stream.generate(() -> number(random.nextLong(-scale, scale + 1)).times(addend()))
            .limit(length)
            .toList())
        .sum();
  }

  private Term addend() {
    return switch (random.nextInt(10)) {
      case 0 -> isValue();
      case 1 -> list(List.of(any(), any())).max();
      case 2 -> Term.apply(Operator.ABS, any().minus(any()));
      case 3 ->
          Element.of(
              any(),
              -2,
              LongStream.of(3, -1, 4, 0, 2, 7, -5, 1).mapToObj(TestModel::number).toList());
      default -> any();
    };
  }

  private Term isValue() {
    return any().equalTo(number(random.nextInt(3)));
  }

  private Term any() {
    return variables.get(random.nextInt(variables.size()));
  }
}
