package dev.csp.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.constraints.Catalogue;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.model.Signature;
import dev.csp.internal.model.Term;
import dev.csp.internal.solve.BuiltModel;
import dev.csp.internal.solve.Job;
import dev.csp.testing.Classes;
import dev.csp.testing.Models;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each global that has a name is called from a .csp file, a class and FlatZinc, by its signature.
 */
class CatalogueLanguagesTest {
  /** One call in each language, whose arguments are added one by one. */
  private static final class Calls {
    final StringBuilder cspVariables = new StringBuilder();
    final StringBuilder fields = new StringBuilder();
    final StringBuilder flatVariables = new StringBuilder();
    final List<String> csp = new ArrayList<>();
    final List<String> java = new ArrayList<>();
    final List<String> flatZinc = new ArrayList<>();
    final List<String> firstIndices = new ArrayList<>();

    void add(Signature.Kind kind) {
      String name = "v" + csp.size();
      switch (kind) {
        case NUMBER -> add("0", "0", "0");
        case NUMBERS -> add("[0, 1]", "new int[] {0, 1}", "[0, 1]");
        case ROWS -> {
          fields.append("int[][] " + name + " = {{0, 0, 1}, {1, 1, 2}, {2, 0, 0}, {0, 1, 0}};\n");
          add(
              "[[0, 0, 1], [1, 1, 2], [2, 0, 0], [0, 1, 0]]",
              name,
              "[0, 0, 1, 1, 1, 2, 2, 0, 0, 0, 1, 0]");
        }
        case VALUE -> {
          cspVariables.append(name + " : {0..2};");
          fields.append("@Var @Domain(\"0..2\") int " + name + ";\n");
          flatVariables.append("var 0..2: " + name + " :: output_var;\n");
          add(name, name, name);
        }
        case LIST, INDEXED_LIST -> {
          cspVariables.append(name + "[0..2] : {0..2};");
          fields.append("@Var(size = \"3\") @Domain(\"0..2\") int[] " + name + ";\n");
          List<String> members = List.of(name + "a", name + "b", name + "c");
          members.forEach(
              member -> flatVariables.append("var 0..2: " + member + " :: output_var;\n"));
          add(name, name, members.toString());
          firstIndices.addAll(kind == Signature.Kind.LIST ? List.of() : List.of("0"));
        }
      }
    }

    private void add(String inCsp, String inJava, String inFlatZinc) {
      csp.add(inCsp);
      java.add(inJava);
      flatZinc.add(inFlatZinc);
    }
  }

  static Stream<Catalogue> named() {
    return Stream.of(Catalogue.values()).filter(each -> !each.entry().hasOwnSyntax());
  }

  private static boolean reaches(Term term, Catalogue called) {
    Global global = Forms.globalOf(term);
    return (global != null && called.entry().covers(global))
        || term.operands().stream().anyMatch(operand -> reaches(operand, called));
  }

  @ParameterizedTest
  @MethodSource("named")
  void allLanguagesReachItAndCountTheSame(Catalogue called) {
    Signature signature = called.signature();
    Calls calls = new Calls();
    signature.parameters().forEach(parameter -> calls.add(parameter.kind()));
    calls.flatZinc.addAll(calls.firstIndices);
    calls.flatZinc.addAll(signature.givesTruth() ? List.of() : List.of("2"));
    String isTwo = signature.givesTruth() ? "" : " == 2";
    BiFunction<String, List<String>, String> call =
        (name, arguments) -> name + "(" + String.join(", ", arguments) + ")";

    List<Definition> models =
        List.of(
            Models.compiled(
                Models.main(
                    calls.cspVariables.toString(),
                    call.apply(signature.name(), calls.csp) + isTwo.replace("==", "="))),
            Job.of(
                    Classes.probe(
                            calls.fields
                                + "@Constraint boolean holds() { return "
                                + call.apply(signature.name(), calls.java)
                                + isTwo
                                + "; }")
                        .build())
                .definition(),
            Models.compiled(
                calls.flatVariables
                    + "constraint "
                    + call.apply(called.entry().flatZincNames().get(0), calls.flatZinc)
                    + ";\nsolve satisfy;\n"));

    assertThat(models)
        .allMatch(
            model ->
                BuiltModel.of(model, new Network(Parameters.NONE, Deadline.endless()))
                    .constraints()
                    .stream()
                    .anyMatch(term -> reaches(term, called)));
    assertThat(models.stream().map(model -> Models.count(model, Models.settings())).distinct())
        .singleElement()
        .isNotEqualTo(BigInteger.ZERO);
  }
}
