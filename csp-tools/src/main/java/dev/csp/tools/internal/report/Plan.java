package dev.csp.tools.internal.report;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.model.Abbreviation;
import dev.csp.internal.model.Composite;
import dev.csp.internal.model.Declaration;
import dev.csp.internal.model.Dimensions;
import dev.csp.internal.model.Evaluation;
import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One solution with the constraints of its model, from which the pictures are chosen. */
final class Plan {
  /** A rule on two tasks has their starts, their lengths and their machines. */
  private static final int MAX_SCOPE = 8;

  /**
   * A constraint that is no conjunction and no abbreviation.
   *
   * @param origin its line or its method
   * @param loopValues as in {@code day = Mon}; empty outside loops
   */
  record Rule(Term term, String origin, String loopValues) {
    /**
     * What tells it from the others of its origin: the value of its one loop, or all loop values.
     */
    String label() {
      return loopValues.indexOf(" = ") == loopValues.lastIndexOf(" = ")
          ? loopValues.replaceFirst("^\\S+ = ", "")
          : loopValues;
    }
  }

  final Network network;
  final List<Rule> rules = new ArrayList<>();
  private final long[] solution;
  private final IntToLongFunction values;
  private final IdentityHashMap<Declaration, List<String>> ownerLabels = new IdentityHashMap<>();

  /** The network has its declarations, and may not have its constraints yet. */
  Plan(Network network, long[] solution) {
    this.network = network;
    this.solution = solution;
    values = network.definitions().extend(this::valueOf);
  }

  /** Takes a constraint at the network's current place. */
  void add(Term constraint) {
    if (!network.isStructure(constraint)) {
      String[] parts = network.place().split(", ", 2);
      String rest = parts.length > 1 ? parts[1] : "";
      String[] method = rest.split(", ", 2);
      boolean hasMethod = !rest.isEmpty() && !method[0].contains(" = ");
      add(
          constraint,
          hasMethod ? method[0] : "line " + parts[0],
          !hasMethod ? rest : method.length > 1 ? method[1] : "");
    }
  }

  private void add(Term constraint, String origin, String loopValues) {
    network.deadline().tick();
    Term term = meaningOf(constraint);
    if (Forms.isConjunction(term)) {
      term.operands().forEach(part -> add(part, origin, loopValues));
    } else if (Forms.globalOf(term) instanceof Abbreviation abbreviation) {
      add(abbreviation.decompose(term.operands()), origin, loopValues);
    } else {
      rules.add(new Rule(term, origin, loopValues));
    }
  }

  /** A term without a name or a compiled shape at its top. */
  Term meaningOf(Term term) {
    Term meaning = network.definitions().meaningOf(term);
    return (meaning instanceof Term.Application application
            && application.shape() instanceof Composite composite)
        ? composite.inParts(meaning.operands().toArray(Term[]::new))
        : meaning;
  }

  /** Whether the solution has the values of all variables in a term. */
  boolean knows(Term term) {
    return term instanceof Term.Variable variable
        ? (variable.index() < solution.length || network.definitions().has(variable.index()))
        : term.operands().stream().allMatch(this::knows);
  }

  long valueOf(int variable) {
    return solution[variable];
  }

  long valueOf(Term term) {
    return Evaluation.exact(term, values).longValue();
  }

  /**
   * The declared variables that a term depends on, rising; none if they are many, or if it has
   * hidden ones.
   */
  int[] fewVariablesOf(Term term) {
    Set<Integer> found = new TreeSet<>();
    return collect(term, found, new HashSet<>())
        ? found.stream().mapToInt(Integer::intValue).toArray()
        : new int[0];
  }

  private boolean collect(Term term, Set<Integer> found, Set<Integer> opened) {
    if (!(term instanceof Term.Variable variable)) {
      return term.operands().stream().allMatch(operand -> collect(operand, found, opened));
    } else if (network.definitions().has(variable.index())) {
      return !opened.add(variable.index())
          || collect(network.definitions().meaningOf(term), found, opened);
    }
    found.add(variable.index());
    return variable.index() < network.namedCount() && found.size() <= MAX_SCOPE;
  }

  /** The place of a variable in its declaration. */
  int offsetOf(int variable) {
    return variable - network.declarationOf(variable).offset();
  }

  String textOf(int variable) {
    return network.typeOf(variable).text(valueOf(variable));
  }

  /** The label of each index of a dimension, or of each entity. */
  List<String> labelsOf(Declaration declaration, int dimension) {
    return (dimension == 0 && !declaration.owners().isEmpty())
        ? ownerLabels.computeIfAbsent(declaration, this::captionsOf)
        : declaration.dimensions().indices(dimension);
  }

  private List<String> captionsOf(Declaration declaration) {
    List<String> captions = new ArrayList<>();
    for (Object entity : declaration.owners()) {
      String caption = requireNonNull(network.annotated()).captionOf(entity);
      captions.add(caption.isEmpty() ? Integer.toString(captions.size()) : caption);
    }
    return captions;
  }

  /** What a variable is about: its indices, or the name of a scalar. */
  String subjectOf(int variable) {
    Declaration declaration = network.declarationOf(variable);
    Dimensions dimensions = declaration.dimensions();
    int[] indices = dimensions.indicesOf(offsetOf(variable));
    return indices.length == 0
        ? declaration.name()
        : IntStream.range(0, indices.length)
            .mapToObj(
                i ->
                    (i == 0 && !declaration.owners().isEmpty())
                        ? labelsOf(declaration, 0).get(indices[0])
                        : dimensions.index(i, indices[i] - dimensions.first(i)))
            .collect(Collectors.joining(", "));
  }

  /** That of a term's first variable, or else a number. */
  String subjectOf(Term term, int number) {
    int[] scope = fewVariablesOf(term);
    return scope.length == 0 ? Integer.toString(number) : subjectOf(scope[0]);
  }
}
