package dev.csp.tools;

import dev.csp.tools.internal.cli.Csp;
import dev.csp.tools.internal.compile.CacheFolder;
import dev.csp.tools.internal.run.Streams;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;

/**
 * The command line, for a launcher or another build tool. With this module and its dependencies in
 * {@code lib}:
 *
 * <pre>
 * java -cp "lib/*" dev.csp.tools.Main generate queens.csp --out generated
 * </pre>
 */
public final class Main {
  /** Large enough that a stream of solutions makes few system calls. */
  private static final int BUFFER_SIZE = 1 << 16;

  private Main() {}

  /** Runs a command, and ends the JVM with its exit status. */
  public static void main(String[] arguments) {
    Charset charset = Streams.charsetOfThisProcess();
    // Unlike System.out, this stream tells of a closed pipe.
    Writer out =
        new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), charset), BUFFER_SIZE);
    PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, charset), true);
    Streams streams = new Streams(out, err, Boolean.getBoolean("csp.terminal"));
    System.exit(new Csp(System.in, streams, CacheFolder.ofUser()).execute(arguments));
  }
}
