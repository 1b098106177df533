package dev.csp.internal.constraints.inverse;

import dev.csp.internal.base.ModelFault;
import dev.csp.internal.constraints.entry.Entry;
import dev.csp.internal.fd.plan.Lowering;
import dev.csp.internal.lcg.BoundLiteral;
import dev.csp.internal.lcg.encoding.Encoder;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Argument;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Signature;
import dev.csp.internal.model.Term;
import java.util.List;

/** The entry of {@link Inverse}. */
public final class InverseEntry extends Entry<Inverse> {
  public InverseEntry() {
    super(
        Inverse.class,
        Signature.constraint(
            "inverse",
            Signature.Typing.NUMBERS,
            Signature.Kind.INDEXED_LIST.named("first"),
            Signature.Kind.INDEXED_LIST.named("second")));
  }

  @Override
  public Global create(List<Argument> arguments) {
    Argument f = arguments.get(0);
    Argument g = arguments.get(1);
    if (f.length() != g.length()) {
      throw new ModelFault(
          "the lists of inverse must have one length, but have "
              + f.length()
              + " and "
              + g.length());
    }
    return new Inverse(f.length(), f.first(), g.first());
  }

  @Override
  public List<String> flatZincNames() {
    return List.of("csp_inverse");
  }

  @Override
  public String miniZincLibrary() {
    return """
        %%% fzn_inverse.mzn
        predicate csp_inverse(array[int] of var int: f, array[int] of var int: g, int: f_first, int: g_first);
        predicate fzn_inverse(array[int] of var int: f, array[int] of var int: g) =
          if length(f) != length(g) \\/ length(f) = 0 then length(f) = length(g)
          else csp_inverse(f, g, min(index_set(f)), min(index_set(g))) endif;
        """;
  }

  @Override
  public boolean require(Lowering lowering, Inverse inverse, List<Term> operands) {
    int[] arguments = lowering.variablesFor(operands);
    for (int i = 0; i < arguments.length; i++) {
      lowering.variables.restrict(arguments[i], inverse.valuesOf(i));
    }
    lowering.require(Aggregation.ALL_DIFFERENT.of(operands.subList(0, inverse.length())));
    lowering.postings.add(new InversePropagator(inverse, arguments));
    return true;
  }

  /** {@code f[i] = j} and {@code g[j] = i} are one literal, so no value can be taken twice. */
  @Override
  public boolean imply(Encoder encoder, long guard, Inverse inverse, List<Term> operands) {
    if (guard != BoundLiteral.TRUE) {
      return false;
    }
    int[] arguments = encoder.variablesFor(operands);
    for (int i = 0; i < arguments.length; i++) {
      encoder.literals.confine(guard, arguments[i], inverse.valuesOf(i));
    }
    for (int i = 0; i < inverse.length(); i++) {
      for (long value : inverse.valuesOf(i).toArray()) {
        encoder.literals.identify(
            arguments[inverse.partnerOf(i, value)],
            inverse.indexOf(i),
            encoder.literals.equal(arguments[i], value));
      }
    }
    return true;
  }
}
