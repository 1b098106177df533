package dev.csp.benchmarks.plans;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** For CP-SAT: each of some things takes just one of the values that are allowed for it. */
final class Choices {
  private final List<Map<Integer, BoolVar>> truths = new ArrayList<>();

  Choices(CpModel model, int things, int values, BiPredicate<Integer, Integer> isAllowed) {
    for (int thing = 0; thing < things; thing++) {
      Map<Integer, BoolVar> own = new TreeMap<>();
      for (int value = 0; value < values; value++) {
        if (isAllowed.test(thing, value)) {
          own.put(value, model.newBoolVar(""));
        }
      }
      model.addExactlyOne(own.values().toArray(Literal[]::new));
      truths.add(own);
    }
  }

  /** The truth of each allowed value. */
  Map<Integer, BoolVar> of(int thing) {
    return truths.get(thing);
  }

  /** The truths that some things have a value, as far as they may. */
  BoolVar[] takers(Collection<Integer> things, int value) {
    return things.stream()
        .flatMap(thing -> Stream.ofNullable(of(thing).get(value)))
        .toArray(BoolVar[]::new);
  }

  int[] valuesIn(CpSolver solver) {
    return truths.stream()
        .mapToInt(
            own ->
                own.entrySet().stream()
                    .filter(each -> solver.booleanValue(each.getValue()))
                    .findAny()
                    .orElseThrow()
                    .getKey())
        .toArray();
  }

  /** The numbers below a count, in groups of the same key. */
  static Collection<List<Integer>> groups(int count, Function<Integer, Object> key) {
    return IntStream.range(0, count)
        .boxed()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }
}
