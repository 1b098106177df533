package dev.csp.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.constraints.Catalogue;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Signature;
import dev.csp.internal.solve.Job;
import java.util.ArrayList;
import java.util.List;

/** One call of a global in each language, made from its signature alone. */
public final class CatalogueCall {
  private final StringBuilder cspVariables = new StringBuilder();
  private final StringBuilder fields = new StringBuilder();
  private final StringBuilder flatVariables = new StringBuilder();
  private final List<String> csp = new ArrayList<>();
  private final List<String> java = new ArrayList<>();
  private final List<String> flatZinc = new ArrayList<>();
  private final List<String> firstIndices = new ArrayList<>();

  private final Signature signature;

  private CatalogueCall(Catalogue called) {
    signature = called.signature();
    // Four lists of three would take long to count.
    int length =
        signature.parameters().stream().filter(p -> p.kind() == Signature.Kind.LIST).count() > 3
            ? 2
            : 3;
    signature.parameters().forEach(parameter -> add(parameter, length));
    flatZinc.addAll(firstIndices);
    flatZinc.addAll(signature.givesTruth() ? List.of() : List.of("2"));
  }

  /** From a .csp file, a class and FlatZinc. A function must give 2. */
  public static List<Definition> inEachLanguage(Catalogue called) {
    CatalogueCall call = new CatalogueCall(called);
    String method =
        "@Constraint boolean holds() { return " + call.condition(call.java, "==") + "; }";
    String predicate =
        called.entry().flatZincNames().get(0) + "(" + String.join(", ", call.flatZinc) + ")";
    return List.of(
        Models.compiled(call.cspText()),
        Job.of(Classes.probe(call.fields + method).build()).definition(),
        Models.compiled(call.flatVariables + "constraint " + predicate + ";\nsolve satisfy;\n"));
  }

  private String cspText() {
    return Models.main(cspVariables.toString(), condition(csp, "="));
  }

  private String condition(List<String> arguments, String equals) {
    return signature.name()
        + "("
        + String.join(", ", arguments)
        + ")"
        + (signature.givesTruth() ? "" : " " + equals + " 2");
  }

  private void add(Signature.Parameter parameter, int length) {
    Signature.Kind kind = parameter.kind();
    String name = "v" + csp.size();
    switch (kind) {
      case NUMBER -> add("0", "0", "0");
      case NUMBERS -> add("[0, 1, 2]", "new int[] {0, 1, 2}", "[0, 1, 2]");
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
        boolean areTruths = parameter.name().equals("present");
        String values = areTruths ? "0..1" : "0..2";
        cspVariables.append("%s[0..%d] : {%s};".formatted(name, length - 1, values));
        fields.append(
            "@Var(size = \"%d\") %s[] %s;\n"
                .formatted(length, areTruths ? "boolean" : "@Domain(\"0..2\") int", name));
        List<String> members = List.of(name + "a", name + "b", name + "c").subList(0, length);
        members.forEach(
            member -> flatVariables.append("var " + values + ": " + member + " :: output_var;\n"));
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

  /** Counts a call of each global that has a name in the two main engines, which must agree. */
  public static final class Counting implements Runnable {
    @Override
    public void run() {
      for (Catalogue called : Catalogue.values()) {
        if (!called.entry().hasOwnSyntax()) {
          Definition model = Models.interpreted(new CatalogueCall(called).cspText());
          assertThat(
                  Models.count(
                      model, Models.settings("--engine=propagate", "--variable-order=input")))
              .isEqualTo(Models.count(model, Models.settings("--engine=learn")));
        }
      }
    }
  }
}
