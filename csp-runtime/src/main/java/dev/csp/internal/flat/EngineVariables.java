package dev.csp.internal.flat;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.model.Ranges;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The variables of an engine while it reads a flat model. The declared ones keep their numbers.
 * After them come those that the engine creates, for defined variables or for its own ends.
 */
public final class EngineVariables {
  public static final int NONE = -1;

  private final FlatModel model;
  private final Flattener flattener;
  private final List<Domain> created = new ArrayList<>();
  private final Ranges ranges = Ranges.over(this::domain);

  /** For each defined variable of the model, the engine's variable; 0 stands for none. */
  private int[] numbersPlusOne = new int[0];

  public EngineVariables(FlatModel shared, Deadline deadline) {
    model = shared.copy();
    flattener = new Flattener(model, true, deadline);
  }

  /** The engine's own copy of the model's variables, which its decompositions add to. */
  public FlatModel model() {
    return model;
  }

  public Flattener flattener() {
    return flattener;
  }

  public int count() {
    return model.declaredCount() + created.size();
  }

  public Domain domain(int variable) {
    return model.isDeclared(variable)
        ? model.domain(variable)
        : created.get(variable - model.declaredCount());
  }

  /** For terms over the engine's variables. */
  public Ranges ranges() {
    return ranges;
  }

  public boolean isWord(int variable) {
    return domain(variable).span() <= Long.SIZE;
  }

  public boolean areWords(int[] variables) {
    for (int variable : variables) {
      if (!isWord(variable)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Narrows a domain.
   *
   * @throws Contradiction if that leaves no value
   */
  public void restrict(int variable, Domain allowed) {
    if (model.isDeclared(variable)) {
      model.restrict(variable, allowed);
      return;
    }
    Domain rest = domain(variable).intersect(allowed);
    if (rest.isEmpty()) {
      throw new Contradiction();
    }
    created.set(variable - model.declaredCount(), rest);
  }

  public int create(Domain domain) {
    created.add(domain);
    return count() - 1;
  }

  /** The engine's variable for one of the model's, or {@link #NONE}. */
  public int find(int ofModel) {
    if (model.isDeclared(ofModel)) {
      return ofModel;
    }
    return ofModel < numbersPlusOne.length ? numbersPlusOne[ofModel] - 1 : NONE;
  }

  /** Records the engine's variable for a defined one. */
  public void remember(int ofModel, int variable) {
    if (ofModel >= numbersPlusOne.length) {
      numbersPlusOne =
          Arrays.copyOf(numbersPlusOne, Math.max(2 * ofModel + 1, model.variableCount()));
    }
    numbersPlusOne[ofModel] = variable + 1;
  }
}
