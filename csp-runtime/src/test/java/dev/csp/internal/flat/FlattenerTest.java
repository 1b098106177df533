package dev.csp.internal.flat;

import static dev.csp.internal.testing.TestModel.either;
import static dev.csp.internal.testing.TestModel.number;
import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import dev.csp.internal.testing.TestModel;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FlattenerTest {
  private static final List<Operator> ARITHMETIC =
      List.of(
          Operator.ADD,
          Operator.SUBTRACT,
          Operator.MULTIPLY,
          Operator.DIVIDE,
          Operator.MIN,
          Operator.MAX);

  private final TestModel model = new TestModel();
  private final Term x = model.variable(-2, 3);
  private final Term y = model.variable(0, 4);
  private final Term flag = model.variable(0, 1);

  @Test
  void equalTermsAreOneVariable() {
    Flattener flattener = model.flattened();

    assertThat(flattener.variable(x.plus(y).times(y)))
        .isEqualTo(flattener.variable(y.plus(x).times(y)));
    assertThat(flattener.variable(x.lessThan(y)))
        .isEqualTo(flattener.variable(number(2).times(y).greaterThan(x.plus(x))))
        .isNotEqualTo(flattener.variable(x.atMost(y)));
  }

  @Test
  void negationMovesDownToTheLiteralsOfOneClause() {
    Flattener flattener = model.flattened();

    assertThat(
            flattener.condition(
                either(Terms.of(flag, x.lessThan(y)).all().not(), x.equalTo(number(1)))))
        .isEqualTo(
            new Clause(
                new int[] {
                  ~2, flattener.variable(x.atLeast(y)), flattener.variable(x.equalTo(number(1)))
                }));
  }

  @Test
  void constraintOnOneOpenVariableGoesIntoItsDomain() {
    FlatModel flat =
        model.require(x.times(x).notEqualTo(y), y.equalTo(number(4))).flattened().model();

    assertThat(flat.constraints()).isEmpty();
    assertThat(flat.domain(0)).hasToString("{-1..1, 3}");
  }

  @Test
  void modelAsWrittenKeepsEachConstraintAndItsPlace() {
    FlatModel flat =
        Flattening.asWritten(
            model.flattened().model().declarations(),
            List.of(y.equalTo(number(4)), x.lessThan(y)),
            List.of("one", "two"),
            null,
            Deadline.endless());

    assertThat(flat.constraints())
        .extracting(Expression::arguments)
        .containsExactly(new int[] {1}, new int[] {0, 1});
    assertThat(flat.originOf(1)).isEqualTo("two");
  }

  @Test
  void termThatMayNotFitALongStaysWhole() {
    Term constraint = Term.apply(Operator.POWER, y, number(40)).greaterThan(x);

    assertThat(model.flattened().condition(constraint)).isEqualTo(new WideTerm(constraint));
  }

  @Property(tries = 1000, seed = "1")
  void flatModelHasTheSolutionsOfItsTerms(@ForAll long seed) {
    Random random = new Random(seed);
    TestModel drawn = new TestModel();
    Stream.generate(() -> TestModel.someOf(random, 5, -2, 2)).limit(3).forEach(drawn::variable);
    drawn.variable(0, 1);
    drawn.require(truth(random, 3), truth(random, 2));
    List<List<Integer>> found;
    try {
      found = TestModel.enumerate(drawn.flattened().model());
    } catch (Contradiction contradiction) {
      found = List.of();
    }

    assertThat(found).as("%s", drawn).isEqualTo(drawn.enumerate());
  }

  private static Term truth(Random random, int depth) {
    return switch (random.nextInt(depth == 0 ? 1 : 9)) {
      case 0 -> new Term.Variable(3);
      case 1 -> truth(random, depth - 1).not();
      case 2 -> either(truth(random, depth - 1), truth(random, depth - 1));
      case 3 -> Term.apply(Operator.AND, truth(random, depth - 1), truth(random, depth - 1));
      case 4 -> integer(random, depth - 1).in(TestModel.someOf(random, 4, -1, 3));
      case 5 ->
          Terms.of(integer(random, depth - 1), integer(random, 0), integer(random, 0))
              .allDifferent();
      default ->
          binary(
              random, depth, Stream.of(Operator.values()).filter(Operator::isComparison).toList());
    };
  }

  private static Term integer(Random random, int depth) {
    return switch (random.nextInt(depth == 0 ? 3 : 7)) {
      case 0 -> number(random.nextInt(12) == 0 ? 1L << 61 : random.nextInt(-2, 4));
      case 1, 2 -> new Term.Variable(random.nextInt(4));
      case 3 -> truth(random, depth - 1);
      default -> binary(random, depth, ARITHMETIC);
    };
  }

  private static Term binary(Random random, int depth, List<Operator> operators) {
    Operator operator = operators.get(random.nextInt(operators.size()));
    return Term.apply(operator, integer(random, depth - 1), integer(random, depth - 1));
  }
}
