package dev.csp.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.constraints.Catalogue;
import dev.csp.internal.model.Definition;
import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Parameters;
import dev.csp.internal.model.Term;
import dev.csp.internal.solve.BuiltModel;
import dev.csp.testing.CatalogueCall;
import dev.csp.testing.Models;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each global that has a name is called from a .csp file, a class and FlatZinc, by its signature.
 */
class CatalogueLanguagesTest {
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
    List<Definition> models = CatalogueCall.inEachLanguage(called);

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
