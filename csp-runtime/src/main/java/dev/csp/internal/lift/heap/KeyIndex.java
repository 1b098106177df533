package dev.csp.internal.lift.heap;

import dev.csp.internal.lift.term.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The keys that a set or a map has met on any path, numbered from 0. */
public final class KeyIndex extends HeapObject {
  private final List<Value> keys = new ArrayList<>();
  private final Map<@Nullable Object, Integer> numbers = new HashMap<>();
  private final Map<Options, long[]> ofOptions = new HashMap<>();

  KeyIndex(Class<?> type, long birth) {
    super(type, birth, 0);
  }

  /** The key is an object of the JVM, or one of the lifter's that is equal only to itself. */
  public int numberOf(Value key) {
    Integer number =
        numbers.putIfAbsent(key instanceof Known known ? known.object() : key, keys.size());
    if (number != null) {
      return number;
    }
    keys.add(key);
    return keys.size() - 1;
  }

  public long[] numbersOf(Options options) {
    return ofOptions.computeIfAbsent(
        options, key -> options.values().stream().mapToLong(this::numberOf).toArray());
  }

  public List<Value> keys() {
    return keys;
  }

  /** The numbers in the order in which a HashMap of all the keys has them. */
  public int[] hashOrder() {
    return numbers.values().stream().mapToInt(Integer::intValue).toArray();
  }

  @Override
  Value initial(int cell) {
    return Unset.VALUE;
  }
}
