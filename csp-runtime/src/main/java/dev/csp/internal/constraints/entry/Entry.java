package dev.csp.internal.constraints.entry;

import dev.csp.internal.base.ModelFault;
import dev.csp.internal.fd.plan.FdForm;
import dev.csp.internal.lcg.encoding.LcgForm;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.GlobalFactory;
import dev.csp.internal.model.Signature;
import dev.csp.internal.presolve.Rule;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * All that the solver knows of one kind of global, apart from its meaning and its decomposition,
 * which the {@link Global} has. Only the signature and the factory are required.
 */
public abstract class Entry<G extends Global> implements GlobalFactory, FdForm<G>, LcgForm<G> {
  private final Class<G> type;
  private final Signature signature;

  protected Entry(Class<G> type, Signature signature) {
    this.type = type;
    this.signature = signature;
  }

  public final boolean covers(Global global) {
    return type.isInstance(global);
  }

  @Override
  public final Signature signature() {
    return signature;
  }

  /** Whether the languages write it in a syntax of their own, and not as a call by its name. */
  public boolean hasOwnSyntax() {
    return false;
  }

  /**
   * The FlatZinc predicates that call it. Their arguments are those of the signature, with rows as
   * one list, then each first index, and for a function its result.
   */
  public List<String> flatZincNames() {
    return List.of();
  }

  /** Its files of the MiniZinc library, each after a line {@code %%% name}. */
  public String miniZincLibrary() {
    return "";
  }

  /**
   * Checks the lengths of lists that describe the same things.
   *
   * @throws ModelFault if they differ
   */
  protected static int commonLength(String thing, int... lengths) {
    if (IntStream.of(lengths).distinct().count() > 1) {
      throw new ModelFault(
          "each list must have one value for each "
              + thing
              + ", but their lengths are "
              + Arrays.toString(lengths));
    }
    return lengths[0];
  }

  /** The steps of presolve that find this constraint, or draw conclusions from it. */
  public List<Rule> rules() {
    return List.of();
  }
}
