package dev.csp.processor.internal.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/**
 * Finds the words that are keywords only where a name cannot stand, so that a model may use them as
 * names too: {@code if then else exists set of default}.
 */
final class ContextualWords {
  /** An {@code if} that may be a keyword, with the depth of the brackets around it. */
  private record Candidate(int index, int depth, boolean hasThen) {}

  private final List<Token> tokens;
  private final Set<String> declared;
  private final Deque<Candidate> open = new ArrayDeque<>();

  /** The places of each {@code else} whose {@code if} is an operand. */
  private final Set<Integer> operandElses = new HashSet<>();

  private int depth;
  private boolean inData;

  private ContextualWords(List<Token> tokens, Set<String> declared) {
    this.tokens = tokens;
    this.declared = declared;
  }

  /** The other keywords have their types already, and the last token is the end of the file. */
  static void mark(List<Token> tokens, Set<String> declared) {
    ContextualWords words = new ContextualWords(tokens, declared);
    for (int i = 0; i < tokens.size() - 1; i++) {
      words.visit(i);
    }
  }

  private void visit(int index) {
    int type = typeAt(index);
    depth += Parsing.nesting(tokens.get(index));
    boolean endsExpression =
        type == CspParser.SEMICOLON || type == CspParser.COLON || type == CspParser.COMMA;
    while (!open.isEmpty() && open.element().depth > depth - (endsExpression ? 1 : 0)) {
      open.pop();
    }
    if (Keywords.startsSection(type)) {
      inData = type == CspParser.CONST || type == CspParser.PARAM;
    } else if (type == CspParser.FORALL && expectsOperand(index)) {
      set(index, CspParser.OPERAND_FORALL);
    } else if (type == CspParser.NAME) {
      visitWord(index, tokens.get(index).getText().toLowerCase(Locale.ROOT));
    }
  }

  private void visitWord(int index, String word) {
    switch (word) {
      case "if" -> visitIf(index);
      case "then" -> visitThen(index);
      case "else" -> visitElse(index);
      case "exists" -> {
        if (typeAt(index + 1) == CspParser.OPEN && hasColonInside(index + 1)) {
          set(index, CspParser.EXISTS);
        }
      }
      case "of" -> {
        if (typeAt(index - 2) == CspParser.COLON
            && tokens.get(index - 1).getText().equalsIgnoreCase("set")
            && (typeAt(index + 1) == CspParser.NAME || typeAt(index + 1) == CspParser.OPEN_BRACE)) {
          set(index - 1, CspParser.SET);
          set(index, CspParser.OF);
        }
      }
      case "default" -> {
        if (inData && depth == 0 && endsOperand(index - 1)) {
          set(index, CspParser.DEFAULT);
        }
      }
      default -> {}
    }
  }

  /**
   * It becomes a keyword with its {@code then}, or at once if it stands before a name or a number
   * in a constraint.
   */
  private void visitIf(int index) {
    int next = typeAt(index + 1);
    boolean isWord = next == CspParser.NAME || next == CspParser.NUMBER;
    boolean isSign = next == CspParser.MINUS || next == CspParser.PLUS;
    boolean isDeclared = declared.contains(tokens.get(index).getText());
    if (isWord
        || next == CspParser.OPEN
        || next == CspParser.NOT
        || next == CspParser.FORALL
        || (isSign && !isDeclared)) {
      open.push(new Candidate(index, depth, false));
      if (isWord && depth > 0 && !isDeclared) {
        markIf(index);
      }
    }
  }

  private void visitThen(int index) {
    Candidate owner = ownerOf(index, false);
    if (owner != null) {
      markIf(owner.index);
      set(index, CspParser.THEN);
      open.push(new Candidate(owner.index, depth, true));
    }
  }

  private void visitElse(int index) {
    Candidate owner = ownerOf(index, true);
    if (owner != null) {
      set(index, CspParser.ELSE);
      if (typeAt(owner.index) == CspParser.OPERAND_IF) {
        operandElses.add(index);
      }
    }
  }

  /**
   * Takes the innermost {@code if} that waits for the word at an index, unless that stands where a
   * name can.
   */
  private @Nullable Candidate ownerOf(int index, boolean hasThen) {
    Predicate<Candidate> waits =
        each -> each.depth == depth && each.hasThen == hasThen && each.index < index - 1;
    if (!endsOperand(index - 1) || open.stream().noneMatch(waits)) {
      return null;
    }
    while (!waits.test(open.element())) {
      open.pop();
    }
    return open.pop();
  }

  private void markIf(int index) {
    int before = typeAt(index - 1);
    boolean isOperand =
        (before >= CspParser.EQUAL && before <= CspParser.CARET)
            || before == CspParser.DIV
            || before == CspParser.MOD
            || operandElses.contains(index - 1);
    boolean startsValue =
        inData && depth == 0 && before == CspParser.EQUAL && startsDatum(index - 1);
    set(index, (isOperand && !startsValue) ? CspParser.OPERAND_IF : CspParser.IF);
  }

  /** Whether an equals sign is the first in its declaration, and so no comparison. */
  private boolean startsDatum(int index) {
    int before = index - 1;
    while (before >= 0
        && typeAt(before) != CspParser.SEMICOLON
        && typeAt(before) != CspParser.EQUAL) {
      before--;
    }
    return typeAt(before) != CspParser.EQUAL;
  }

  /** Whether no statement can start here. */
  private boolean expectsOperand(int index) {
    int before = typeAt(index - 1);
    return switch (before) {
      case Token.EOF, CspParser.SEMICOLON, CspParser.COLON, CspParser.OPEN_BRACE -> false;
      default -> !endsOperand(index - 1) && !Keywords.startsSection(before);
    };
  }

  private boolean endsOperand(int index) {
    int type = typeAt(index);
    return type == CspParser.NAME
        || type == CspParser.NUMBER
        || (index >= 0 && Parsing.nesting(tokens.get(index)) < 0);
  }

  /** No argument of a call has a colon of its own. */
  private boolean hasColonInside(int opening) {
    int inner = 1;
    for (int i = opening + 1; i < tokens.size() && inner > 0; i++) {
      inner += Parsing.nesting(tokens.get(i));
      if (inner == 1 && typeAt(i) == CspParser.COLON) {
        return true;
      }
    }
    return false;
  }

  private int typeAt(int index) {
    return (index < 0 || index >= tokens.size()) ? Token.EOF : tokens.get(index).getType();
  }

  private void set(int index, int type) {
    ((CommonToken) tokens.get(index)).setType(type);
  }
}
