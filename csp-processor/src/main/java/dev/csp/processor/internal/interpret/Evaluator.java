package dev.csp.processor.internal.interpret;

import dev.csp.internal.base.Domain;
import dev.csp.internal.base.Limits;
import dev.csp.internal.base.ModelFault;
import dev.csp.internal.model.Constraints;
import dev.csp.internal.model.Data;
import dev.csp.internal.model.DataArray;
import dev.csp.internal.model.Dimensions;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.ParameterReader;
import dev.csp.internal.model.SetArray;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.TermArray;
import dev.csp.internal.model.Terms;
import dev.csp.internal.model.ValueType;
import dev.csp.processor.internal.model.Datum;
import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.IntegerSet;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Iteration;
import dev.csp.processor.internal.model.Model;
import dev.csp.processor.internal.model.SubCsp;
import dev.csp.processor.internal.model.Symbol;
import dev.csp.processor.internal.model.Type;
import dev.csp.processor.internal.model.Variable;
import dev.csp.processor.internal.source.Position;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Turns the nodes of a model into terms, for the current values of its symbols. */
final class Evaluator {
  /** A symbol has no value, because its declaration failed or it is a parameter without one. */
  static final class Unbound extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unbound() {
      super(null, null, false, false);
    }
  }

  private final Set<Terms> looping = new HashSet<>();
  private final Model model;
  private final List<Variable> numbered;
  private final Network network;
  private final Interpreter.Step step;
  private final Map<Symbol, Term> scalars = new HashMap<>();
  private final Map<Symbol, TermArray> arrays = new HashMap<>();

  private final Map<Symbol, SetArray> sets = new HashMap<>();

  Evaluator(Model model, Network network, Interpreter.Step step) {
    this.model = model;
    this.network = network;
    this.step = step;
    numbered = model.allVariables();
  }

  void readData() {
    for (Datum.SizeRule rule : model.sizeRules()) {
      network.inputs().takeSize(rule.parameter(), rule.array(), rule.dimension(), rule.offset());
    }
    for (Datum datum : model.data()) {
      step.run(datum, () -> declare(datum));
    }
  }

  void define(Terms constraints) {
    readData();
    for (Variable variable : model.variables()) {
      step.run(
          variable,
          () -> {
            moveTo(variable.position());
            Symbol symbol = variable.symbol();
            bind(
                symbol,
                network.variables(
                    dimensions(symbol, variable.ends()),
                    valueType(symbol.type()),
                    domain(variable.domain())));
          });
    }
    addAll(model.constraints(), constraints);
  }

  private void declare(Datum datum) {
    moveTo(datum.position());
    Symbol symbol = datum.symbol();
    if (datum.isEnumeration()) {
      scalars.put(
          symbol, Term.constant(network.inputs().enumeration(symbol.name()).labels().size()));
      return;
    }
    Dimensions dimensions = dimensions(symbol, datum.ends());
    List<Item> value = datum.value();
    if (value == null || (datum.isParameter() && network.isGiven(symbol.name()))) {
      read(datum, network.inputs().parameter(dimensions, valueType(symbol.type())));
      return;
    }
    long[] rowLengths = datum.rowLengths().stream().mapToLong(Integer::longValue).toArray();
    DataArray array = DataArray.of(dimensions, terms(value).values()).writtenAs(rowLengths);
    array = datum.allowed() == null ? array : array.within(domain(datum.allowed()));
    bind(symbol, (datum.isParameter() ? network.parameterDefault(array) : array).asTerms());
  }

  private void read(Datum datum, ParameterReader reader) {
    if (datum.allowed() != null) {
      reader.within(domain(datum.allowed()));
    }
    if (datum.fallback() != null) {
      reader.orElse(domain(datum.fallback()));
    }
    if (datum.symbol().isSet()) {
      sets.put(datum.symbol(), reader.sets());
    } else {
      bind(datum.symbol(), reader.values().asTerms());
    }
  }

  private ValueType valueType(Type type) {
    if (type.size() == null) {
      return type.values();
    } else if (!scalars.containsKey(type.size())) {
      throw new Unbound();
    }
    return network.inputs().enumeration(type.name());
  }

  private void bind(Symbol symbol, TermArray values) {
    if (symbol.rank() == 0) {
      scalars.put(symbol, values.at());
    } else {
      arrays.put(symbol, values);
    }
  }

  private Terms terms(List<Item> items) {
    Terms terms = new Terms();
    addAll(items, terms);
    return terms;
  }

  private void addAll(List<Item> items, Terms terms) {
    for (Item item : items) {
      add(item, terms);
    }
  }

  /** An outermost loop that is far too long is refused before it has filled the memory. */
  private void addAll(Item.Loop loop, Terms terms) {
    boolean isOutermost = looping.add(terms);
    try {
      if (isOutermost && isTooLong(loop)) {
        throw terms instanceof Constraints ? Limits.tooManyConstraints() : Limits.listTooLong();
      }
      for (long value : iterate(loop)) {
        scalars.put(loop.variable(), Term.constant(value));
        if (value(loop.filter()) != 0) {
          addAll(loop.body(), terms);
        }
      }
    } finally {
      if (isOutermost) {
        looping.remove(terms);
      }
    }
  }

  /** A fault in the loop's ends is left to the loop itself, which knows its values. */
  private boolean isTooLong(Item.Loop loop) {
    try {
      return new LoopSizes(
              this::value, (symbol, value) -> scalars.put(symbol, Term.constant(value)))
          .isTooLong(loop, network.deadline());
    } catch (ModelFault fault) {
      return false;
    }
  }

  private void add(Item item, Terms terms) {
    if (item instanceof Item.Single single) {
      terms.add(term(single.value()));
    } else if (item instanceof Item.Slice slice) {
      TermArray array = lookUp(arrays, slice.array());
      long[] ends = values(slice.ends());
      terms.addAll(
          at(slice.position(), () -> ends.length == 0 ? array.elements() : array.slice(ends)));
    } else if (item instanceof Item.SetEnds set) {
      terms.addAll(lookUp(sets, set.sets()).endsAt(values(set.indices())));
    } else if (item instanceof Item.Loop loop) {
      addAll(loop, terms);
    } else if (item instanceof Item.Optimise goal) {
      network.optimise(goal.levels().stream().map(this::term).toList(), goal.maximizes(), false);
    } else if (item instanceof Item.Flat flat) {
      flat.kind().addTo(network, terms, flat.data());
    } else if (item instanceof Item.When when) {
      addAll(value(when.condition()) != 0 ? when.body() : List.of(), terms);
    } else if (item instanceof Item.Rows rows) {
      int width = rows.columns().size();
      for (int cell = 0; cell < rows.cells().size(); cell++) {
        scalars.put(rows.columns().get(cell % width), Term.constant(rows.cells().get(cell)));
        if (cell % width == width - 1) {
          addAll(rows.body(), terms);
        }
      }
    } else {
      Item.Statement statement = (Item.Statement) item;
      network.at(value(statement.line()), value(statement.column()));
      step.run(statement, () -> addAll(statement.body(), terms));
    }
  }

  private Iterable<Long> iterate(Item.Loop loop) {
    String name = loop.variable().name();
    ValueType type = valueType(loop.variable().type());
    if (loop.iteration() instanceof Iteration.Span span) {
      return network.loop(name, value(span.first()), value(span.last()), type);
    }
    return loop.iteration() instanceof Iteration.Listed listed
        ? network.loop(name, type, terms(listed.items()).values())
        : network.loop(name, type, domain(((Iteration.Members) loop.iteration()).set()));
  }

  private Term term(Expr expression) {
    if (expression instanceof Expr.Access access) {
      if (access.symbol().rank() == 0) {
        return lookUp(scalars, access.symbol());
      }
      long[] indices = values(access.indices());
      return at(access.position(), () -> lookUp(arrays, access.symbol()).at(indices));
    }
    if (expression instanceof Expr.Literal literal) {
      return Term.constant(literal.value());
    }
    if (expression instanceof Expr.Operation operation) {
      return operation(operation);
    }
    if (expression instanceof Expr.Aggregate aggregate) {
      return aggregate.aggregation().of(terms(aggregate.items()).toList());
    }
    if (expression instanceof Expr.Membership membership) {
      return term(membership.element()).in(domain(membership.set()));
    }
    if (expression instanceof Expr.Element element) {
      Term[] indices = element.indices().stream().map(this::term).toArray(Term[]::new);
      return element.isGuard()
          ? lookUp(arrays, element.array()).has(indices)
          : lookUp(arrays, element.array()).select(indices);
    }
    if (expression instanceof Expr.BuiltinCall call) {
      return call.builtin().of(call.lists().stream().map(this::terms).toArray(Terms[]::new));
    }
    if (expression instanceof Expr.Checked checked) {
      return Term.constant(
          Data.defined(value(checked.condition()) != 0, value(checked.value()), checked.fault()));
    }
    if (expression instanceof Expr.Choice choice) {
      return choice.condition().isData()
          ? term(value(choice.condition()) != 0 ? choice.ifTrue() : choice.ifFalse())
          : term(choice.condition()).choose(term(choice.ifTrue()), term(choice.ifFalse()));
    }
    if (expression instanceof Expr.NumberedVariable variable) {
      return lookUp(scalars, numbered.get((int) value(variable.number())).symbol());
    }
    return call((Expr.Call) expression);
  }

  /** Between data, {@code and} and {@code or} skip a right side that cannot matter. */
  private Term operation(Expr.Operation operation) {
    Operator operator = operation.operator();
    Term left = term(operation.left());
    if (operator.isUnary()) {
      return Term.apply(operator, left);
    }
    boolean isLogical = operator == Operator.AND || operator == Operator.OR;
    if (isLogical && operation.isData() && left.equals(Term.truth(operator == Operator.OR))) {
      return left;
    }
    return Term.apply(operator, left, term(operation.right()));
  }

  private Term call(Expr.Call call) {
    SubCsp callee = call.callee();
    List<Terms> arguments = call.arguments().stream().map(this::terms).toList();
    for (int i = 0; i < arguments.size(); i++) {
      SubCsp.Formal formal = callee.formals().get(i);
      Terms argument = arguments.get(i);
      bind(
          formal.symbol(),
          at(
              call.position(),
              () -> {
                Dimensions dimensions = dimensions(formal.symbol(), formal.ends());
                return formal.symbol().isData()
                    ? DataArray.of(dimensions, argument.values()).asTerms()
                    : TermArray.of(dimensions, argument);
              }));
    }
    Terms constraints = new Terms();
    for (Variable variable : callee.variables()) {
      moveTo(variable.position());
      Dimensions dimensions = dimensions(variable.symbol(), variable.ends());
      bind(
          variable.symbol(),
          network.hiddenVariables(dimensions, domain(variable.domain()), constraints));
    }
    addAll(callee.body(), constraints);
    moveTo(call.position());
    return constraints.all();
  }

  /** Gives a fault the place of the node that it is about, which is finer than its statement's. */
  private <T> T at(Position position, Supplier<T> work) {
    try {
      return work.get();
    } catch (ModelFault fault) {
      if (position.line() > 0) {
        moveTo(position);
      }
      throw fault;
    }
  }

  private void moveTo(Position position) {
    network.at(position.line(), position.column());
  }

  private Dimensions dimensions(Symbol symbol, List<Expr> ends) {
    Dimensions dimensions = Dimensions.of(symbol.name(), values(ends));
    for (int i = 0; i < symbol.rank(); i++) {
      Symbol.Axis axis = symbol.axes().get(i);
      dimensions =
          axis.type().isEnumeration()
              ? dimensions.labelled(i, axis.name(), valueType(axis.type()))
              : dimensions;
    }
    return dimensions;
  }

  Domain domain(IntegerSet set) {
    return Domain.union(terms(set.ends()).values());
  }

  long value(Expr data) {
    return Data.valueOf(term(data));
  }

  private long[] values(List<Expr> data) {
    long[] values = new long[data.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = value(data.get(i));
    }
    return values;
  }

  private static <T> T lookUp(Map<Symbol, T> bindings, Symbol symbol) {
    T bound = bindings.get(symbol);
    if (bound == null) {
      throw new Unbound();
    }
    return bound;
  }
}
