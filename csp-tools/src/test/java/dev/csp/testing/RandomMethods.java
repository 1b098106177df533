package dev.csp.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Writes annotated classes with random method bodies, from {@link MethodGrammar}. */
public final class RandomMethods {
  private static final String IMPORTS =
      "import dev.csp.annotations.*; import java.time.*; import java.util.*; import java.util.function.*; import java.util.stream.*;\n";

  private static final String SORTS_OF_LOCALS = "IIIIILDBBHTAAACCUUMMGXPYQWKOF";

  private final Random random;
  private final boolean isPlain;

  /** Locals that a production has asked for, which the method declares first. */
  private final List<Local> early = new ArrayList<>();

  private char result;
  private boolean mayCallHelpers;
  private int names;

  /** A final one can be used in a lambda, and one of the sort J only by its own production. */
  private record Local(String name, char sort, boolean isFinal) {}

  private record Context(List<Local> locals, boolean isInLoop, boolean isInLambda) {
    Context with(Local local, boolean entersLambda) {
      return new Context(
          Stream.concat(locals.stream(), Stream.of(local)).toList(),
          isInLoop,
          isInLambda || entersLambda);
    }
  }

  private RandomMethods(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    isPlain = random.nextInt(6) == 0;
  }

  /** The source of the class that all models extend. */
  public static String base() {
    return IMPORTS + MethodGrammar.BASE;
  }

  /** The source of a class with one method {@code rule}, which is a constraint or an objective. */
  public static String model(String name, long seed) {
    return IMPORTS
        + "class "
        + name
        + " extends Base {\n"
        + new RandomMethods(seed).members()
        + "}\n";
  }

  private String members() {
    Context empty = new Context(List.of(), false, false);
    if (isPlain) {
      return "@Constraint boolean rule() { "
          + expand("$S return " + (random.nextBoolean() ? "true" : "$B") + ";", empty, 3)
          + " }\n";
    }
    Context ofHelper =
        empty.with(new Local("p", 'I', true), false).with(new Local("q", 'B', true), false);
    String helpers =
        "private int helperI(int p, boolean q) { "
            + body('I', ofHelper, 1)
            + " }\n"
            + "boolean helperB(int p, boolean q) { "
            + body('B', ofHelper, 1)
            + " }\n";
    mayCallHelpers = true;
    char sort = "BBBBBBIL".charAt(random.nextInt(8));
    String annotation =
        sort == 'B' ? "@Constraint " : random.nextBoolean() ? "@Minimize " : "@Maximize ";
    return helpers
        + annotation
        + MethodGrammar.TYPES.get(sort)
        + " rule() { "
        + body(sort, empty, 2 + random.nextInt(2))
        + " }\n";
  }

  /** The result looks at the locals, so that a wrong one shows. */
  private String body(char sort, Context context, int depth) {
    result = sort;
    early.clear();
    String statements = statements(context, depth, 1 + random.nextInt(3));
    StringBuilder digest = new StringBuilder(expand("$I", context, depth - 1));
    List.copyOf(early).forEach(local -> digest.append(" + ").append(digestOf(local)));
    String last =
        sort != 'B'
            ? expand("$" + sort, context, depth - 1) + " + " + digest
            : expand("$B", context, depth)
                + pick(List.of(" == ", " != ", " || "))
                + "(("
                + digest
                + ") % "
                + (2 + random.nextInt(2))
                + " == 0)";
    StringBuilder text = new StringBuilder();
    for (Local local : early) {
      text.append(declaration(local, pick(MethodGrammar.LEAVES.get(local.sort))));
    }
    return text + statements + "return " + last + ";";
  }

  private static String digestOf(Local local) {
    String digest =
        switch (local.sort) {
          case 'I' -> "@";
          case 'L', 'D' -> "(int) @";
          case 'B' -> "(@ ? 1 : 0)";
          case 'H' -> "@.ordinal()";
          case 'T' -> "@.length()";
          case 'A' -> "@[0] + 2 * @[@.length - 1]";
          case 'W' -> "@[0][1] + @[1][0]";
          case 'C' -> "(@.isEmpty() ? 0 : @.get(0) + @.size())";
          case 'Q' -> "(@.isEmpty() ? 0 : @.peek() + @.size())";
          case 'U', 'O' -> "@.stream().mapToInt(member -> member + 1).sum()";
          case 'M' -> "@.size() + @.getOrDefault(1, 0)";
          case 'G' -> "@.getOrDefault(Hue.RED, List.of()).size()";
          case 'X' -> "@.length()";
          case 'P' -> "@.gap()";
          case 'Y' -> "@.total + @.bins[1]";
          case 'F' -> "(@ instanceof Square ? 1 : 0)";
          default -> "@.size()";
        };
    return digest.replace("@", local.name);
  }

  private static String declaration(Local local, String value) {
    return (local.isFinal ? "final " : "")
        + MethodGrammar.TYPES.get(local.sort)
        + " "
        + local.name
        + " = "
        + value
        + "; ";
  }

  private String statements(Context outer, int depth, int count) {
    StringBuilder text = new StringBuilder();
    Context context = outer;
    for (int i = 0; i < count; i++) {
      if (random.nextInt(5) == 0) {
        Local local =
            newLocal(
                SORTS_OF_LOCALS.charAt(random.nextInt(SORTS_OF_LOCALS.length())),
                random.nextBoolean());
        text.append(declaration(local, expand("$" + local.sort, context, depth)));
        context = context.with(local, false);
      }
      String production = pick(MethodGrammar.STATEMENTS);
      while (depth <= 0 && production.matches(".*\\$[SV].*")) {
        production = pick(MethodGrammar.STATEMENTS);
      }
      text.append(expand(production, context, depth - 1)).append(' ');
    }
    return text.toString();
  }

  private Local newLocal(char sort, boolean isFinal) {
    return new Local("l" + names++, sort, isFinal || !isAssigned(sort));
  }

  /** A local of any other sort is changed in place. */
  private static boolean isAssigned(char sort) {
    return "ILDBHTPF".indexOf(sort) >= 0;
  }

  private String expand(String production, Context context, int depth) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < production.length(); at++) {
      char sign = production.charAt(at);
      if (sign == '«') {
        int end = closing(production, at);
        Local local = new Local("n" + names++, production.charAt(at + 3), true);
        String inner =
            production
                .substring(at + 5, end)
                .replaceAll(
                    "(?<![\\w$.])" + production.charAt(at + 1) + "(?=[vs]?\\b)", local.name);
        boolean isLambda = production.charAt(at + 2) == '>';
        boolean isCounter = inner.contains(local.name + "++");
        text.append(
            expandScoped(
                inner,
                context,
                isCounter ? new Local(local.name, Character.toLowerCase(local.sort), false) : local,
                isLambda,
                depth));
        at = end;
      } else if (sign == '$') {
        text.append(fill(production.charAt(++at), context, depth));
      } else if (sign == '#') {
        text.append("helper");
      } else {
        text.append(sign);
      }
    }
    return text.toString();
  }

  /** The name is in scope only after the head that declares it. */
  private String expandScoped(
      String inner, Context context, Local local, boolean isLambda, int depth) {
    int split = isLambda ? (inner.contains("«") ? 0 : inner.indexOf("->")) : bodyOf(inner);
    return expand(inner.substring(0, split), context, depth)
        + expand(inner.substring(split), context.with(local, isLambda), depth);
  }

  private static int bodyOf(String loop) {
    return loop.contains("$V") ? loop.indexOf("$V") : Math.max(0, loop.indexOf("$S"));
  }

  private static int closing(String production, int opening) {
    int at = opening;
    for (int open = 1; open > 0; ) {
      at++;
      open += production.charAt(at) == '«' ? 1 : production.charAt(at) == '»' ? -1 : 0;
    }
    return at;
  }

  private String fill(char hole, Context context, int depth) {
    if (isPlain) {
      return plain(hole, context, depth);
    }
    if (Character.isLowerCase(hole)) {
      return target(Character.toUpperCase(hole), context);
    }
    return switch (hole) {
      case 'S' -> statements(context, depth, 1 + random.nextInt(2));
      case 'V' ->
          statements(new Context(context.locals, true, false), depth, 1 + random.nextInt(2));
      case 'E' ->
          context.isInLoop && random.nextBoolean()
              ? pick(List.of("break;", "continue;"))
              : "return "
                  + (result == 'B' && random.nextInt(3) > 0
                      ? random.nextInt(4) == 0
                      : fill(result, context, depth))
                  + ";";
      case 'N' ->
          "("
              + context.locals.get(context.locals.size() - 1).name
              + " > "
              + pick(MethodGrammar.LEAVES.get('I'))
              + ")";
      default -> expression(hole, context, depth);
    };
  }

  private String expression(char sort, Context context, int depth) {
    if (depth > 0 && random.nextInt(5) > 0) {
      String production = pick(MethodGrammar.BRANCHES.get(sort));
      while ((context.isInLambda && production.contains("$i"))
          || (!mayCallHelpers && production.contains("#"))) {
        production = pick(MethodGrammar.BRANCHES.get(sort));
      }
      return expand(production, context, depth - 1);
    }
    List<Local> visible =
        visible(context).filter(local -> Character.toUpperCase(local.sort) == sort).toList();
    if (visible.isEmpty() || random.nextInt(3) == 0) {
      return pick(MethodGrammar.LEAVES.get(sort));
    }
    String name = pick(visible).name;
    return sort == 'I' ? "((int) " + name + ")" : name;
  }

  private Stream<Local> visible(Context context) {
    return Stream.concat(context.locals.stream(), early.stream())
        .filter(local -> local.isFinal || !context.isInLambda);
  }

  private String target(char sort, Context context) {
    List<Local> fitting =
        visible(context)
            .filter(local -> local.sort == sort && local.isFinal != isAssigned(sort))
            .toList();
    if (!fitting.isEmpty() && random.nextInt(8) > 0) {
      return pick(fitting).name;
    }
    early.add(newLocal(sort, false));
    return early.get(early.size() - 1).name;
  }

  private String plain(char sort, Context context, int depth) {
    if (sort == 'J' && !context.locals.isEmpty() && random.nextBoolean()) {
      return pick(context.locals).name;
    }
    String production = pick(MethodGrammar.PLAIN.get(sort));
    while (depth <= 0 && production.contains("$" + sort)) {
      production = pick(MethodGrammar.PLAIN.get(sort));
    }
    return expand(production, context, depth - 1);
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
