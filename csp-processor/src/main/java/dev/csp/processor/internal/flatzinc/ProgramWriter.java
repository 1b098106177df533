package dev.csp.processor.internal.flatzinc;

import dev.csp.internal.base.Domain;
import dev.csp.internal.constraints.ProgramReader.Code;
import dev.csp.internal.model.Argument;
import dev.csp.internal.model.ConstantElement;
import dev.csp.internal.model.Cut;
import dev.csp.internal.model.Data;
import dev.csp.internal.model.Element;
import dev.csp.internal.model.Labelling;
import dev.csp.internal.model.Objective;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.RestartPolicy;
import dev.csp.internal.model.Shape;
import dev.csp.internal.model.Term;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Writes the list of ints that {@link ProgramReader} reads. */
@SuppressWarnings("EnumOrdinal") // Nothing stores a program beyond one version.
final class ProgramWriter {
  private int[] program = new int[64];
  private int length;

  /** Declares the next hidden variable. Those come after all visible ones. */
  void hide(Domain domain) {
    put(Code.HIDE);
    putNumbers(domain.ends());
  }

  /** The function gives each variable of the term its number in the network. */
  void require(Term constraint, int line, IntUnaryOperator numbers) {
    put(constraint, numbers);
    put(Code.REQUIRE, line);
  }

  void optimise(Objective objective, IntUnaryOperator numbers) {
    put(objective.term(), numbers);
    put(Code.OPTIMISE, objective.maximizes() ? 1 : 0);
  }

  void label(Labelling phase, IntUnaryOperator numbers) {
    put(Code.LABEL, phase.pick().ordinal(), phase.split().ordinal(), phase.variables().size());
    phase.variables().forEach(variable -> write(numbers.applyAsInt(variable)));
  }

  void suggestStart(int variable, int value) {
    put(Code.START, variable, value);
  }

  void restartBy(RestartPolicy policy) {
    put(
        Code.RESTARTS,
        policy.kind().ordinal(),
        (int) Math.min(policy.scale(), Integer.MAX_VALUE),
        Float.floatToIntBits((float) policy.base()));
  }

  /** Declares the high digit of a visible variable. These come before the hidden variables. */
  void addHighDigit(int low, Domain digits) {
    put(Code.HIGH_DIGIT, low);
    putNumbers(digits.ends());
  }

  /** Says that some of the model's variables are too wide for one of the network's. */
  void noteDigits() {
    put(Code.DIGITS);
  }

  void add(Cut cut) {
    put(Code.CUT, cut.variable(), cut.name().length());
    cut.name().chars().forEach(this::write);
    putNumbers(Domain.range(cut.low(), cut.high()).ends());
  }

  int[] toArray() {
    return Arrays.copyOf(program, length);
  }

  private void put(Term term, IntUnaryOperator numbers) {
    int count = term.operands().size();
    for (int i = 0; i < count; i++) {
      put(term.operands().get(i), numbers);
    }
    if (term instanceof Term.Variable variable) {
      put(Code.VARIABLE, numbers.applyAsInt(variable.index()));
    } else if (term.isConstant()) {
      putNumber(Data.valueOf(term));
    } else if (term instanceof Term.Aggregate aggregate) {
      put(Code.AGGREGATE, aggregate.aggregation().ordinal(), count);
    } else if (term instanceof Term.Membership membership) {
      put(Code.MEMBERSHIP);
      putNumbers(membership.set().ends());
    } else {
      put(((Term.Application) term).shape(), count);
    }
  }

  /** Its operands are written already. An index counts from 1. */
  private void put(Shape shape, int count) {
    if (shape instanceof Operator operator) {
      put(Code.OPERATOR, operator.ordinal());
    } else if (shape instanceof CalledGlobal call) {
      put(Code.GLOBAL, call.called().ordinal());
      for (Argument argument : call.arguments()) {
        write(argument.length());
        write((int) (argument.first() >> Integer.SIZE));
        write((int) argument.first());
        putNumbers(argument.numbers());
        write(argument.width());
      }
      write(count);
    } else if (shape instanceof ConstantElement data) {
      int size = data.element().length();
      IntStream.rangeClosed(1, size).forEach(index -> putNumber(data.at(index)));
      put(Code.SELECT, 1 + size);
    } else {
      put(Code.SELECT, 1 + ((Element) shape).length());
    }
  }

  private void putNumbers(long[] numbers) {
    write(numbers.length);
    for (long number : numbers) {
      putNumber(number);
    }
  }

  private void putNumber(long value) {
    if (value == (int) value) {
      put(Code.NUMBER, (int) value);
    } else {
      put(Code.LONG_NUMBER, (int) (value >> Integer.SIZE), (int) value);
    }
  }

  private void write(int number) {
    if (length == program.length) {
      program = Arrays.copyOf(program, 2 * length);
    }
    program[length++] = number;
  }

  private void put(Code code, int... arguments) {
    write(code.ordinal());
    for (int argument : arguments) {
      write(argument);
    }
  }
}
