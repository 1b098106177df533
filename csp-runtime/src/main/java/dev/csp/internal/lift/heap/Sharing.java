package dev.csp.internal.lift.heap;

import dev.csp.internal.lift.term.Node;
import dev.csp.internal.lift.term.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets all paths share the object that {@code computeIfAbsent} makes for a key. Where the key is
 * still absent, the first such object is untouched, so it can stand for an equal new one. Without
 * this, the key's value would be a choice among as many lists as there were calls.
 */
public final class Sharing {
  private final Paths paths;
  private final Map<Value, Shared> byEntry = new HashMap<>();

  private record Shared(Value object, List<Object> content) {}

  public Sharing(Paths paths) {
    this.paths = paths;
  }

  /** Makes the value of an absent entry, and gives the shared object in its place if it can. */
  public Value share(HeapObject entry, Supplier<Value> making) {
    long start = paths.nextBirth();
    Value[] made = new Value[1];
    boolean isPrivate = paths.unlessWriting(making, result -> made[0] = result) != null;
    List<HeapObject> parts = new ArrayList<>();
    List<Object> content = isPrivate ? describe(made[0], start, parts) : null;
    if (content == null) {
      return made[0];
    }
    Shared shared = byEntry.putIfAbsent(entry, new Shared(made[0], content));
    if (shared == null) {
      for (HeapObject part : parts) {
        part.birth = entry.birth;
      }
    }
    return shared != null && shared.content.equals(content) ? shared.object : made[0];
  }

  /** The entry may become absent again, and its object be no longer untouched. */
  public void forget(Value entry) {
    byEntry.remove(entry);
  }

  /** Lists the objects made since a birth that a value reaches, and their content; else null. */
  private static @Nullable List<Object> describe(Value value, long start, List<HeapObject> parts) {
    if (!(value instanceof HeapObject root) || root.birth <= start) {
      return null;
    }
    List<Object> content = new ArrayList<>();
    parts.add(root);
    for (int i = 0; i < parts.size(); i++) {
      HeapObject part = parts.get(i);
      if ((part instanceof KeyIndex index && !index.keys().isEmpty())
          || (part instanceof ArrayObject array && !array.length.isConstant())) {
        return null;
      }
      content.add(part instanceof Instance instance ? instance.apparent : part.type);
      content.add(part instanceof ArrayObject array ? array.length.value() : part.cells.length);
      for (int cell = 0; cell < part.cells.length; cell++) {
        Value held = part.peek(cell);
        if (held instanceof HeapObject inner && inner.birth > start) {
          if (!parts.contains(inner)) {
            parts.add(inner);
          }
          content.add(parts.indexOf(inner));
        } else if (held instanceof Choice || held instanceof Lambda) {
          return null;
        } else {
          content.add(held instanceof Node number && number.isConstant() ? number.value() : held);
        }
      }
    }
    return content;
  }
}
