package dev.csp.internal.lift.term;

import dev.csp.internal.base.Domain;
import dev.csp.internal.lift.term.Node.Kind;
import dev.csp.internal.model.Operator;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Splits a condition into the constraints that make it up. */
public final class Conjuncts {
  /** A guard of at most this many parts is repeated for each constraint under it. */
  private static final int MAX_GUARD_LENGTH = 4;

  private final Graph graph;

  /** A condition that must hold wherever a guard does. */
  private record Implication(Node guard, Node condition) {}

  public Conjuncts(Graph graph) {
    this.graph = graph;
  }

  /** Hands on each constraint, together with the part of it that is no guard. */
  public void split(Node condition, BiConsumer<Node, Node> receiver) {
    if (isPlainClause(condition)) {
      receiver.accept(condition, condition);
      return;
    }
    Deque<Implication> open = new ArrayDeque<>();
    Set<Long> seen = new HashSet<>();
    open.push(new Implication(Node.TRUE, condition));
    while (!open.isEmpty()) {
      Implication next = open.pop();
      boolean isSettled = next.guard == Node.FALSE || next.condition == Node.TRUE;
      if (!isSettled
          && seen.add((long) next.guard.number << Integer.SIZE | next.condition.number)
          && !takeApart(next.guard, next.condition, open)) {
        Node constraint = graph.logic.or(graph.logic.not(next.guard), next.condition);
        if (constraint != Node.TRUE) {
          receiver.accept(constraint, next.condition);
        }
      }
    }
  }

  private static boolean isPlainClause(Node condition) {
    Node denied = condition.kind == Kind.NOT ? condition.operands[0] : condition;
    for (Node part : denied.operands) {
      if (positive(part).kind == Kind.ALL) {
        return false;
      }
    }
    return denied != condition && denied.kind == Kind.ALL;
  }

  private boolean takeApart(Node guard, Node condition, Deque<Implication> open) {
    Logic logic = graph.logic;
    if (condition.kind == Kind.ALL) {
      for (int i = condition.operands.length - 1; i >= 0; i--) {
        open.push(new Implication(guard, condition.operands[i]));
      }
      return true;
    }
    if (takesExtremeApart(guard, condition, open)) {
      return true;
    }
    if (condition.kind != Kind.NOT || condition.operands[0].kind != Kind.ALL) {
      return false;
    }
    Node[] failing = condition.operands[0].operands;
    Node conjunction = null;
    Node longer = guard;
    if (failing.length + (guard.kind == Kind.ALL ? guard.operands.length : 1) - 1
        > MAX_GUARD_LENGTH) {
      return false;
    }
    for (Node part : failing) {
      if (part.kind == Kind.NOT && part.operands[0].kind == Kind.ALL) {
        if (conjunction != null) {
          return false;
        }
        conjunction = part.operands[0];
      } else {
        longer = logic.and(longer, part);
      }
    }
    if (conjunction != null) {
      open.push(new Implication(longer, conjunction));
    }
    return conjunction != null;
  }

  /** A cap on a maximum is a cap on each of its operands, and likewise a floor under a minimum. */
  private boolean takesExtremeApart(Node guard, Node condition, Deque<Implication> open) {
    Node subject = Logic.subjectOf(condition);
    if (subject == null || !(subject.applies(Operator.MAX) || subject.applies(Operator.MIN))) {
      return false;
    }
    Domain set = Logic.setOf(condition);
    Domain side =
        subject.applies(Operator.MAX)
            ? Domain.range(Long.MIN_VALUE, set.max())
            : Domain.range(set.min(), Long.MAX_VALUE);
    if (!subject.domain().intersect(side).equals(set)) {
      return false;
    }
    for (Node operand : subject.operands) {
      open.push(new Implication(guard, graph.logic.in(operand, side)));
    }
    return true;
  }

  /** Of a condition and the truths right inside it, the latest that passes a test; else null. */
  public static @Nullable Node latestPart(Node condition, Predicate<Node> test) {
    Node positive = condition.kind == Kind.NOT ? condition.operands[0] : condition;
    if (test.test(positive)) {
      return positive;
    }
    for (int i = positive.operands.length - 1; i >= 0 && positive.kind == Kind.ALL; i--) {
      Node part = positive.operands[i];
      part = part.kind == Kind.NOT ? part.operands[0] : part;
      if (test.test(part)) {
        return part;
      }
    }
    return null;
  }

  /** A condition without its outermost negation. */
  public static Node positive(Node condition) {
    return condition.kind == Kind.NOT ? condition.operands[0] : condition;
  }
}
