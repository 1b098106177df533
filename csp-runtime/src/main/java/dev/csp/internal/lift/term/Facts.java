package dev.csp.internal.lift.term;

import dev.csp.internal.base.Domain;
import dev.csp.internal.lift.term.Node.Kind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a path's conditions say about nodes. The facts of the current path are kept in the nodes.
 */
public final class Facts {
  private static final Domain HOLDS = Domain.range(1, 1);
  private static final Domain FAILS = Domain.range(0, 0);

  /** The values that were left to a node before and after a condition. */
  public record Fact(Node node, @Nullable Domain before, Domain after) {
    public void apply() {
      node.allowed = after;
    }

    public void undo() {
      node.allowed = before;
    }
  }

  private Facts() {}

  /** Notes that a condition holds, and adds the changes to a log. */
  public static void assume(Node condition, List<Fact> log) {
    note(condition, log);
    if (condition.kind == Kind.ALL) {
      for (Node operand : condition.operands) {
        note(operand, log);
      }
    }
  }

  private static void note(Node condition, List<Fact> log) {
    Node subject = Logic.subjectOf(condition);
    Fact fact;
    if (subject != null) {
      fact = new Fact(subject, subject.allowed, left(subject).intersect(Logic.setOf(condition)));
    } else if (condition.kind == Kind.NOT) {
      fact = new Fact(condition.operands[0], condition.operands[0].allowed, FAILS);
    } else {
      fact = new Fact(condition, condition.allowed, HOLDS);
    }
    if (!condition.isConstant()) {
      fact.apply();
      log.add(fact);
    }
  }

  /** The values that the current path leaves to a node. */
  public static Domain left(Node node) {
    return node.allowed == null ? node.domain() : node.allowed;
  }

  /** A constant if the current path plainly decides a condition, and otherwise the condition. */
  public static Node decide(Node condition) {
    Node positive = condition.kind == Kind.NOT ? condition.operands[0] : condition;
    Node decided = decideAlone(positive);
    if (!decided.isConstant() && positive.kind == Kind.ALL) {
      decided = decideAll(positive);
    }
    if (!decided.isConstant()) {
      return condition;
    }
    return Node.of((decided == Node.TRUE) == (positive == condition));
  }

  private static Node decideAll(Node all) {
    boolean isOpen = false;
    for (Node operand : all.operands) {
      boolean isNegated = operand.kind == Kind.NOT;
      Node decided = decideAlone(isNegated ? operand.operands[0] : operand);
      if (decided == Node.of(isNegated)) {
        return Node.FALSE;
      }
      isOpen |= !decided.isConstant();
    }
    return isOpen ? all : Node.TRUE;
  }

  private static Node decideAlone(Node positive) {
    if (positive.allowed != null) {
      return Node.of(positive.allowed.contains(1));
    }
    Domain left = positive.kind == Kind.IN ? positive.operands[0].allowed : null;
    if (left == null) {
      return positive;
    }
    Domain inside = left.intersect((Domain) positive.detail);
    return inside.isEmpty() || inside.equals(left) ? Node.of(!inside.isEmpty()) : positive;
  }

  /** For how many values of its subject a comparison holds; the most for any other condition. */
  public static long room(Node condition) {
    Node subject = Logic.subjectOf(condition);
    return subject == null || subject.isHuge() ? Long.MAX_VALUE : Logic.setOf(condition).size();
  }
}
