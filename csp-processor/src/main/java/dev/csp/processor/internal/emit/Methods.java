package dev.csp.processor.internal.emit;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import dev.csp.internal.model.Terms;
import dev.csp.processor.internal.model.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * The helper methods of the class that builds the network. Heavy code moves into methods of its
 * own, and past a few dozen those move into inner classes, each with its own constant pool.
 */
final class Methods {
  /** HotSpot does not compile a method of more than 8,000 bytes; these weights stay far below. */
  private static final int MAX_EXPRESSION_WEIGHT = 120;

  /** Keeps a method well below the 8,000 bytes past which HotSpot does not compile it. */
  private static final int MAX_BLOCK_WEIGHT = 300;

  /** Keeps the constants of a class well within the limit of its pool. */
  private static final int METHODS_PER_CLASS = 60;

  private final Symbols symbols;
  private final Names classNames;
  private final Names methodNames =
      new Names(false, "define", "readData", "newInstance", "constant").withoutMethodsOfObject();
  private final List<MethodSpec> own = new ArrayList<>();
  private final List<TypeSpec.Builder> parts = new ArrayList<>();
  private String partName = "";
  private int count;

  Methods(Symbols symbols, Names classNames) {
    this.symbols = symbols;
    this.classNames = classNames;
  }

  void addTo(TypeSpec.Builder type) {
    type.addMethods(own);
    parts.forEach(part -> type.addType(part.build()));
  }

  /** Adds a method, and returns what to write before the parentheses of a call to it. */
  String add(String wanted, Function<String, MethodSpec.Builder> method) {
    String name = methodNames.take(wanted);
    MethodSpec built = method.apply(name).addModifiers(Modifier.PRIVATE).build();
    if (count++ < METHODS_PER_CLASS) {
      own.add(built);
      return name;
    }
    if (count % METHODS_PER_CLASS == 1) {
      partName = classNames.take("Part" + (parts.size() + 1));
      parts.add(TypeSpec.classBuilder(partName).addModifiers(Modifier.PRIVATE, Modifier.FINAL));
    }
    parts.get(parts.size() - 1).addMethod(built);
    return "new " + partName + "()." + name;
  }

  /** Moves statements into a method that takes the locals they use, and returns the call. */
  Code extract(String kind, Class<?> returned, @Nullable String list, Code body) {
    List<Code> arguments = new ArrayList<>();
    List<ParameterSpec> parameters = new ArrayList<>();
    if (list != null) {
      arguments.add(Code.of("$L", list));
      parameters.add(ParameterSpec.builder(Terms.class, list).build());
    }
    for (Symbol local : body.locals()) {
      arguments.add(symbols.read(local));
      parameters.add(ParameterSpec.builder(Symbols.javaType(local), symbols.nameOf(local)).build());
    }
    String callee =
        add(
            kind + (count + 1),
            name ->
                MethodSpec.methodBuilder(name)
                    .returns(returned)
                    .addParameters(parameters)
                    .addCode(body.block()));
    return Code.of("$L($L)", callee, Code.arguments(arguments));
  }

  /** The expression, or a call that computes it if it is heavy. */
  Code lighten(Code expression, Class<?> type) {
    if (expression.weight() <= MAX_EXPRESSION_WEIGHT) {
      return expression;
    }
    Code call =
        extract(
            "value",
            expression.isBoolean() ? boolean.class : type,
            null,
            Code.of("$[return $L;\n$]", expression));
    return expression.isBoolean() ? call.ofBooleanType() : call;
  }

  /** The statements in their order, in as many methods as it takes to keep each light. */
  Code sequence(List<Code> statements, @Nullable String list) {
    if (statements.stream().mapToInt(Code::weight).sum() <= MAX_BLOCK_WEIGHT) {
      return Code.join(statements, "");
    }
    List<Code> calls = new ArrayList<>();
    for (int from = 0; from < statements.size(); ) {
      int to = from + 1;
      int weight = statements.get(from).weight();
      while (to < statements.size()
          && (to < from + 2 || weight + statements.get(to).weight() <= MAX_BLOCK_WEIGHT)) {
        weight += statements.get(to++).weight();
      }
      calls.add(
          Code.of(
              "$L;\n",
              extract("part", void.class, list, Code.join(statements.subList(from, to), ""))));
      from = to;
    }
    return sequence(calls, list);
  }
}
