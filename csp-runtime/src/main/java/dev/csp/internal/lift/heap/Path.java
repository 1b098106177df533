package dev.csp.internal.lift.heap;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.lift.term.Facts;
import dev.csp.internal.lift.term.Node;
import dev.csp.internal.lift.term.Value;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A way through a method, as a node in the tree of the branches that are still open. */
public final class Path {
  final @Nullable Path parent;

  /** What holds here besides the parent's condition. */
  final Node condition;

  final int depth;

  /** Objects from this birth on belong to this path and those under it. */
  final long firstBirth;

  final List<Write> writes = new ArrayList<>(0);

  /** Null until it is first entered. */
  @Nullable List<Facts.Fact> facts;

  /** The paths right under it that have neither ended nor been merged. */
  int childCount;

  /** Whether some of its assignments have gone to a merged path outside it. */
  boolean isPartial;

  /** Whether it comes from a merge. Then its condition may overlap those of its siblings. */
  boolean isMerged;

  /** If its parent was split by the values of an index: that index, and its value here. */
  @Nullable Node index;

  long indexValue;

  /** Its whole condition, which some deep paths keep. */
  @Nullable Node guard;

  /** A cell of an object. */
  record Cell(HeapObject object, int number) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Cell that && object == that.object && number == that.number;
    }

    @Override
    public int hashCode() {
      return 31 * object.hashCode() + number;
    }
  }

  record Write(HeapObject object, int cell, Value before, Value after) {}

  Path(@Nullable Path parent, Node condition, long firstBirth) {
    this.parent = parent;
    this.condition = condition;
    this.firstBirth = firstBirth;
    depth = parent == null ? 0 : parent.depth + 1;
  }

  public boolean isYoungerThan(HeapObject object) {
    return object.birth < firstBirth;
  }

  Path parent() {
    return requireNonNull(parent);
  }

  /** Whether its parent's condition implies its own, because all its siblings have ended. */
  boolean isImplied() {
    return parent != null && parent.childCount == 1 && !parent.isPartial;
  }
}
