package dev.csp.maven.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.csp.tools.internal.run.Streams;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;

/** Where results go. They bypass Maven's log, so that they show under -q and carry no prefix. */
record Console(OutputStream out, OutputStream err) {
  /** The process's own streams, whatever has become of {@code System.out}. */
  static Console ofProcess() {
    return new Console(
        new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err));
  }

  /**
   * Maven 4 turns {@code System.out} into lines of its log. Its daemon has no other way to the
   * user.
   */
  static Console ofMaven(String version) {
    boolean isDaemon = System.getProperty("mvnd.home") != null;
    return version.startsWith("3.") || isDaemon ? new Console(System.out, System.err) : ofProcess();
  }

  Streams streams() {
    return new Streams(
        new BufferedWriter(new OutputStreamWriter(out, UTF_8)),
        new PrintWriter(new OutputStreamWriter(err, UTF_8), true),
        false);
  }
}
