package dev.csp.internal.constraints.lex;

import dev.csp.internal.constraints.entry.Entry;
import dev.csp.internal.fd.plan.Lowering;
import dev.csp.internal.lcg.BoundLiteral;
import dev.csp.internal.lcg.encoding.Encoder;
import dev.csp.internal.model.Argument;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Signature;
import dev.csp.internal.model.Term;
import java.util.List;

/** The entry of {@link LexLess}, strict or not. */
public final class LexLessEntry extends Entry<LexLess> {
  private final boolean isStrict;

  public LexLessEntry(boolean isStrict) {
    super(
        LexLess.class,
        Signature.constraint(
            isStrict ? "lexLess" : "lexLessEq",
            Signature.Typing.ANY,
            Signature.Kind.LIST.named("first"),
            Signature.Kind.LIST.named("second")));
    this.isStrict = isStrict;
  }

  @Override
  public Global create(List<Argument> arguments) {
    return new LexLess(arguments.get(0).length(), arguments.get(1).length(), isStrict);
  }

  @Override
  public List<String> flatZincNames() {
    return isStrict
        ? List.of("fzn_lex_less_int", "fzn_lex_less_bool")
        : List.of("fzn_lex_lesseq_int", "fzn_lex_lesseq_bool");
  }

  @Override
  public String miniZincLibrary() {
    String file =
        """
        %%% fzn_lex_NAME_TYPE.mzn
        predicate fzn_lex_NAME_TYPE(array[int] of var TYPE: x, array[int] of var TYPE: y);
        """;
    return (file.replace("TYPE", "int") + file.replace("TYPE", "bool"))
        .replace("NAME", isStrict ? "less" : "lesseq");
  }

  @Override
  public boolean require(Lowering lowering, LexLess order, List<Term> operands) {
    lowering.postings.add(new LexLessPropagator(order, lowering.variablesFor(operands)));
    return true;
  }

  /** Each place is less, or at most equal with the rest of the lists in order. */
  @Override
  public boolean imply(Encoder encoder, long guard, LexLess order, List<Term> operands) {
    long fromHere = guard;
    for (int i = 0; i < Math.min(order.firstLength(), order.secondLength()); i++) {
      Term x = operands.get(i);
      Term y = operands.get(order.firstLength() + i);
      long rest = encoder.literals.newLiteral();
      encoder.imply(fromHere, x.atMost(y));
      encoder.engine.addClause(BoundLiteral.not(fromHere), rest, encoder.implying(x.lessThan(y)));
      fromHere = rest;
    }
    encoder.imply(fromHere, Term.truth(order.allowsTie()));
    return true;
  }
}
