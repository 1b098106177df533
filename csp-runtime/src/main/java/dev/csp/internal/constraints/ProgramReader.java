package dev.csp.internal.constraints;

import dev.csp.internal.base.Assignment;
import dev.csp.internal.base.Domain;
import dev.csp.internal.model.Aggregation;
import dev.csp.internal.model.Argument;
import dev.csp.internal.model.Cut;
import dev.csp.internal.model.Dimensions;
import dev.csp.internal.model.Element;
import dev.csp.internal.model.Labelling;
import dev.csp.internal.model.Network;
import dev.csp.internal.model.Operator;
import dev.csp.internal.model.RestartPolicy;
import dev.csp.internal.model.Term;
import dev.csp.internal.model.Terms;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Reads constraints of any form, with hidden variables, an objective and a search, from a list of
 * ints. Terms are in postfix order. The numbers mean something only to the same version of the
 * runtime, which generated code checks.
 */
@SuppressWarnings("EnumOrdinal") // Nothing stores a program beyond one version.
public final class ProgramReader {
  /** What the numbers after it mean. */
  public enum Code {
    VARIABLE,
    NUMBER,
    LONG_NUMBER,
    OPERATOR,
    AGGREGATE,
    MEMBERSHIP,
    SELECT,
    GLOBAL,
    HIDE,
    REQUIRE,
    OPTIMISE,
    LABEL,
    CUT,
    HIGH_DIGIT,
    DIGITS,
    RESTARTS,
    START
  }

  private static final Code[] CODES = Code.values();
  private static final Operator[] OPERATORS = Operator.values();

  private ProgramReader() {}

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
          constraints.add(pop(stack));
        }
        case OPTIMISE -> network.optimise(pop(stack), in.get() == 1);
        case LABEL -> {
          Labelling.Pick pick = Labelling.Pick.values()[in.get()];
          Labelling.Split split = Labelling.Split.values()[in.get()];
          network.label(
              new Labelling(
                  IntStream.range(0, in.get()).mapToObj(i -> in.get()).toList(), pick, split));
        }
        case HIGH_DIGIT -> network.addHighDigit(in.get(), domain(in));
        case DIGITS -> network.noteDigits();
        case START -> network.suggestStart(new Assignment(in.get(), in.get()));
        case RESTARTS ->
            network.restartBy(
                new RestartPolicy(
                    RestartPolicy.Kind.values()[in.get()],
                    in.get(),
                    Float.intBitsToFloat(in.get())));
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
        Operator operator = OPERATORS[in.get()];
        Term last = pop(stack);
        yield operator.isUnary()
            ? Term.apply(operator, last)
            : Term.apply(operator, pop(stack), last);
      }
      case AGGREGATE -> Aggregation.values()[in.get()].of(pop(stack, in.get()));
      case MEMBERSHIP -> pop(stack).in(domain(in));
      case SELECT -> {
        List<Term> operands = pop(stack, in.get());
        yield Element.of(operands.get(0), 1, operands.subList(1, operands.size()));
      }
      default -> {
        Catalogue called = Catalogue.values()[in.get()];
        List<Argument> arguments = new ArrayList<>();
        while (arguments.size() < called.signature().parameters().size()) {
          arguments.add(new Argument(in.get(), longOf(in), longs(in), in.get()));
        }
        yield called.entry().create(arguments).on(pop(stack, in.get()));
      }
    };
  }

  private static long[] longs(IntBuffer in) {
    long[] numbers = new long[in.get()];
    Arrays.setAll(numbers, i -> in.get() == Code.NUMBER.ordinal() ? in.get() : longOf(in));
    return numbers;
  }

  private static Cut cut(IntBuffer in) {
    int variable = in.get();
    int[] name = new int[in.get()];
    in.get(name);
    Domain allowed = domain(in);
    return new Cut(variable, new String(name, 0, name.length), allowed.min(), allowed.max());
  }

  private static Domain domain(IntBuffer in) {
    return Domain.union(longs(in));
  }

  private static long longOf(IntBuffer in) {
    return (long) in.get() << Integer.SIZE | Integer.toUnsignedLong(in.get());
  }

  private static Term pop(List<Term> stack) {
    return stack.remove(stack.size() - 1);
  }

  private static List<Term> pop(List<Term> stack, int count) {
    List<Term> top = stack.subList(stack.size() - count, stack.size());
    List<Term> popped = List.copyOf(top);
    top.clear();
    return popped;
  }
}
