package dev.csp.processor.internal.emit;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** Hands out Java names, each once, for names of a model, which may be anything. */
public final class Names {
  /** Names that would hide a package, or that Java restricts without making them keywords. */
  private static final Set<String> RESTRICTED =
      Set.of("java", "dev", "var", "yield", "record", "sealed", "permits");

  /** A nested class's name is part of a file name, which may have 255 bytes. */
  private static final int MAX_LENGTH = 100;

  private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{M}\\p{Nd}]+");

  private final Set<String> taken;
  private final boolean ignoresCase;

  /** With {@code ignoresCase}, names differ as file names must on Windows and macOS. */
  Names(boolean ignoresCase, String... reserved) {
    this.ignoresCase = ignoresCase;
    taken = new HashSet<>();
    Arrays.stream(reserved).forEach(name -> taken.add(key(name)));
  }

  /** The wanted name if it is free and legal, else that with {@code _}, {@code _2} and so on. */
  String take(String wanted) {
    String name = wanted;
    for (int attempt = 1; !isLegal(name) || !taken.add(key(name)); attempt++) {
      name = wanted + "_" + (attempt == 1 ? "" : attempt);
    }
    return name;
  }

  /** The wanted name, or that with the first free number from 2 on. */
  String takeNumbered(String wanted) {
    String name = wanted;
    for (int attempt = 2; !isLegal(name) || !taken.add(key(name)); attempt++) {
      name = wanted + attempt;
    }
    return name;
  }

  /** Names for a public interface: one that is a Java name as it stands keeps that. */
  List<String> takeAll(List<String> written, UnaryOperator<String> style) {
    String[] names = new String[written.size()];
    for (boolean exact : new boolean[] {true, false}) {
      for (int i = 0; i < names.length; i++) {
        String styled = style.apply(written.get(i));
        if (styled.equals(written.get(i)) == exact) {
          names[i] = take(styled);
        }
      }
    }
    return List.of(names);
  }

  void release(String name) {
    taken.remove(key(name));
  }

  /** {@code magic-square.csp} gives {@code MagicSquareSolver}. */
  public static String solverClass(String fileName) {
    int dot = fileName.lastIndexOf('.');
    String stem = dot < 0 ? fileName : fileName.substring(0, dot);
    return (words(stem).isEmpty() ? "Model" : upperCamel(stem)) + "Solver";
  }

  /** Makes each part between dots a legal part of a package name. */
  public static String packageName(String dotted) {
    return Arrays.stream(dotted.split("\\.", 0))
        .filter(part -> !part.isEmpty())
        .map(Names::identifier)
        .map(part -> SourceVersion.isKeyword(part) ? part + "_" : part)
        .collect(Collectors.joining("."));
  }

  /** {@code N} gives {@code n}, and {@code MAX_SIZE} gives {@code maxSize}. */
  static String lowerCamel(String name) {
    String camel = camel(name);
    int first = camel.offsetByCodePoints(0, 1);
    return identifier(camel.substring(0, first).toLowerCase(Locale.ROOT) + camel.substring(first));
  }

  static String upperCamel(String name) {
    return identifier(camel(name));
  }

  /** {@code darkRed} gives {@code DARK_RED}. */
  static String constant(String name) {
    return identifier(name.replaceAll("(\\p{Ll})(\\p{Lu})", "$1_$2").toUpperCase(Locale.ROOT));
  }

  private static String camel(String name) {
    StringBuilder camel = new StringBuilder();
    for (String word : words(name)) {
      String rest = word.substring(word.offsetByCodePoints(0, 1));
      camel.appendCodePoint(Character.toUpperCase(word.codePointAt(0)));
      camel.append(
          word.equals(word.toUpperCase(Locale.ROOT)) ? rest.toLowerCase(Locale.ROOT) : rest);
    }
    return camel.isEmpty() ? "Unnamed" : camel.toString();
  }

  private static List<String> words(String name) {
    return WORD_BREAK.splitAsStream(name).filter(word -> !word.isEmpty()).toList();
  }

  private static String identifier(String text) {
    StringBuilder name =
        new StringBuilder(Character.isJavaIdentifierStart(text.codePointAt(0)) ? "" : "_");
    text.codePoints()
        .limit(MAX_LENGTH)
        .map(
            c -> Character.isJavaIdentifierPart(c) && !Character.isIdentifierIgnorable(c) ? c : '_')
        .forEach(name::appendCodePoint);
    return name.toString();
  }

  private static boolean isLegal(String name) {
    return !SourceVersion.isKeyword(name) && !RESTRICTED.contains(name);
  }

  private String key(String name) {
    return ignoresCase ? name.toLowerCase(Locale.ROOT) : name;
  }

  /** Keeps free the names that every class has a method of. */
  Names withoutMethodsOfObject() {
    Stream.of(
            "clone",
            "equals",
            "finalize",
            "getClass",
            "hashCode",
            "notify",
            "notifyAll",
            "toString",
            "wait")
        .forEach(this::take);
    return this;
  }
}
