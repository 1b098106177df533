package dev.csp.internal.model;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Assignment;
import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Limits;
import dev.csp.internal.base.ModelFault;
import dev.csp.internal.base.PowerTooLarge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The variables of one run, and the state of building it: the place in the source and the running
 * loops. The main model's variables come first, in the order of a solution's values.
 */
public final class Network {
  private final Inputs inputs;
  private final Deadline deadline;
  private final Loops loops;
  private final List<Domain> domains = new ArrayList<>();
  private final List<Declaration> declarations = new ArrayList<>();

  private final List<ModelFault> warnings = new ArrayList<>();
  private final List<Labelling> labellings = new ArrayList<>();
  private final List<Labelling> hints = new ArrayList<>();
  private final List<Way.Report> methods = new ArrayList<>();
  private final Definitions definitions = new Definitions();
  private final List<Cut> cuts = new ArrayList<>();
  private final List<Assignment> start = new ArrayList<>();
  private final WideValues wideValues = new WideValues();
  private List<Declaration> frozenDeclarations = List.of();
  private int visibleCount;
  private int namedCount;
  private boolean mayReveal;
  private boolean showsWideValues;
  private boolean hasDigits;
  private boolean hasEmptyDomain;
  private int line;
  private int column;
  private @Nullable Objective objective;
  private @Nullable RestartPolicy restarts;
  private @Nullable String recalledPlace;
  private @Nullable String method;
  private boolean keepsPlaces;
  private boolean keepsUnits;
  private Way fastestWay = Way.COMPILED;
  private final List<Pin> pins = new ArrayList<>();
  private @Nullable AnnotatedModel annotated;
  private boolean skipsMethods;
  private @Nullable LongConsumer batchWatcher;
  private boolean allowsListCalls;
  private boolean addsStructure;

  private @Nullable String missingParameter;

  public Network(Parameters parameters, Deadline deadline) {
    this.inputs = new Inputs(parameters);
    this.deadline = deadline;
    this.loops = new Loops(deadline);
  }

  /** Notes the place in the source that the next calls come from. */
  public void at(long sourceLine, long sourceColumn) {
    line = (int) sourceLine;
    column = (int) sourceColumn;
  }

  /**
   * Runs a step of building.
   *
   * @throws ModelFault with the place and the loop values at which the step failed
   */
  public void locate(Runnable step) {
    int depth = loops.depth();
    try {
      step.run();
    } catch (ModelFault | PowerTooLarge fault) {
      if (fault instanceof ModelFault located && located.line() > 0) {
        throw located;
      }
      throw new ModelFault(fault.getMessage() + loops.values(" (", ")"), line, column);
    } finally {
      loops.unwindTo(depth);
    }
  }

  public boolean isGiven(String parameter) {
    return given(parameter) != null;
  }

  /** The value as the caller gave it, or null. */
  public @Nullable Object given(String parameter) {
    return inputs.get(parameter);
  }

  /** The fault of a class's parameter without a value, which is no error to a mere check. */
  public ModelFault lacks(String parameter) {
    missingParameter = parameter;
    return new ModelFault("the parameter " + parameter + " has no default and was given no value");
  }

  public @Nullable String missingParameter() {
    return missingParameter;
  }

  /** Adds a warning at the current place. */
  public void warn(String message) {
    warnings.add(new ModelFault(message, line, column));
  }

  public Inputs inputs() {
    return inputs;
  }

  public DataArray parameter(Dimensions dimensions, ValueType type) {
    return inputs.parameter(dimensions, type).values();
  }

  /** The default of a parameter, which like any given value must fit 32 bits. */
  public DataArray parameterDefault(DataArray values) {
    for (long value : values.elements().values()) {
      Data.toInt(value, "a parameter");
    }
    return values;
  }

  public Iterable<Long> loop(String name, long first, long last) {
    return loop(name, first, last, ValueType.INTEGER);
  }

  public Iterable<Long> loop(String name, long first, long last, ValueType type) {
    long count =
        first > last
            ? 0
            : 1L + Data.toInt(last, "a loop value") - Data.toInt(first, "a loop value");
    return loops.over(name, type, count, position -> first + position);
  }

  public Iterable<Long> loop(String name, ValueType type, long... values) {
    for (long value : values) {
      Data.toInt(value, "a loop value");
    }
    return loops.over(name, type, values.length, position -> values[(int) position]);
  }

  public Iterable<Long> loop(String name, ValueType type, Domain set) {
    if (set.size() > Limits.LIST_LENGTH) {
      throw Limits.listTooLong();
    }
    return loop(name, type, set.values().toArray());
  }

  /** Cuts a table into its rows. */
  public Iterable<long[]> rows(int width, long[] cells) {
    return () ->
        IntStream.range(0, cells.length / width)
            .peek(row -> deadline.tick())
            .mapToObj(row -> Arrays.copyOfRange(cells, row * width, (row + 1) * width))
            .iterator();
  }

  /** Declares a variable or an array of the main model. */
  public TermArray variables(Dimensions dimensions, ValueType type, Domain domain) {
    TermArray array = allocate(dimensions, domain);
    declarations.add(new Declaration(dimensions, type, visibleCount));

    visibleCount = domains.size();
    namedCount = visibleCount;
    if (domain.isEmpty() && dimensions.size() > 0) {
      hasEmptyDomain = true;
      warn("the domain of " + dimensions.name() + " is empty, so there is no solution");
    }
    return array;
  }

  /**
   * Declares variables that an annotated class has in its objects, or whose values are objects.
   *
   * @param owners the entities that the first index or the lists stand for, if any
   * @param ofRows the domain of each row; one if they have the same
   */
  public Declaration declare(
      Dimensions dimensions, ValueType type, List<Object> owners, List<Domain> ofRows) {
    Declaration declaration = new Declaration(dimensions, type, visibleCount, owners);
    allocate(dimensions, Domain.EMPTY);
    for (int place = 0; place < dimensions.size(); place++) {
      Domain domain = fitting(ofRows.get(place / (dimensions.size() / ofRows.size())));
      domains.set(visibleCount + place, domain);
      if (domain.isEmpty() && !hasEmptyDomain) {
        hasEmptyDomain = true;
        warn(
            "the domain of "
                + dimensions.elementName(place)
                + " is empty, so there is no solution");
      }
    }
    declarations.add(declaration);
    visibleCount = domains.size();
    namedCount = visibleCount;
    return declaration;
  }

  /** Declares a sub-CSP's own variables. An empty domain makes only that call false. */
  public TermArray hiddenVariables(Dimensions dimensions, Domain domain, Terms call) {
    if (domain.isEmpty() && dimensions.size() > 0) {
      call.add(Term.truth(false));
      return allocate(dimensions, Domain.range(0, 0));
    }
    return allocate(dimensions, domain);
  }

  /** A hidden variable that has the value of a term. The domain has all values of that. */
  public Term define(Term term, Domain domain, Terms constraints) {
    Term variable = allocate(Dimensions.of(""), domain).at();
    boolean fitsLong = Ranges.over(domains::get).fitsLong(term);
    constraints.add(definitions.add(domains.size() - 1, term, fitsLong));
    return variable;
  }

  public Definitions definitions() {
    return definitions;
  }

  public boolean hasEmptyDomain() {
    return hasEmptyDomain;
  }

  private TermArray allocate(Dimensions dimensions, Domain domain) {
    int first = domains.size();
    if (dimensions.size() > Limits.VARIABLES - first) {
      throw Limits.tooManyVariables(dimensions);
    }
    domains.addAll(Collections.nCopies(dimensions.size(), fitting(domain)));
    return new TermArray(dimensions, offset -> new Term.Variable(first + offset));
  }

  private static Domain fitting(Domain domain) {
    if (!domain.isEmpty()) {
      Data.toInt(domain.min(), "a variable's value");
      Data.toInt(domain.max(), "a variable's value");
    }
    return domain;
  }

  /** The current line and loop values, as in {@code 14, nurse = 3, day = 5}. */
  public String place() {
    return recalledPlace != null ? recalledPlace : place(0, loops.values("", ""));
  }

  /** The same for some loop values, and for another line unless that is 0. */
  public String place(int otherLine, String loopValues) {
    return (otherLine > 0 ? otherLine : line)
        + (method == null ? "" : ", " + method)
        + (loopValues.isEmpty() ? "" : ", " + loopValues);
  }

  /** Says that places will be asked for, which a large model would otherwise rather not keep. */
  public void keepPlaces() {
    keepsPlaces = true;
  }

  /**
   * Says that the constraints will be shown, so a sum is not to be divided by its common factor.
   */
  public void keepUnits() {
    keepsUnits = true;
  }

  public boolean keepsUnits() {
    return keepsUnits;
  }

  public boolean keepsPlaces() {
    return keepsPlaces;
  }

  /** Notes the method of an annotated class that the next calls come from; null for none. */
  public void within(@Nullable String name) {
    method = name;
  }

  /** Rules out the faster ways, so that tests can compare all three. */
  public void limitTo(Way way) {
    fastestWay = way;
  }

  /**
   * Has the lifter run even short loops in batches, and say how many rounds those had, so that
   * tests can check them.
   */
  public void batchAlways(LongConsumer rounds) {
    batchWatcher = rounds;
  }

  public @Nullable LongConsumer batchWatcher() {
    return batchWatcher;
  }

  public Way fastestWay() {
    return fastestWay;
  }

  public void report(Way.Report report) {
    methods.add(report);
  }

  /** What became of each method of an annotated class. */
  public List<Way.Report> methods() {
    return List.copyOf(methods);
  }

  /** Before building: asks for no constraints and no objective from the methods of a class. */
  public void skipMethods() {
    skipsMethods = true;
  }

  public boolean skipsMethods() {
    return skipsMethods;
  }

  /**
   * Before building: says that local search will look for the best plan, so a method on lists need
   * not be lifted for it.
   */
  public void allowListCalls() {
    allowsListCalls = true;
  }

  public boolean allowsListCalls() {
    return allowsListCalls;
  }

  public void builtFrom(AnnotatedModel model) {
    annotated = model;
  }

  /** Null unless it is built from a class. */
  public @Nullable AnnotatedModel annotated() {
    return annotated;
  }

  /** Adds a constraint that belongs to what the variables are, and is no rule of the model. */
  public void addStructure(Term constraint, Terms constraints) {
    addsStructure = true;
    constraints.add(constraint);
    addsStructure = false;
  }

  /** Whether the constraint that is being added is such a one, or defines a variable. */
  public boolean isStructure(Term constraint) {
    return addsStructure || definitions.variableDefinedBy(constraint) >= 0;
  }

  public void pin(Pin pin, Terms constraints) {
    pins.add(pin);
    constraints.add(pin.toTerm());
  }

  /** Null if no variable is a list. */
  public @Nullable ListProblem lists() {
    List<SharedLists> lists =
        annotated == null
            ? List.of()
            : declarations.stream().flatMap(each -> Stream.ofNullable(each.lists())).toList();
    return lists.isEmpty()
        ? null
        : new ListProblem(
            lists,
            lists.size() < declarations.size(),
            List.copyOf(pins),
            definitions,
            requireNonNull(annotated)::newListMethods);
  }

  /** Adds a constraint that was made earlier, as if from the place that it was made at. */
  public void addFrom(String place, Term constraint, Terms constraints) {
    recalledPlace = place;
    constraints.add(constraint);
    recalledPlace = null;
  }

  /** The current position, for {@link #returnTo} after a call. */
  public long position() {
    return (long) line << Integer.SIZE | column;
  }

  public void returnTo(long position) {
    line = (int) (position >>> Integer.SIZE);
    column = (int) position;
  }

  public void optimise(Term term, boolean maximizes) {
    optimise(List.of(term), maximizes, false);
  }

  /** Takes a term for each level, the first foremost. */
  public void optimise(List<Term> levels, boolean maximizes, boolean isOpaque) {
    optimise(Objective.of(levels, maximizes, isOpaque, this));
  }

  public void optimise(Objective wanted) {
    objective = wanted;
  }

  /** Adds a phase to the search that the model asks for. */
  public void label(Labelling phase) {
    labellings.add(phase);
  }

  public List<Labelling> labellings() {
    return Collections.unmodifiableList(labellings);
  }

  /** Adds a value to the plan that a search may start from. It need not be in the domain. */
  public void suggestStart(Assignment value) {
    start.add(value);
  }

  public List<Assignment> start() {
    return List.copyOf(start);
  }

  public void restartBy(RestartPolicy policy) {
    restarts = policy;
  }

  /** The restarts that go with the model's search, or with its hints; null if it names none. */
  public @Nullable RestartPolicy restarts() {
    return restarts;
  }

  /** Leaves the search to the solver, with the one that the model asks for as a hint. */
  public void loosenLabellings() {
    hints.addAll(labellings);
    labellings.clear();
  }

  /** A search that the solver may follow when it likes. */
  public List<Labelling> hints() {
    return Collections.unmodifiableList(hints);
  }

  /** Forgets the search that the model asks for, even as a hint. */
  public void dropLabellings() {
    labellings.clear();
    hints.clear();
    restarts = null;
  }

  public void add(Cut cut) {
    cuts.add(cut);
  }

  /** The variables that lack values which the model allows, so that an answer may be no proof. */
  public List<Cut> cuts() {
    return Collections.unmodifiableList(cuts);
  }

  /** Before building: says that the caller takes {@link WideValues}. Otherwise they are cut. */
  public void showWideValues() {
    showsWideValues = true;
  }

  /**
   * Declares the high digit of a named variable. Such digits come before all hidden variables.
   *
   * @param low the variable of the low digit
   */
  public void addHighDigit(int low, Domain digits) {
    if (showsWideValues) {
      allocate(Dimensions.of(""), digits);
      wideValues.add(low);
      visibleCount = domains.size();
    } else {
      allocate(Dimensions.of(""), Domain.range(0, 0).intersect(digits));
      add(new Cut(domains.size() - 1, nameOf(low), digits.min(), digits.max()));
    }
  }

  public void noteDigits() {
    hasDigits = true;
  }

  /** Whether some of the model's variables are too wide for one of the network's. */
  public boolean hasDigits() {
    return hasDigits;
  }

  public WideValues wideValues() {
    return wideValues;
  }

  /** Says that the hidden variables are a model's own, which it only does not show. */
  public void allowRevealing() {
    mayReveal = true;
  }

  /**
   * For a search that wants one solution: makes such variables visible, so that they are decided
   * like any other.
   */
  public void reveal() {
    visibleCount = mayReveal ? domains.size() : visibleCount;
  }

  /** How many variables belong to declarations. */
  public int namedCount() {
    return namedCount;
  }

  public @Nullable Objective objective() {
    return objective;
  }

  public Deadline deadline() {
    return deadline;
  }

  /** Forgets the hidden variables, once no constraint has them any more. */
  public void dropHiddenVariables() {
    domains.subList(visibleCount, domains.size()).clear();
  }

  /** The declaration that a visible variable belongs to. */
  public Declaration declarationOf(int variable) {
    int low = 0;
    int high = declarations.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (declarations.get(middle).offset() <= variable) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return declarations.get(low);
  }

  /** How the values of any variable read. */
  public ValueType typeOf(int variable) {
    return variable < namedCount ? declarationOf(variable).type() : ValueType.INTEGER;
  }

  /** A visible variable's name in the model, as in {@code cell[2, 7]}. */
  public String nameOf(int variable) {
    Declaration declaration = declarationOf(variable);
    return declaration.dimensions().elementName(variable - declaration.offset());
  }

  public List<Domain> domains() {
    return Collections.unmodifiableList(domains);
  }

  /** How many variables tell solutions apart. The rest are hidden. */
  public int visibleCount() {
    return visibleCount;
  }

  /** A copy that all solutions share, and that nobody may change. */
  public List<Declaration> declarations() {
    frozenDeclarations =
        frozenDeclarations.size() == declarations.size()
            ? frozenDeclarations
            : new ArrayList<>(declarations);
    return frozenDeclarations;
  }

  public List<ModelFault> warnings() {
    return List.copyOf(warnings);
  }
}
