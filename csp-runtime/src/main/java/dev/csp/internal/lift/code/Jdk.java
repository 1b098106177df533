package dev.csp.internal.lift.code;

import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.stream.BaseStream;
import java.util.stream.Collector;

/** What the lifter knows about the JDK's classes without reading them. */
public final class Jdk {
  private static final Set<String> VALUE_CLASSES =
      words(
          "java.lang.String java.lang.Integer java.lang.Long java.lang.Short java.lang.Byte"
              + " java.lang.Character java.lang.Boolean java.lang.Double java.lang.Float"
              + " java.lang.Class java.math.BigInteger java.math.BigDecimal java.math.MathContext"
              + " java.util.UUID java.util.Locale java.util.Currency java.util.regex.Pattern"
              + " java.util.OptionalInt java.util.OptionalLong java.util.OptionalDouble");

  /** The methods that change nothing, besides those whose names start like a getter's. */
  private static final Set<String> READING =
      words(
          "size length indexOf lastIndexOf equals hashCode toString compareTo compare keySet values"
              + " entrySet subList first last firstKey lastKey firstEntry lastEntry floor ceiling"
              + " lower higher floorKey ceilingKey lowerKey higherKey floorEntry ceilingEntry"
              + " lowerEntry higherEntry headSet tailSet subSet headMap tailMap subMap comparator"
              + " descendingSet descendingMap descendingKeySet navigableKeySet reversed peek"
              + " peekFirst peekLast element clone cardinality intersects nextSetBit nextClearBit"
              + " previousSetBit previousClearBit charAt matches lookingAt before after orElse"
              + " orElseThrow intValue longValue doubleValue name ordinal");

  /** Their result shows later changes of their receiver or first argument. */
  private static final Set<String> VIEWING =
      words(
          "keySet values entrySet subList headSet tailSet subSet headMap tailMap subMap"
              + " descendingSet descendingMap descendingKeySet navigableKeySet reversed asList");

  /** They look at no element, so an element may depend on variables. */
  private static final Set<String> SHALLOW =
      words(
          "size isEmpty toArray keySet values entrySet subList getKey getValue getFirst getLast"
              + " isPresent orElseThrow getClass ordinal name");

  /** Their code gives better terms on unknown numbers than a table of their results does. */
  private static final Set<String> FOLLOWED =
      words(
          "Integer.sum Integer.max Integer.min Integer.compareTo Integer.equals Long.sum Long.max Long.min"
              + " Long.compareTo Long.equals Double.sum Double.max Double.min Double.compareTo Boolean.compare"
              + " Boolean.compareTo Boolean.logicalAnd Boolean.logicalOr Boolean.logicalXor Optional.of"
              + " Integer.hashCode Integer.toUnsignedLong Character.compare Character.compareTo"
              + " Comparators$NaturalOrderComparator.compare Collections$ReverseComparator.compare");

  private static final ClassValue<Boolean> IS_VALUE =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return VALUE_CLASSES.contains(type.getName())
              || (owns(type) && Enum.class.isAssignableFrom(type))
              || (type.getName().startsWith("java.time.") && !type.getName().endsWith("Builder"));
        }
      };

  private Jdk() {}

  private static Set<String> words(String text) {
    return Set.of(text.split(" ", 0));
  }

  public static boolean owns(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader == ClassLoader.getPlatformClassLoader();
  }

  /** Whether an instance never changes, and holds nothing that does. */
  public static boolean isValue(Class<?> type) {
    return IS_VALUE.get(type);
  }

  /** Whether a method of the JDK leaves its receiver and its arguments as they are. */
  public static boolean onlyReads(Executable method, Class<?> receiver) {
    String name = method.getName();
    if (Library.resultOf(method) == void.class) {
      return false;
    }
    if (Modifier.isStatic(method.getModifiers())) {
      return !name.equals("addAll") && !name.equals("replaceAll");
    }
    return isValue(receiver)
        || READING.contains(name)
        || (name.equals("toArray") && method.getParameterCount() == 0)
        || (name.startsWith("get") && !name.startsWith("getAnd"))
        || name.startsWith("is")
        || name.startsWith("contains");
  }

  /** Takes a name such as {@code Integer.sum}. */
  public static boolean isWorthFollowing(String method) {
    return FOLLOWED.contains(method) || method.startsWith("Optional");
  }

  public static boolean givesView(Executable method) {
    return VIEWING.contains(method.getName()) || method.getName().startsWith("unmodifiable");
  }

  public static boolean isShallow(Executable method, Class<?> receiver) {
    return SHALLOW.contains(method.getName())
        || (method.getName().equals("get") && !Map.class.isAssignableFrom(receiver));
  }

  /** Whether an object of a type is only a step of a computation: a stream, an iterator or code. */
  public static boolean isMeans(Class<?> type) {
    return BaseStream.class.isAssignableFrom(type)
        || Iterator.class.isAssignableFrom(type)
        || type == Collector.class
        || type == Comparator.class
        || type.getPackageName().equals("java.util.function");
  }
}
