package dev.csp.tools.internal.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** The flags of Ibrahimi's and Fissore's solvers, as the options that they mean here. */
final class PaperFlags {
  private static final Map<String, String> FIXED =
      Map.of(
          "-st=0",
          "--share-tree=false",
          "-st=1",
          "--share-tree",
          "-a=0",
          "--preprocess=auto",
          "-a=1",
          "--preprocess=arc",
          "-n=0",
          "--preprocess=none",
          "-n=1",
          "--preprocess=node",
          "-p=0",
          "--count",
          "-p=1",
          "--count=false",
          "-v",
          "--trace",
          "-first",
          "--solutions=1");

  /** Of two flags on preprocessing, the one that is later here wins. */
  private static final List<String> PREPROCESSING =
      List.of("--preprocess=auto", "--preprocess=node", "--preprocess=none", "--preprocess=arc");

  private PaperFlags() {}

  static String[] translate(String... arguments) {
    if (arguments.length == 0 || !arguments[0].equals("solve")) {
      return arguments;
    }
    List<String> translated = new ArrayList<>();
    int preprocessing = -1;
    for (Iterator<String> rest = List.of(arguments).iterator(); rest.hasNext(); ) {
      String word = rest.next();
      String option = FIXED.getOrDefault(word, word);
      if (FIXED.containsKey(word) && PREPROCESSING.contains(option)) {
        preprocessing = Math.max(preprocessing, PREPROCESSING.indexOf(option));
      } else if (word.equals("-ac") && rest.hasNext()) {
        translated.add("--arc=ac" + rest.next());
      } else if (word.equals("-only-stats")) {
        translated.addAll(List.of("--count", "--stats"));
      } else {
        translated.add(option.replaceFirst("^-t=", "--threads="));
      }
    }
    translated.addAll(1, preprocessing < 0 ? List.of() : List.of(PREPROCESSING.get(preprocessing)));
    return translated.toArray(String[]::new);
  }
}
