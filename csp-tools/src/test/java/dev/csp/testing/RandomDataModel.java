package dev.csp.testing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A seeded random model with labels, sets, conditions and two objectives, its data as files, and
 * its solutions by plain enumeration. It uses nothing of the product.
 */
public final class RandomDataModel {
  private static final List<String> LABELS = List.of("Kim, part time", "=Zoë", "7", "a \"b\"");
  private static final List<String> COLOURS = List.of("red", "green", "blue");
  private static final List<String> COMPARATORS = List.of("=", "!=", "<", "<=", ">", ">=");

  /** The sorts of value. A label is its place in its enumeration. */
  private enum Sort {
    THING,
    COLOUR,
    NUMBER
  }

  /** It reads the variables and then the running loops. Its value is null where it is undefined. */
  private record Value(String text, Function<List<Integer>, Integer> of) {}

  private record Truth(String text, Predicate<List<Integer>> in) {}

  private final Random random;
  private final int things;
  private final int[] weight;
  private final int[] buddy;
  private final boolean[] flag;
  private final List<List<Integer>> likes = new ArrayList<>();
  private final List<Sort> loops = new ArrayList<>();
  private final List<Truth> constraints = new ArrayList<>();
  private final List<Value> levels;
  private final boolean maximizes;

  public RandomDataModel(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    things = random.nextInt(1, 5);
    weight = random.ints(things, -2, 4).toArray();
    buddy = random.ints(things, 0, things).toArray();
    flag = new boolean[things];
    for (int thing = 0; thing < things; thing++) {
      flag[thing] = random.nextBoolean();
      likes.add(IntStream.range(0, 3).filter(colour -> random.nextBoolean()).boxed().toList());
    }
    List<Integer> planted = assignments().get(random.nextInt(assignments().size()));
    for (int left = random.nextInt(1, 4); left > 0; left--) {
      constraints.add(
          Stream.generate(() -> truth(3))
              .limit(4)
              .filter(each -> each.in.test(planted))
              .findFirst()
              .orElseGet(() -> truth(1)));
    }
    levels = List.of(value(Sort.NUMBER, 2), value(Sort.NUMBER, 2));
    maximizes = random.nextBoolean();
  }

  public String text(boolean withObjective) {
    return """
        type thing;
        type colour = {red, green, blue};
        param weight[thing] default 1;
        param buddy[thing] : thing;
        param flag[thing] : boolean;
        param likes[thing] : set of colour;
        csp main() begin
          %s
          var paint[thing] : colour; who : thing; x : {-1..2};
          constraint {
            %s
          }
        end
        """
        .formatted(
            withObjective
                ? (maximizes ? "maximize " : "minimize ")
                    + levels.get(0).text
                    + ", "
                    + levels.get(1).text
                    + ";"
                : "",
            constraints.stream().map(Truth::text).collect(Collectors.joining(";\n")));
  }

  public String csv() {
    StringBuilder table = new StringBuilder("Likes,thing,WEIGHT,flag,buddy\n");
    for (int thing = 0; thing < things; thing++) {
      table.append(
          "%s,%s,%s,%s,%s\n"
              .formatted(
                  likes.get(thing).stream().map(COLOURS::get).collect(Collectors.joining("|")),
                  cell(thing),
                  weight[thing] == 1 ? "" : weight[thing],
                  flag[thing] ? "yes" : "no",
                  cell(buddy[thing])));
    }
    return table.toString();
  }

  private static String cell(int thing) {
    return '"' + LABELS.get(thing).replace("\"", "\"\"") + '"';
  }

  public List<List<Integer>> solutions() {
    return assignments().stream()
        .filter(values -> constraints.stream().allMatch(each -> each.in.test(values)))
        .toList();
  }

  /** Null if a level is undefined. */
  public List<Integer> levelsOf(List<Integer> solution) {
    List<Integer> values = levels.stream().map(level -> level.of.apply(solution)).toList();
    return values.contains(null) ? null : values;
  }

  /** The levels of the best solution; empty if there is none. */
  public Optional<List<Integer>> optimum() {
    Comparator<List<Integer>> order =
        Comparator.<List<Integer>>comparingInt(each -> each.get(0))
            .thenComparingInt(each -> each.get(1));
    return solutions().stream()
        .map(this::levelsOf)
        .filter(Objects::nonNull)
        .min(maximizes ? order.reversed() : order);
  }

  private List<List<Integer>> assignments() {
    List<List<Integer>> all = List.of(List.of());
    for (int variable = 0; variable < things + 2; variable++) {
      int[] values =
          (variable < things
                  ? IntStream.range(0, 3)
                  : variable == things ? IntStream.range(0, things) : IntStream.range(-1, 3))
              .toArray();
      all =
          all.stream()
              .flatMap(start -> IntStream.of(values).mapToObj(value -> with(start, value)))
              .toList();
    }
    return all;
  }

  private static List<Integer> with(List<Integer> values, int last) {
    return Stream.concat(values.stream(), Stream.of(last)).toList();
  }

  private Truth truth(int depth) {
    return switch (random.nextInt(depth <= 0 ? 4 : 11)) {
      case 0 -> comparison(depth);
      case 1 -> {
        Value index = index();
        yield new Truth(
            "flag[" + index.text + "]", v -> index.of.apply(v) != null && flag[index.of.apply(v)]);
      }
      case 2, 3 -> membership(depth);
      case 4 -> {
        Truth inner = truth(depth - 1);
        yield new Truth("(not " + inner.text + ")", inner.in.negate());
      }
      case 5 -> {
        Truth a = truth(depth - 1);
        Truth b = truth(depth - 1);
        yield new Truth("(" + a.text + " or " + b.text + ")", a.in.or(b.in));
      }
      case 6 -> conditional(depth);
      case 7, 8 -> quantified(depth);
      default -> comparison(depth);
    };
  }

  /** Now and then without the parentheses that an {@code if} on its right does not need. */
  private Truth comparison(int depth) {
    Sort sort = Sort.values()[random.nextInt(3)];
    Value left = value(sort, depth - 1);
    Value right = value(sort, depth - 1);
    String comparator = COMPARATORS.get(random.nextInt(COMPARATORS.size()));
    String written =
        right.text.startsWith("(if ")
            ? right.text.substring(1, right.text.length() - 1)
            : right.text;
    return new Truth(
        "(" + left.text + " " + comparator + " " + written + ")",
        v -> {
          Integer a = left.of.apply(v);
          Integer b = right.of.apply(v);
          return a != null
              && b != null
              && (comparator.equals("!=")
                  ? !a.equals(b)
                  : comparator.contains(a < b ? "<" : a > b ? ">" : "="));
        });
  }

  private Truth membership(int depth) {
    Value colour = value(Sort.COLOUR, depth - 1);
    Value index = index();
    boolean isNegated = random.nextBoolean();
    return new Truth(
        "(%s %s likes[%s])".formatted(colour.text, isNegated ? "not in" : "in", index.text),
        v ->
            colour.of.apply(v) != null
                && index.of.apply(v) != null
                && likes.get(index.of.apply(v)).contains(colour.of.apply(v)) != isNegated);
  }

  private Truth conditional(int depth) {
    Truth condition = truth(depth - 1);
    Truth a = truth(depth - 1);
    Truth b = random.nextInt(3) == 0 ? new Truth("", v -> true) : truth(depth - 1);
    return new Truth(
        "(if %s then %s%s)"
            .formatted(
                condition.text,
                random.nextBoolean() ? a.text : "{ " + a.text + "; }",
                b.text.isEmpty() ? "" : " else " + b.text),
        v -> (condition.in.test(v) ? a : b).in.test(v));
  }

  private Truth quantified(int depth) {
    boolean isForAll = random.nextInt(3) == 0;
    boolean isOverThings = random.nextBoolean();
    boolean isFiltered = random.nextBoolean();
    Value owner = knownThing();
    String name = "i" + loops.size();
    loops.add(isOverThings ? Sort.THING : Sort.COLOUR);
    Truth body = truth(depth - 1);
    loops.remove(loops.size() - 1);
    String source =
        isOverThings
            ? "thing" + (isFiltered ? " where flag[" + name + "]" : "")
            : "likes[" + owner.text + "]";
    return new Truth(
        "(%s (%s in %s: %s))".formatted(isForAll ? "forall" : "exists", name, source, body.text),
        v -> {
          Stream<Integer> values =
              isOverThings
                  ? IntStream.range(0, things).filter(thing -> !isFiltered || flag[thing]).boxed()
                  : likes.get(owner.of.apply(v)).stream();
          Predicate<Integer> holds = value -> body.in.test(with(v, value));
          return isForAll ? values.allMatch(holds) : values.anyMatch(holds);
        });
  }

  private Value value(Sort sort, int depth) {
    int form = depth <= 0 ? 3 : random.nextInt(4);
    if (form == 0) {
      Truth condition = truth(depth - 1);
      Value a = value(sort, depth - 1);
      Value b = value(sort, depth - 1);
      return new Value(
          "(if %s then %s else %s)".formatted(condition.text, a.text, b.text),
          v -> (condition.in.test(v) ? a : b).of.apply(v));
    } else if (form == 1 && sort != Sort.NUMBER) {
      return step(value(sort, depth - 1), sort == Sort.THING ? things : 3);
    } else if (form == 1) {
      Value a = value(sort, depth - 1);
      Value b = value(sort, depth - 1);
      boolean divides = random.nextBoolean();
      return new Value(
          "(" + a.text + (divides ? " div " : " + ") + b.text + ")",
          v -> {
            Integer left = a.of.apply(v);
            Integer right = b.of.apply(v);
            return (left == null || right == null || (divides && right == 0))
                ? null
                : (Integer) (divides ? left / right : left + right);
          });
    }
    return sort == Sort.THING ? index() : sort == Sort.COLOUR ? colour() : number();
  }

  private Value step(Value from, int size) {
    int step = random.nextBoolean() ? 1 : -1;
    return applied(
        step > 0 ? "next(%s)" : "previous(%s)",
        from,
        (v, value) -> (value + step < 0 || value + step >= size) ? null : (Integer) (value + step));
  }

  private Value colour() {
    int constant = random.nextInt(3);
    return switch (random.nextInt(4)) {
      case 0 -> loopOr(Sort.COLOUR, new Value(COLOURS.get(constant), v -> constant));
      case 1 -> loopOr(Sort.COLOUR, new Value("last(colour)", v -> 2));
      default -> applied("paint[%s]", index(), List::get);
    };
  }

  private Value number() {
    int constant = random.nextInt(4);
    return switch (random.nextInt(7)) {
      case 0 -> new Value(Integer.toString(constant), v -> constant);
      case 1 -> new Value("size(thing)", v -> things);
      case 2 -> applied("size(likes[%s])", knownThing(), (v, thing) -> likes.get(thing).size());
      case 3, 4 -> applied("weight[%s]", index(), (v, thing) -> weight[thing]);
      default -> new Value("x", v -> v.get(things + 1));
    };
  }

  /** Only a variable is ever undefined, since data would be an error there. */
  private Value index() {
    Value who = new Value("who", v -> v.get(things));
    return switch (random.nextInt(6)) {
      case 0 -> who;
      case 1 -> step(who, things);
      case 2 -> applied("buddy[%s]", index(), (v, thing) -> buddy[thing]);
      default -> knownThing();
    };
  }

  private Value knownThing() {
    return loopOr(
        Sort.THING,
        random.nextBoolean()
            ? new Value("first(thing)", v -> 0)
            : new Value("last(thing)", v -> things - 1));
  }

  private Value loopOr(Sort sort, Value otherwise) {
    int loop = random.nextBoolean() ? loops.lastIndexOf(sort) : loops.indexOf(sort);
    return loop < 0 ? otherwise : new Value("i" + loop, v -> v.get(things + 2 + loop));
  }

  private static Value applied(
      String form, Value argument, BiFunction<List<Integer>, Integer, Integer> meaning) {
    return new Value(
        form.replace("%s", argument.text),
        v -> argument.of.apply(v) == null ? null : meaning.apply(v, argument.of.apply(v)));
  }
}
