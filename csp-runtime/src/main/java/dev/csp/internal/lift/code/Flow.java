package dev.csp.internal.lift.code;

import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.TABLESWITCH;

import dev.csp.internal.lift.term.Unliftable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * The loops of a method, and the order in which to run its instructions: a weak topological order
 * (Bourdoncle, 1993). If the path at the lowest rank always runs next, then all paths that can meet
 * at an instruction wait there together, and a loop's round ends before the next one starts.
 */
public final class Flow {
  public static final int NO_LOOP = -1;

  private final List<List<Integer>> successors = new ArrayList<>();
  private final List<List<Integer>> predecessors = new ArrayList<>();
  private final int[] postOrder;
  private final int[] ranks;
  private final int[] latchRanks;
  private final int[] loops;
  private final int[] outerLoops;
  private final boolean[] isJoin;
  private final boolean[] isDeadEnd;
  private boolean hasLoops;
  private int nextRank;

  Flow(AbstractInsnNode[] instructions, int[][] targets, List<Code.Handler> handlers) {
    int length = instructions.length;
    postOrder = new int[length];
    ranks = new int[length];
    latchRanks = new int[length];
    loops = new int[length];
    outerLoops = new int[length];
    isJoin = new boolean[length];
    isDeadEnd = new boolean[length];
    Arrays.fill(loops, NO_LOOP);
    Arrays.fill(outerLoops, NO_LOOP);
    connect(instructions, targets, handlers);
    List<Integer> order = reversePostOrder();
    for (int i = order.size() - 1; i >= 0; i--) {
      int at = order.get(i);
      findLoop(at);
      isJoin[at] = predecessors.get(at).size() + (at == 0 ? 1 : 0) > 1;
      isDeadEnd[at] = endsAtOnce(at, instructions, targets);
    }
    rank(order, NO_LOOP);
  }

  /** The rank at which a path waits that goes from one instruction to another. */
  public int rank(int from, int to) {
    return isBackEdge(from, to) ? latchRanks[to] : ranks[to];
  }

  public boolean isBackEdge(int from, int to) {
    return loops[to] == to && ranks[to] <= ranks[from] && ranks[from] < latchRanks[to];
  }

  public boolean isJoin(int at) {
    return isJoin[at];
  }

  /** Whether a path returns or throws from here without a branch, and so need wait for no other. */
  public boolean isDeadEnd(int at) {
    return isDeadEnd[at];
  }

  /** The first instruction of the innermost loop around an instruction. */
  public int loopOf(int at) {
    return loops[at];
  }

  /** The first instruction of the loop right around a loop. */
  public int outerLoop(int head) {
    return outerLoops[head];
  }

  public boolean isInLoop(int at, int head) {
    return head != NO_LOOP && ranks[head] <= ranks[at] && ranks[at] < latchRanks[head];
  }

  public boolean hasLoops() {
    return hasLoops;
  }

  private void connect(
      AbstractInsnNode[] instructions, int[][] targets, List<Code.Handler> handlers) {
    for (int at = 0; at < instructions.length; at++) {
      successors.add(new ArrayList<>(2));
      predecessors.add(new ArrayList<>(1));
    }
    for (int at = 0; at < instructions.length; at++) {
      for (Code.Handler handler : handlers) {
        boolean coversItself = handler.from() <= handler.target() && handler.target() <= at;
        if (handler.from() <= at && at < handler.to() && !coversItself) {
          link(at, handler.target());
        }
      }
      for (int target : targets[at]) {
        link(at, target);
      }
      if (fallsThrough(instructions[at].getOpcode()) && at + 1 < instructions.length) {
        link(at, at + 1);
      }
    }
  }

  private void link(int from, int to) {
    successors.get(from).add(to);
    predecessors.get(to).add(from);
  }

  private static boolean fallsThrough(int opcode) {
    return opcode != GOTO && opcode != ATHROW && !(opcode >= TABLESWITCH && opcode <= RETURN);
  }

  private List<Integer> reversePostOrder() {
    List<Integer> order = new ArrayList<>();
    int[] visited = new int[ranks.length];
    Deque<Integer> stack = new ArrayDeque<>();
    Arrays.fill(postOrder, -1);
    stack.push(0);
    visited[0] = 1;
    while (!stack.isEmpty()) {
      int at = stack.getFirst();
      if (visited[at] > successors.get(at).size()) {
        postOrder[stack.pop()] = order.size();
        order.add(at);
      } else {
        int next = successors.get(at).get(visited[at]++ - 1);
        if (visited[next] == 0) {
          visited[next] = 1;
          stack.push(next);
        }
      }
    }
    Collections.reverse(order);
    return order;
  }

  /** Collects the natural loop of an instruction, if it heads one. Inner loops are found first. */
  private void findLoop(int head) {
    Deque<Integer> open = new ArrayDeque<>();
    for (int from : predecessors.get(head)) {
      if (postOrder[from] >= 0 && postOrder[from] <= postOrder[head]) {
        open.push(from);
        loops[head] = head;
        hasLoops = true;
      }
    }
    while (!open.isEmpty()) {
      int at = open.pop();
      while (loops[at] != NO_LOOP
          && loops[at] != head
          && (loops[at] != at || outerLoops[at] != NO_LOOP)) {
        at = loops[at] != at ? loops[at] : outerLoops[at];
      }
      if (postOrder[at] > postOrder[head]) {
        throw new Unliftable("it has a loop with two entries");
      }
      if (loops[at] != head && postOrder[at] >= 0) {
        (loops[at] == at ? outerLoops : loops)[at] = head;
        open.addAll(predecessors.get(at));
      }
    }
  }

  private void rank(List<Integer> order, int loop) {
    for (int at : order) {
      if (at == loop || (loops[at] != at && loops[at] == loop)) {
        ranks[at] = nextRank++;
      } else if (loops[at] == at && outerLoops[at] == loop) {
        rank(order, at);
        latchRanks[at] = nextRank++;
      }
    }
  }

  /** A call on the way to a return may be long, and is better made once, for all paths together. */
  private static boolean endsAtOnce(int start, AbstractInsnNode[] instructions, int[][] targets) {
    boolean makesCall = false;
    for (int at = start, steps = 0; steps < 32; steps++) {
      int opcode = instructions[at].getOpcode();
      if (opcode == ATHROW || (opcode >= IRETURN && opcode <= RETURN)) {
        return opcode == ATHROW || !makesCall;
      }
      if (targets[at].length > 0 && opcode != GOTO) {
        return false;
      }
      makesCall |=
          instructions[at] instanceof MethodInsnNode call
              && !call.owner.equals("java/io/PrintStream");
      at = opcode == GOTO ? targets[at][0] : at + 1;
    }
    return false;
  }
}
