package dev.csp.tools.internal.compile;

import dev.csp.annotations.Var;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** Searches the text of the Java files under some roots, which is far quicker than parsing them. */
public final class SourceTree {
  private final Map<Path, String> texts = new TreeMap<>();

  public SourceTree(List<SourceRoot> roots) throws IOException {
    for (SourceRoot root : roots.stream().filter(each -> each.folder().isDirectory()).toList()) {
      try (Stream<Path> files = Files.walk(root.folder().toPath())) {
        for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
          if (!file.endsWith("module-info.java")) {
            texts.put(file, new String(Files.readAllBytes(file), root.charset()));
          }
        }
      }
    }
  }

  /** The files that may hold a model: those that use our annotations, and their heirs. */
  public List<Path> candidates() {
    return closure(
        texts.keySet().stream().filter(file -> mentions(file, Var.class.getPackageName())).toList(),
        (parent, heir) -> mentions(heir, "extends " + typeNameOf(parent)));
  }

  /** Some files, and all whose types they name, directly or not. */
  List<Path> withAllThatTheyName(List<Path> files) {
    return closure(files, (user, used) -> mentions(user, typeNameOf(used)));
  }

  private List<Path> closure(List<Path> start, BiPredicate<Path, Path> leadsTo) {
    List<Path> found = new ArrayList<>(start);
    Set<Path> others = new TreeSet<>(texts.keySet());
    start.forEach(others::remove);
    for (int i = 0; i < found.size(); i++) {
      Path from = found.get(i);
      List<Path> reached = others.stream().filter(other -> leadsTo.test(from, other)).toList();
      reached.forEach(others::remove);
      found.addAll(reached);
    }
    return found;
  }

  private boolean mentions(Path file, String words) {
    return texts.getOrDefault(file, "").contains(words);
  }

  private static String typeNameOf(Path file) {
    return file.getFileName().toString().replace(".java", "");
  }
}
