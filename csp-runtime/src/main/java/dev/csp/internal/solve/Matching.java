package dev.csp.internal.solve;

import dev.csp.internal.model.AnnotatedModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Finds, among some objects of the data, the one that another stands for: the same object, or else
 * an equal one, one with that label, or one that is alike but for its variables.
 */
final class Matching {
  private static final int NONE = -1;

  /** The ways in which an object is known, the surest first. */
  private enum Way {
    IDENTITY,
    EQUALITY,
    LABEL,
    CONTENT
  }

  private final List<Object> objects;
  private final List<String> labels;
  private final AnnotatedModel model;
  private final Map<Way, Map<Object, List<Integer>>> indices = new EnumMap<>(Way.class);
  private final BitSet taken = new BitSet();

  /** Takes a label for each object, or none. */
  Matching(List<Object> objects, List<String> labels, AnnotatedModel model) {
    this.objects = objects;
    this.labels = labels;
    this.model = model;
  }

  /** The number of the object, unless that is taken; else -1. */
  int find(Object wanted) {
    return Stream.of(Way.values())
        .mapToInt(way -> find(wanted, way))
        .filter(number -> number != NONE)
        .findFirst()
        .orElse(NONE);
  }

  /** The same, and no later call finds that object. */
  int take(Object wanted) {
    return taken(find(wanted));
  }

  /**
   * A different number for each of the objects of earlier data, or -1. One that is found in no way
   * has changed, and gets its old place if that is free.
   */
  int[] takeAll(List<Object> earlier) {
    int[] numbers = new int[earlier.size()];
    Arrays.fill(numbers, NONE);
    for (Way way : Way.values()) {
      Arrays.setAll(
          numbers, i -> numbers[i] != NONE ? numbers[i] : taken(find(earlier.get(i), way)));
    }
    Arrays.setAll(
        numbers,
        i -> (numbers[i] != NONE || i >= objects.size() || taken.get(i)) ? numbers[i] : taken(i));
    return numbers;
  }

  private int taken(int number) {
    if (number != NONE) {
      taken.set(number);
    }
    return number;
  }

  private int find(Object wanted, Way way) {
    // JSON may have turned a label into a number.
    Object key =
        way == Way.CONTENT
            ? model.describe(wanted)
            : (way == Way.LABEL && wanted instanceof Number) ? wanted.toString() : wanted;
    return indices.computeIfAbsent(way, this::indexBy).getOrDefault(key, List.of()).stream()
        .filter(number -> !taken.get(number))
        .findFirst()
        .orElse(NONE);
  }

  @SuppressWarnings("IdentityHashMapUsage") // That way is by identity.
  private Map<Object, List<Integer>> indexBy(Way way) {
    Map<Object, List<Integer>> index =
        way == Way.IDENTITY ? new IdentityHashMap<>() : new HashMap<>();
    for (int number = 0;
        number < objects.size() && !(way == Way.LABEL && labels.isEmpty());
        number++) {
      Object object = objects.get(number);
      Object key =
          way == Way.LABEL
              ? labels.get(number)
              : way == Way.CONTENT ? model.describe(object) : object;
      index.computeIfAbsent(key, absent -> new ArrayList<>()).add(number);
    }
    return index;
  }
}
