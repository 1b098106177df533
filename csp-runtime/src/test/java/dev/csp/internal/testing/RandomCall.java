package dev.csp.internal.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.ModelFault;
import dev.csp.internal.constraints.Catalogue;
import dev.csp.internal.model.Evaluation;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Signature;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A call of a global from the catalogue on random small domains, drawn by its signature alone. Its
 * meaning is the plain Java method of the same name in {@code Constraints}.
 */
public final class RandomCall {
  /** How a model uses the call. A function is first compared with a further variable. */
  public enum Use {
    REQUIRED,
    NEGATED,
    REIFIED,
    IMPLIED,
    DECOMPOSED
  }

  /** The two that Java writes as an index. One outside the list picks the nearest. */
  private static final Map<String, ToLongFunction<Object[]>> INDEXING =
      Map.of(
          "element", a -> nearest((int[]) a[1], (int) a[0]),
          "constantElement", a -> nearest((int[]) a[1], (int) a[0] - (int) a[2]));

  /** Six variables of four values are quick to enumerate. */
  private static final int MAX_VARIABLES = 6;

  public final TestModel model = new TestModel();
  private final Random random;
  private final List<Term> variables = new ArrayList<>();
  private final List<Function<int[], Object>> javaArguments = new ArrayList<>();
  private final int length;
  private final int first;

  private RandomCall(Catalogue called, Use use, Random random) {
    this.random = random;
    Signature signature = called.signature();
    boolean hasPlaces =
        signature.givesTruth()
            && signature.parameters().stream()
                .allMatch(p -> p.kind() == Signature.Kind.INDEXED_LIST);
    length = random.nextInt(1, signature.parameters().size() == 1 ? 6 : 5);
    first = hasPlaces ? random.nextInt(-2, 2) : 0;
    List<Terms> lists = new ArrayList<>();
    List<Terms> layouts = new ArrayList<>();
    signature.parameters().forEach(parameter -> lists.add(argument(parameter.kind(), layouts)));
    lists.addAll(layouts);
    Terms[] all = lists.toArray(Terms[]::new);
    Global global = called.entry().create(signature.argumentsOf(all));
    Term call =
        use == Use.DECOMPOSED ? global.decompose(signature.operandsOf(all)) : called.of(all);
    ToLongFunction<int[]> value = values -> javaValue(signature.name(), values);
    if (signature.givesTruth()) {
      add(use, call, values -> value.applyAsLong(values) == 1);
    } else {
      Term result = model.variable(TestModel.someOf(random, 6, -1, 4));
      add(
          use,
          result.equalTo(call),
          values -> values[TestModel.indexOf(result)] == value.applyAsLong(values));
    }
  }

  /** Draws again while the arguments do not go together. */
  public static TestModel draw(Catalogue called, Use use, long seed) {
    Random random = new Random(seed + Long.getLong("csp.seed", 0) * 1_000_003);
    random.nextLong();
    while (true) {
      try {
        return new RandomCall(called, use, random).model;
      } catch (ModelFault mismatch) {
        assertThat(mismatch).hasMessageContaining("must");
      }
    }
  }

  private void add(Use use, Term truth, Predicate<int[]> holds) {
    if (use == Use.REQUIRED || use == Use.DECOMPOSED) {
      model.require(truth, holds);
    } else if (use == Use.NEGATED) {
      model.require(truth.not(), holds.negate());
    } else {
      Term flag = model.variable(0, 1);
      Predicate<int[]> isSet = values -> values[TestModel.indexOf(flag)] == 1;
      if (use == Use.REIFIED) {
        model.require(flag.equalTo(truth), values -> isSet.test(values) == holds.test(values));
      } else {
        model.require(TestModel.either(flag.not(), truth), isSet.negate().or(holds));
      }
    }
  }

  private Terms argument(Signature.Kind kind, List<Terms> layouts) {
    int count = kind.isSingle() ? 1 : random.nextInt(8) == 0 ? random.nextInt(1, 4) : length;
    if (kind == Signature.Kind.ROWS) {
      int width = random.nextBoolean() ? length : random.nextInt(1, 5);
      int values = random.nextInt(2, 4);
      int[][] rows = new int[random.nextInt(9)][];
      Arrays.setAll(rows, row -> random.ints(width, 0, values).toArray());
      javaArguments.add(assignment -> rows);
      layouts.add(TestModel.numbers(width));
      return TestModel.numbers(
          Stream.of(rows).flatMapToInt(IntStream::of).asLongStream().toArray());
    }
    List<Term> terms =
        Stream.generate(() -> kind.isData() ? Term.constant(random.nextInt(3)) : operand())
            .limit(count)
            .toList();
    javaArguments.add(
        assignment -> {
          int[] values =
              terms.stream()
                  .mapToInt(term -> (int) Evaluation.value(term, v -> assignment[v]) - first)
                  .toArray();
          return kind.isSingle() ? (Object) values[0] : values;
        });
    if (kind == Signature.Kind.INDEXED_LIST) {
      layouts.add(TestModel.numbers(first));
    }
    return TestModel.list(terms);
  }

  /** Mostly a new variable; else a number, an earlier variable, or one that is shifted. */
  private Term operand() {
    int choice = random.nextInt(12);
    if (choice == 0 || (variables.size() == MAX_VARIABLES && choice > 3)) {
      return Term.constant(first + random.nextInt(3));
    }
    if (variables.isEmpty() || (variables.size() < MAX_VARIABLES && choice > 1)) {
      Domain some = TestModel.someOf(random, 4, first - 1, first + 4);
      variables.add(
          model.variable(
              random.nextBoolean() ? some : Domain.range(first, first + Math.min(3, length))));
      return variables.get(variables.size() - 1).plus(Term.constant(choice == 2 ? 1 : 0));
    }
    return variables.get(random.nextInt(variables.size()));
  }

  private long javaValue(String name, int[] assignment) {
    Object[] arguments =
        javaArguments.stream().map(argument -> argument.apply(assignment)).toArray();
    if (INDEXING.containsKey(name)) {
      return INDEXING.get(name).applyAsLong(arguments);
    }
    if (name.startsWith("optional")) {
      int place = name.endsWith("Cumulative") ? 3 : 2;
      int[] numbers = (int[]) arguments[place];
      boolean[] present = new boolean[numbers.length];
      IntStream.range(0, numbers.length).forEach(i -> present[i] = numbers[i] != 0);
      arguments[place] = present;
    }
    Class<?>[] types =
        Stream.of(arguments)
            .map(a -> a instanceof Integer ? int.class : a.getClass())
            .toArray(Class<?>[]::new);
    try {
      Method method = dev.csp.annotations.Constraints.class.getMethod(name, types);
      Object value = method.invoke(null, arguments);
      return value instanceof Boolean holds ? (holds ? 1 : 0) : (Integer) value;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Constraints needs a method " + name + Arrays.toString(types), e);
    }
  }

  private static long nearest(int[] list, int index) {
    return list[Math.max(0, Math.min(index, list.length - 1))];
  }
}
