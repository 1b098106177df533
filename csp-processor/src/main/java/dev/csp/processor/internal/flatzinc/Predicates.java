package dev.csp.processor.internal.flatzinc;

import dev.csp.internal.base.Spelling;
import dev.csp.internal.constraints.Catalogue;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Dimensions;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Signature;
import dev.csp.internal.model.Signature.Kind;
import dev.csp.internal.model.Signature.Parameter;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.TermArray;
import dev.csp.internal.model.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The integer and boolean built-ins of FlatZinc, and the globals of this solver's library. */
final class Predicates {
  private static final Term ZERO = Term.constant(0);

  private record Overload(String name, int arity) {
    // The generated methods are slow until they are compiled, and each constraint calls these.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Overload that && arity == that.arity && name.equals(that.name);
    }

    @Override
    public int hashCode() {
      return name.hashCode() + arity;
    }
  }

  private final Map<Overload, Function<Arguments, Meaning>> meanings = new HashMap<>();

  Predicates() {
    Map.of(
            "eq",
            Operator.EQUAL,
            "ne",
            Operator.NOT_EQUAL,
            "le",
            Operator.AT_MOST,
            "lt",
            Operator.LESS,
            "ge",
            Operator.AT_LEAST,
            "gt",
            Operator.GREATER)
        .forEach(this::addComparisons);
    Map.of(
            "int_plus",
            Operator.ADD,
            "int_times",
            Operator.MULTIPLY,
            "int_min",
            Operator.MIN,
            "int_max",
            Operator.MAX,
            "bool_and",
            Operator.AND,
            "bool_or",
            Operator.OR,
            "bool_xor",
            Operator.NOT_EQUAL)
        .forEach((name, operator) -> add(name, 3, a -> binary(operator, a)));
    addArithmetic();
    addLogic();
    addArrays();
    addGlobals();
  }

  /** Any predicate may have the endings _reif and _imp, with one more argument. */
  Meaning meaningOf(Value.Call call) {
    Arguments arguments = new Arguments(call);
    Function<Arguments, Meaning> plain = meanings.get(new Overload(call.name(), arguments.count()));
    if (plain != null) {
      return plain.apply(arguments);
    }
    String stem =
        (call.name().endsWith("_reif") || call.name().endsWith("_imp"))
            ? call.name().substring(0, call.name().lastIndexOf('_'))
            : call.name();
    Function<Arguments, Meaning> inner = meanings.get(new Overload(stem, arguments.count() - 1));
    if (inner == null && call.name().endsWith("_imp")) {
      inner = relationOf(meanings.get(new Overload(stem, arguments.count())));
    }
    if (inner == null || stem.equals(call.name())) {
      throw unknown(call, stem);
    }
    Term truth = inner.apply(arguments).truth();
    Term flag = arguments.term(arguments.count() - 1);
    return call.name().endsWith("_reif")
        ? Meaning.function(flag, truth)
        : Meaning.of(Term.apply(Operator.OR, not(flag), truth));
  }

  /** In array_bool_and_imp and its like, the flag stands in place of the result. */
  private static @Nullable Function<Arguments, Meaning> relationOf(
      @Nullable Function<Arguments, Meaning> function) {
    return function == null
        ? null
        : arguments -> Meaning.of(function.apply(arguments).value().notEqualTo(ZERO));
  }

  private Mistake unknown(Value.Call call, String stem) {
    if (call.name().contains("float")) {
      return Arguments.noFloats(call.name(), call.position());
    }
    List<String> known = meanings.keySet().stream().map(Overload::name).sorted().toList();
    if (known.contains(stem)) {
      return new Mistake(
          call.position(),
          call.name() + " does not take " + call.arguments().size() + " arguments");
    }
    return new Mistake(
        call.position(),
        "unknown constraint '"
            + call.name()
            + "'"
            + Spelling.suggestion(call.name(), known)
            + "; flatten the model with minizinc --solver csp, which leaves only what this solver has");
  }

  private void addComparisons(String suffix, Operator operator) {
    for (String type : List.of("int_", "bool_")) {
      add(
          type + suffix,
          2,
          a ->
              operator == Operator.EQUAL
                  ? Meaning.function(a.term(1), a.term(0))
                  : Meaning.of(Term.apply(operator, a.term(0), a.term(1))));
      add(type + "lin_" + suffix, 3, a -> Meaning.of(LinearCall.of(a).compared(operator)));
    }
  }

  private void addArithmetic() {
    add("int_abs", 2, a -> Meaning.function(a.term(1), Term.apply(Operator.ABS, a.term(0))));
    add("int_div", 3, a -> binary(Operator.DIVIDE, a).where(a.term(1).notEqualTo(ZERO)));
    add("int_mod", 3, a -> binary(Operator.MODULO, a).where(a.term(1).notEqualTo(ZERO)));
    for (String name : List.of("int_pow", "int_pow_fixed")) {
      add(
          name,
          3,
          a ->
              binary(Operator.POWER, a)
                  .where(
                      Term.apply(
                          Operator.OR, a.term(0).notEqualTo(ZERO), a.term(1).atLeast(ZERO))));
    }
    add("set_in", 2, a -> Meaning.of(a.term(0).in(a.set(1))));
  }

  private void addLogic() {
    add("bool2int", 2, a -> Meaning.function(a.term(1), a.term(0)));
    add("bool_not", 2, a -> Meaning.function(a.term(1), not(a.term(0))));
    add("bool_xor", 2, a -> Meaning.of(a.term(0).notEqualTo(a.term(1))));
    add("bool_clause", 2, Predicates::clause);
    add("array_bool_and", 2, a -> Meaning.function(a.term(1), a.list(0).all()));
    add("array_bool_or", 2, a -> Meaning.function(a.term(1), a.list(0).any()));
    add(
        "array_bool_xor",
        1,
        a ->
            Meaning.of(
                Term.apply(Operator.MODULO, a.list(0).sum(), Term.constant(2))
                    .equalTo(Term.constant(1))));
  }

  private static Meaning clause(Arguments arguments) {
    List<Term> literals = arguments.terms(0);
    for (Term negated : arguments.terms(1)) {
      literals.add(not(negated));
    }
    return Meaning.of(Aggregation.ANY.of(literals));
  }

  private void addArrays() {
    for (String name :
        List.of(
            "array_int_element",
            "array_bool_element",
            "array_var_int_element",
            "array_var_bool_element")) {
      add(
          name,
          3,
          a -> {
            TermArray array = TermArray.of(Dimensions.of(name, 1, a.terms(1).size()), a.list(1));
            Term isInside = array.has(a.term(0));
            return Meaning.function(
                    a.term(2), isInside.equals(Term.truth(false)) ? ZERO : array.select(a.term(0)))
                .where(isInside);
          });
    }
    add("array_int_maximum", 2, a -> Meaning.function(a.term(0), a.list(1).max()));
    add("array_int_minimum", 2, a -> Meaning.function(a.term(0), a.list(1).min()));
  }

  private void addGlobals() {
    for (Catalogue called : Catalogue.values()) {
      Signature signature = called.signature();
      int arity = signature.parameters().size() + (signature.givesTruth() ? 0 : 1);
      for (Parameter parameter : signature.parameters()) {
        arity += parameter.kind() == Kind.INDEXED_LIST ? 1 : 0;
      }
      for (String name : called.entry().flatZincNames()) {
        add(name, arity, called == Catalogue.TABLE ? Predicates::table : a -> global(called, a));
      }
    }
  }

  private static Meaning global(Catalogue called, Arguments arguments) {
    List<Parameter> parameters = called.signature().parameters();
    List<Terms> lists = new ArrayList<>();
    List<Terms> layouts = new ArrayList<>();
    int next = parameters.size();
    for (Parameter parameter : parameters) {
      lists.add(arguments.of(parameter.kind(), lists.size()));
      if (parameter.kind() == Kind.INDEXED_LIST) {
        layouts.add(arguments.of(Kind.NUMBER, next++));
      } else if (parameter.kind() == Kind.ROWS) {
        layouts.add(Terms.of());
      }
    }
    lists.addAll(layouts);
    Term call = CalledGlobal.of(called, lists.toArray(Terms[]::new));
    return called.signature().givesTruth()
        ? Meaning.of(call)
        : Meaning.function(arguments.term(next), call);
  }

  private void add(String name, int arity, Function<Arguments, Meaning> meaning) {
    meanings.put(new Overload(name, arity), meaning);
  }

  /**
   * A table of the solver's own holds 32 bits, so one with larger numbers is its rows as
   * alternatives.
   */
  private static Meaning table(Arguments arguments) {
    List<Term> columns = arguments.terms(0);
    long[] cells = arguments.numbers(1);
    if (LongStream.of(cells).allMatch(cell -> cell == (int) cell)
        || columns.isEmpty()
        || cells.length % columns.size() != 0) {
      return global(Catalogue.TABLE, arguments);
    }
    Terms rows = new Terms();
    for (int start = 0; start < cells.length; start += columns.size()) {
      Terms matches = new Terms();
      for (int column = 0; column < columns.size(); column++) {
        matches.add(columns.get(column).equalTo(Term.constant(cells[start + column])));
      }
      rows.add(matches.all());
    }
    return Meaning.of(rows.any());
  }

  private static Meaning binary(Operator operator, Arguments arguments) {
    return Meaning.function(
        arguments.term(2), Term.apply(operator, arguments.term(0), arguments.term(1)));
  }

  private static Term not(Term truth) {
    return Term.apply(Operator.NOT, truth);
  }
}
