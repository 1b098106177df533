package dev.csp.internal.lift;

import dev.csp.internal.lift.code.Jdk;
import dev.csp.internal.lift.code.Library;
import dev.csp.internal.lift.standin.Unknowns;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the code that stands in for the JDK's. A stand-in has the name of the method that it stands
 * for; a static one has its class's name in front, as {@code arraysSort} does. Its parameters need
 * only fit loosely: Object takes anything, boxed if need be, varargs take any number, and one more
 * parameter of the type Class gets the type that the caller expects back.
 */
final class StandIns {
  private static final String PACKAGE = Unknowns.class.getPackageName();

  /** By name, so that a stand-in is loaded only when it is needed. */
  private static final Map<String, String> CLASSES =
      pairs(
          "ArrayList GuardedList LinkedList GuardedQueue ArrayDeque GuardedQueue HashSet GuardedSet"
              + " LinkedHashSet GuardedSet TreeSet GuardedSet HashMap GuardedMap LinkedHashMap GuardedMap"
              + " ConcurrentHashMap GuardedMap TreeMap GuardedMap EnumMap GuardedMap RegularEnumSet GuardedSet"
              + " JumboEnumSet GuardedSet BitSet GuardedBits StringBuilder GuardedText AtomicInteger Counter"
              + " AtomicLong Counter LongAdder Counter AtomicBoolean Cell AtomicReference Cell");

  private static final Map<String, String> STATICS =
      pairs(
          "Arrays OfArrays System OfArrays Collections OfCollections List OfCollections Set OfCollections"
              + " Map OfCollections Optional OfCollections Comparator OfCollections"
              + " Stream Streams IntStream Streams LongStream Streams DoubleStream Streams"
              + " Collectors Collecting");

  private StandIns() {}

  private static Map<String, String> pairs(String text) {
    String[] words = text.split(" ", 0);
    Map<String, String> pairs = new HashMap<>();
    for (int i = 0; i < words.length; i += 2) {
      pairs.put(words[i], words[i + 1]);
    }
    return pairs;
  }

  @SuppressWarnings("ReferenceEquality") // The JDK interns the names of packages.
  static boolean isOne(Class<?> type) {
    return type.getPackageName() == PACKAGE;
  }

  private static @Nullable Class<?> lookUp(Map<String, String> table, Class<?> type) {
    String name = Jdk.owns(type) ? table.get(type.getSimpleName()) : null;
    return name == null ? null : named(name);
  }

  static Class<?> named(String name) {
    return Library.load(PACKAGE.concat(".").concat(name), StandIns.class);
  }

  /** The class that stands in for one, or else the class itself. */
  static Class<?> classFor(Class<?> type) {
    return Objects.requireNonNullElse(lookUp(CLASSES, type), type);
  }

  /** The method or constructor of a stand-in class for one of the JDK's; null if it has none. */
  static @Nullable Executable member(Library library, Class<?> standIn, Callee wanted) {
    for (Class<?> type = standIn; isOne(type); type = type.getSuperclass()) {
      Executable found = best(library.declaredIn(type, wanted.name), wanted);
      if (found != null || wanted.isConstructor()) {
        return found;
      }
    }
    return null;
  }

  static @Nullable Executable staticFor(Library library, Callee wanted) {
    Class<?> holder = lookUp(STATICS, wanted.owner);
    String prefix =
        wanted.owner.getSimpleName().endsWith("Stream")
            ? "stream"
            : wanted.owner.getSimpleName().toLowerCase(Locale.ROOT);
    String name =
        prefix
            .concat(wanted.name.substring(0, 1).toUpperCase(Locale.ROOT))
            .concat(wanted.name.substring(1));
    if (holder == null) {
      return null;
    }
    return best(
        library.declaredIn(holder, wanted.owner == Collectors.class ? wanted.name : name), wanted);
  }

  private static @Nullable Executable best(List<Executable> candidates, Callee wanted) {
    Executable best = null;
    int bestFit = -1;
    for (Executable candidate : candidates) {
      int fit =
          candidate.isSynthetic() || Modifier.isPrivate(candidate.getModifiers())
              ? -1
              : fit(candidate, wanted.method.getParameterTypes());
      best = fit > bestFit ? candidate : best;
      bestFit = Math.max(fit, bestFit);
    }
    return best;
  }

  /** The number of parameters that match exactly; -1 if the method does not fit. */
  private static int fit(Executable candidate, Class<?>[] given) {
    Class<?>[] taken = candidate.getParameterTypes();
    boolean takesResultType =
        taken.length == given.length + 1 && taken[given.length] == Class.class;
    if (candidate.isVarArgs() || (taken.length != given.length && !takesResultType)) {
      return candidate.isVarArgs() && given.length >= taken.length - 1 ? 0 : -1;
    }
    int exact = 1;
    for (int i = 0; i < given.length; i++) {
      boolean widens = taken[i] == long.class && given[i] == int.class;
      if (taken[i] != Object.class && !taken[i].isAssignableFrom(given[i]) && !widens) {
        return -1;
      }
      exact += taken[i] == given[i] ? 2 : taken[i] == Object.class ? 0 : 1;
    }
    return exact;
  }
}
