package dev.csp.internal.solve;

import static dev.csp.internal.testing.TestModel.number;
import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.model.Term;
import dev.csp.internal.testing.TestModel;
import dev.csp.options.Engine;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class InquiryTest {
  private static TestModel modelOf(List<Term> constraints) {
    TestModel model = new TestModel();
    model.variables(4, 0, 2);
    return model.require(constraints.toArray(Term[]::new));
  }

  private static boolean canHold(List<Term> constraints) {
    return !modelOf(constraints).enumerate().isEmpty();
  }

  @Property(tries = 200, seed = "14")
  void conflictIsUnsatisfiableAndMinimal(@ForAll long seed) {
    Random random = new Random(seed);
    Supplier<Term> any = () -> new Term.Variable(random.nextInt(4));
    List<Term> lines =
        Stream.generate(
                () ->
                    Term.apply(
                        random.nextBoolean() ? Operator.LESS : Operator.NOT_EQUAL,
                        any.get(),
                        any.get().plus(number(random.nextInt(2)))))
            .limit(random.nextInt(2, 12))
            .toList();

    List<Term> conflict =
        new Inquiry(modelOf(lines), Parameters.NONE, TestModel.settings(Engine.AUTO))
            .conflict().stream()
                .map(place -> lines.get(Integer.parseInt(place.replace("test:", "")) - 1))
                .toList();

    assertThat(conflict.isEmpty()).isEqualTo(canHold(lines)).isEqualTo(canHold(conflict));
    assertThat(conflict)
        .allMatch(
            member -> canHold(conflict.stream().filter(other -> !other.equals(member)).toList()));
  }
}
