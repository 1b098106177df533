package dev.csp.internal.constraints;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Domain;
import dev.csp.internal.constraints.circuit.Circuit;
import dev.csp.internal.constraints.cumulative.Cumulative;
import dev.csp.internal.constraints.lex.LexLess;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.ConstantElement;
import dev.csp.internal.model.Cut;
import dev.csp.internal.model.Data;
import dev.csp.internal.model.Dimensions;
import dev.csp.internal.model.Element;
import dev.csp.internal.model.Forms;
import dev.csp.internal.model.Global;
import dev.csp.internal.model.Labelling;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Objective;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.Table;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Constraints of any form, with hidden variables, an objective and a search, as a list of ints.
 * Terms are in postfix order. The numbers mean something only to the same version of the runtime,
 * which generated code checks.
 */
@SuppressWarnings("EnumOrdinal") // Nothing stores a program beyond one version.
public final class Program {
  private enum Code {
    VARIABLE,
    NUMBER,
    LONG_NUMBER,
    OPERATOR,
    AGGREGATE,
    MEMBERSHIP,
    SELECT,
    BUILTIN,
    HIDE,
    REQUIRE,
    OPTIMISE,
    LABEL,
    CUT,
    HIGH_DIGIT,
    DIGITS
  }

  private static final Code[] CODES = Code.values();

  private final IntStream.Builder out = IntStream.builder();

  /** Declares the next hidden variable. Those come after all visible ones. */
  public void hide(Domain domain) {
    put(Code.HIDE);
    put(domain);
  }

  /** The function gives each variable of the term its number in the network. */
  public void require(Term constraint, int line, IntUnaryOperator numbers) {
    put(constraint, numbers);
    put(Code.REQUIRE, line);
  }

  public void optimise(Objective objective, IntUnaryOperator numbers) {
    put(objective.term(), numbers);
    put(Code.OPTIMISE, objective.maximizes() ? 1 : 0);
  }

  public void label(Labelling phase, IntUnaryOperator numbers) {
    put(Code.LABEL, phase.pick().ordinal(), phase.split().ordinal(), phase.variables().size());
    phase.variables().forEach(variable -> out.add(numbers.applyAsInt(variable)));
  }

  /** Declares the high digit of a visible variable. These come before the hidden variables. */
  public void addHighDigit(int low, Domain digits) {
    put(Code.HIGH_DIGIT, low);
    put(digits);
  }

  /** Says that some of the model's variables are too wide for one of the network's. */
  public void noteDigits() {
    put(Code.DIGITS);
  }

  public void add(Cut cut) {
    put(Code.CUT, cut.variable(), cut.name().length());
    cut.name().chars().forEach(out);
    put(Domain.range(cut.low(), cut.high()));
  }

  public int[] toArray() {
    return out.build().toArray();
  }

  /** Adds what a program says to a network. */
  static void run(int[] program, Network network, Terms constraints) {
    IntBuffer in = IntBuffer.wrap(program);
    List<Term> stack = new ArrayList<>();
    network.allowRevealing();
    while (in.hasRemaining()) {
      network.deadline().tick();
      Code code = CODES[in.get()];
      switch (code) {
        case HIDE -> network.hiddenVariables(Dimensions.of(""), domain(in), constraints);
        case REQUIRE -> {
          network.at(in.get(), 1);
          constraints.add(pop(stack, 1).get(0));
        }
        case OPTIMISE -> network.optimise(pop(stack, 1).get(0), in.get() == 1);
        case LABEL -> {
          Labelling.Pick pick = Labelling.Pick.values()[in.get()];
          Labelling.Split split = Labelling.Split.values()[in.get()];
          network.label(
              new Labelling(
                  IntStream.range(0, in.get()).mapToObj(i -> in.get()).toList(), pick, split));
        }
        case HIGH_DIGIT -> network.addHighDigit(in.get(), domain(in));
        case DIGITS -> network.noteDigits();
        case CUT -> network.add(cut(in));
        default -> stack.add(term(code, in, stack));
      }
    }
  }

  private static Term term(Code code, IntBuffer in, List<Term> stack) {
    return switch (code) {
      case VARIABLE -> new Term.Variable(in.get());
      case NUMBER -> Term.constant(in.get());
      case LONG_NUMBER -> Term.constant(longOf(in));
      case OPERATOR -> {
        Operator operator = Operator.values()[in.get()];
        yield Term.apply(operator, pop(stack, operator.isUnary() ? 1 : 2).toArray(Term[]::new));
      }
      case AGGREGATE -> Aggregation.values()[in.get()].of(pop(stack, in.get()));
      case MEMBERSHIP -> pop(stack, 1).get(0).in(domain(in));
      case SELECT -> {
        List<Term> operands = pop(stack, in.get());
        yield Element.of(operands.get(0), 1, operands.subList(1, operands.size()));
      }
      default -> {
        Builtin builtin = Builtin.values()[in.get()];
        Terms[] lists = new Terms[in.get()];
        for (int i = lists.length - 1; i >= 0; i--) {
          lists[i] = Terms.of(pop(stack, in.get()).toArray(Term[]::new));
        }
        yield builtin.of(lists);
      }
    };
  }

  private void put(Term term, IntUnaryOperator numbers) {
    term.operands().forEach(operand -> put(operand, numbers));
    int count = term.operands().size();
    if (term instanceof Term.Variable variable) {
      put(Code.VARIABLE, numbers.applyAsInt(variable.index()));
    } else if (term.isConstant()) {
      putNumber(Data.valueOf(term));
    } else if (term instanceof Term.Aggregate aggregate) {
      put(Code.AGGREGATE, aggregate.aggregation().ordinal(), count);
    } else if (term instanceof Term.Membership membership) {
      put(Code.MEMBERSHIP);
      put(membership.set());
    } else if (((Term.Application) term).shape() instanceof Operator operator) {
      put(Code.OPERATOR, operator.ordinal());
    } else {
      putGlobal(requireNonNull(Forms.globalOf(term)), count);
    }
  }

  /** Its operands are written already. An index counts from 1. */
  private void putGlobal(Global global, int count) {
    if (global instanceof Element) {
      put(Code.SELECT, count);
    } else if (global instanceof ConstantElement lookup) {
      IntStream.rangeClosed(1, lookup.selection().length())
          .forEach(index -> putNumber(lookup.at(index)));
      put(Code.SELECT, 1 + lookup.selection().length());
    } else if (global instanceof Table table) {
      IntStream.range(0, table.rowCount() * count)
          .forEach(cell -> putNumber(table.cell(cell / count, cell % count)));
      putBuiltin(Builtin.TABLE, count, table.rowCount() * count, 0);
    } else if (global instanceof Circuit tour) {
      putNumber(tour.first());
      putBuiltin(Builtin.CIRCUIT, count, 1);
    } else if (global instanceof LexLess order) {
      putBuiltin(Builtin.LEX_LESS, order.firstLength(), order.secondLength());
    } else if (global instanceof Cumulative resource && resource.isUnary()) {
      putBuiltin(Builtin.NO_OVERLAP, count / 2, count / 2);
    } else if (global instanceof Cumulative) {
      putBuiltin(Builtin.CUMULATIVE, count / 3, count / 3, count / 3, 1);
    } else {
      putBuiltin(Builtin.COUNT, count - 1, 1);
    }
  }

  /** The last list's length comes first, as that list is on top of the stack. */
  private void putBuiltin(Builtin builtin, int... lengths) {
    put(Code.BUILTIN, builtin.ordinal(), lengths.length);
    IntStream.rangeClosed(1, lengths.length).forEach(i -> out.add(lengths[lengths.length - i]));
  }

  private void putNumber(long value) {
    if (value == (int) value) {
      put(Code.NUMBER, (int) value);
    } else {
      put(Code.LONG_NUMBER, (int) (value >> Integer.SIZE), (int) value);
    }
  }

  private void put(Domain domain) {
    long[] ends = domain.ends();
    out.add(ends.length);
    LongStream.of(ends).forEach(end -> out.add((int) (end >> Integer.SIZE)).add((int) end));
  }

  private void put(Code code, int... arguments) {
    out.add(code.ordinal());
    IntStream.of(arguments).forEach(out);
  }

  private static Cut cut(IntBuffer in) {
    int variable = in.get();
    int[] name = new int[in.get()];
    in.get(name);
    Domain allowed = domain(in);
    return new Cut(variable, new String(name, 0, name.length), allowed.min(), allowed.max());
  }

  private static Domain domain(IntBuffer in) {
    return Domain.union(IntStream.range(0, in.get()).mapToLong(i -> longOf(in)).toArray());
  }

  private static long longOf(IntBuffer in) {
    return (long) in.get() << Integer.SIZE | Integer.toUnsignedLong(in.get());
  }

  private static List<Term> pop(List<Term> stack, int count) {
    List<Term> top = stack.subList(stack.size() - count, stack.size());
    List<Term> popped = List.copyOf(top);
    top.clear();
    return popped;
  }
}
