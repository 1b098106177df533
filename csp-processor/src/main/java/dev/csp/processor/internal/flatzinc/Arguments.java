package dev.csp.processor.internal.flatzinc;

import dev.csp.internal.base.Domain;
import dev.csp.internal.model.Signature;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import dev.csp.processor.internal.source.Position;
import java.util.ArrayList;
import java.util.List;

/** The arguments of a call, by the kinds that it needs. */
record Arguments(Value.Call call) {
  static long number(Value value, Position position) {
    if (term(value, position) instanceof Term.Constant constant) {
      return constant.value();
    }
    throw new Mistake(position, "expected a number, but found a variable");
  }

  static Term term(Value value, Position position) {
    if (value instanceof Value.Scalar scalar) {
      return scalar.term();
    }
    throw wrong(value, "a number or a variable", position);
  }

  static List<Value> items(Value value, Position position) {
    if (value instanceof Value.Array array) {
      return array.items();
    }
    throw wrong(value, "an array", position);
  }

  static Domain set(Value value, Position position) {
    if (value instanceof Value.Range range) {
      return Domain.range(range.first(), range.last());
    }
    if (value instanceof Value.Numbers numbers) {
      return numbers.set();
    }
    throw wrong(value, "a set of numbers", position);
  }

  static Mistake noFloats(String subject, Position position) {
    return new Mistake(
        position, subject + " needs floats, and this solver has only integers and booleans");
  }

  int count() {
    return call.arguments().size();
  }

  Term term(int place) {
    return term(at(place), call.position());
  }

  List<Term> terms(int place) {
    List<Term> terms = new ArrayList<>();
    for (Value item : items(at(place), call.position())) {
      terms.add(term(item, call.position()));
    }
    return terms;
  }

  Terms list(int place) {
    return Terms.of(terms(place).toArray(Term[]::new));
  }

  /** An argument of a global. A single value is a list of one. */
  Terms of(Signature.Kind kind, int place) {
    List<Value> items = kind.isSingle() ? List.of(at(place)) : items(at(place), call.position());
    Terms terms = new Terms();
    for (Value item : items) {
      terms.add(
          kind.isData()
              ? Term.constant(number(item, call.position()))
              : term(item, call.position()));
    }
    return terms;
  }

  long[] numbers(int place) {
    List<Value> items = items(at(place), call.position());
    long[] numbers = new long[items.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = number(items.get(i), call.position());
    }
    return numbers;
  }

  double real(int place) {
    try {
      return at(place) instanceof Value.Real real
          ? Double.parseDouble(real.text())
          : (double) number(at(place), call.position());
    } catch (NumberFormatException notOne) {
      throw new Mistake(call.position(), "expected a number");
    }
  }

  Domain set(int place) {
    return set(at(place), call.position());
  }

  Value at(int place) {
    if (place >= count()) {
      throw new Mistake(call.position(), call.name() + " has too few arguments");
    }
    return call.arguments().get(place);
  }

  private static Mistake wrong(Value value, String wanted, Position position) {
    if (value instanceof Value.Call unknown && unknown.arguments().isEmpty()) {
      return new Mistake(unknown.position(), "unknown name '" + unknown.name() + "'");
    }
    return value instanceof Value.Real
        ? noFloats("this value", position)
        : new Mistake(position, "expected " + wanted);
  }
}
