package dev.csp.internal.lift;

import dev.csp.internal.lift.term.Facts;
import dev.csp.internal.lift.term.Node;
import java.util.HashMap;
import java.util.Map;

/**
 * Watches a loop that ends on an unknown. A round is <em>blind</em> if nothing in it brings the end
 * nearer: data decide none of its exits, and none leaves fewer values than before.
 */
final class Rounds {
  private final Map<Integer, Long> rooms = new HashMap<>();
  private boolean hasProgressed;
  private int blindRounds;

  /** Notes the condition under which the loop goes on past an exit. */
  void passExit(int instruction, Node goesOn) {
    long room = Facts.room(goesOn);
    Long before = rooms.get(instruction);
    if (before == null || room < before) {
      rooms.put(instruction, room);
    }
    hasProgressed |= goesOn.isConstant() || (before != null && room < before);
  }

  /** Ends a round, and gives the number of blind ones so far. */
  int endRound() {
    blindRounds += hasProgressed ? 0 : 1;
    hasProgressed = false;
    return blindRounds;
  }
}
