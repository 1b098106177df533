package dev.csp.processor.internal.emit;

import com.palantir.javapoet.CodeBlock;
import dev.csp.internal.base.Arithmetic;
import dev.csp.processor.internal.model.Symbol;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A piece of Java, with what is needed to put it into a larger one.
 *
 * @param precedence how tightly its outermost operator binds
 * @param isBoolean whether its Java type is boolean; numbers are longs
 * @param weight about a tenth of its bytecode, to keep methods small
 * @param locals the loop variables and arguments that it uses and does not declare
 */
record Code(CodeBlock block, int precedence, boolean isBoolean, int weight, Set<Symbol> locals) {
  static final int CONDITIONAL = 0;
  static final int OR = 1;
  static final int AND = 2;
  static final int EQUALITY = 3;
  static final int ORDER = 4;
  static final int SUM = 5;
  static final int PRODUCT = 6;
  static final int PREFIX = 7;
  static final int ATOM = 8;

  /** A JavaPoet format whose arguments may be codes. */
  static Code of(String format, Object... arguments) {
    Object[] plain = arguments.clone();
    Set<Symbol> locals = new LinkedHashSet<>();
    int weight = 1;
    for (int i = 0; i < plain.length; i++) {
      if (plain[i] instanceof Code code) {
        plain[i] = code.block;
        weight += code.weight;
        locals.addAll(code.locals);
      }
    }
    return new Code(CodeBlock.of(format, plain), ATOM, false, weight, locals);
  }

  static Code join(List<Code> parts, String separator) {
    Set<Symbol> locals = new LinkedHashSet<>();
    parts.forEach(part -> locals.addAll(part.locals));
    CodeBlock block = CodeBlock.join(parts.stream().map(Code::block).toList(), separator);
    return new Code(block, ATOM, false, parts.stream().mapToInt(Code::weight).sum(), locals);
  }

  static Code arguments(List<Code> parts) {
    return join(parts, ",$W");
  }

  static Code local(Symbol symbol, String name) {
    return new Code(CodeBlock.of("$L", name), ATOM, false, 1, Set.of(symbol));
  }

  static Code number(long value) {
    return of("$L", value == (int) value ? Long.toString(value) : value + "L")
        .binding(value < 0 ? PREFIX : ATOM);
  }

  Code binding(int newPrecedence) {
    return new Code(block, newPrecedence, isBoolean, weight, locals);
  }

  Code ofBooleanType() {
    return new Code(block, precedence, true, weight, locals);
  }

  /**
   * The code around the declaration of some locals, which are then no longer needed from outside.
   */
  Code declaring(Collection<Symbol> declared) {
    Set<Symbol> free = new LinkedHashSet<>(locals);
    declared.forEach(free::remove);
    return new Code(block, precedence, isBoolean, weight, free);
  }

  /** In parentheses, unless it binds at least this tightly. */
  Code atLeast(int needed) {
    return precedence >= needed ? this : of("($L)", this);
  }

  Code asNumber() {
    return isBoolean ? of("$T.truth($L)", Arithmetic.class, this) : this;
  }

  Code asBoolean() {
    return isBoolean ? this : of("$L != 0", atLeast(ORDER)).binding(EQUALITY).ofBooleanType();
  }
}
