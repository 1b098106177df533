package dev.csp.maven.internal;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An installed JDK.
 *
 * @param release its feature release, such as 21
 */
record Jdk(File home, int release) implements Serializable {
  private static final Pattern VERSION = Pattern.compile("JAVA_VERSION=\"(?:1\\.)?(\\d+)");

  /** The one that runs Maven. */
  static Jdk current() {
    return new Jdk(new File(System.getProperty("java.home")), Runtime.version().feature());
  }

  /**
   * The JDK that a program such as javac belongs to. One that does not state its release is taken
   * for new enough.
   */
  static Jdk around(Path tool) throws IOException {
    Path home = tool.toRealPath().resolveSibling("..").toRealPath();
    Path notes = home.resolve("release");
    Matcher version = VERSION.matcher(Files.exists(notes) ? Files.readString(notes) : "");
    return new Jdk(
        home.toFile(), version.find() ? Integer.parseInt(version.group(1)) : current().release);
  }

  boolean isCurrent() throws IOException {
    return Files.isSameFile(home.toPath(), current().home.toPath());
  }
}
