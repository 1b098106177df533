package dev.csp.maven.internal;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * Runs a request in a JVM of its own. One file carries the request there, and then the result back.
 */
final class Fork {
  private static final String PREVIEW = "--enable-preview";

  private Fork() {}

  /**
   * Runs it in the newest JDK that a module is compiled with, since that can compile them all. Only
   * if that is Maven's own, and no module uses preview features, is there no need to fork.
   */
  static Request.Result runWhereItCompiles(Request request, List<File> classPath, Console console)
      throws IOException, InterruptedException {
    Jdk jdk =
        request.modules().stream()
            .map(AnnotatedModule::jdk)
            .max(Comparator.comparingInt(Jdk::release))
            .orElse(Jdk.current());
    boolean isPreview =
        request.modules().stream()
            .anyMatch(module -> module.sources().javacOptions().contains(PREVIEW));
    if (jdk.isCurrent() && !isPreview) {
      return request.run(console.streams());
    }
    if (jdk.release() < 17) {
      return new Request.Result(
          List.of(),
          "annotated classes need Java 17 or later, but the toolchain "
              + jdk.home()
              + " is Java "
              + jdk.release());
    }

    List<String> command = new ArrayList<>(List.of(new File(jdk.home(), "bin/java").toString()));
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> option.matches("-Xm[xs].+|-Xss.+"))
        .forEach(command::add);
    command.addAll(isPreview ? List.of(PREVIEW) : List.of());
    command.addAll(
        List.of(
            "-cp", classPath.stream().map(File::toString).collect(joining(File.pathSeparator))));
    Path file = Files.createTempFile("csp-request", null);
    try {
      command.addAll(List.of(Fork.class.getName(), file.toString()));
      write(request, file);
      int status = run(command, console);
      return status == 0 && read(file) instanceof Request.Result result
          ? result
          : new Request.Result(
              List.of(), "the JVM of " + jdk.home() + " ended with status " + status);
    } finally {
      Files.deleteIfExists(file);
    }
  }

  private static int run(List<String> command, Console console)
      throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).start();
    // Ending by its handle leaves the pipes open, for what a stopped search still has to print.
    Thread ending =
        new Thread(
            () -> {
              process.toHandle().destroy();
              process.onExit().join();
            });
    Runtime.getRuntime().addShutdownHook(ending);
    try {
      CompletableFuture<Void> errors =
          CompletableFuture.runAsync(() -> copy(process.getErrorStream(), console.err()));
      copy(process.getInputStream(), console.out());
      errors.join();
      return process.waitFor();
    } finally {
      process.destroy();
      forget(ending);
    }
  }

  private static void forget(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running already.
    }
  }

  private static void copy(InputStream in, OutputStream out) {
    try {
      in.transferTo(out);
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The other JVM starts here. */
  public static void main(String[] arguments) throws IOException {
    Path file = Path.of(arguments[0]);
    write(((Request) read(file)).run(Console.ofProcess().streams()), file);
    // A thread that a model's own code has started must not keep Maven waiting.
    System.exit(0);
  }

  private static void write(Serializable value, Path file) throws IOException {
    try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(file))) {
      out.writeObject(value);
    }
  }

  private static Object read(Path file) throws IOException {
    try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(file))) {
      return in.readObject();
    } catch (ClassNotFoundException e) {
      throw new IOException(e);
    }
  }
}
