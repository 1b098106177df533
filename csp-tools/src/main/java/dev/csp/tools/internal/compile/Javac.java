package dev.csp.tools.internal.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.csp.internal.model.Definition;
import dev.csp.processor.internal.LargeStack;
import dev.csp.processor.internal.source.BadInput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Compiles a generated source in memory, against the runtime that this JVM has loaded. */
public final class Javac {
  private Javac() {}

  /**
   * The bytes of each class, by its binary name.
   *
   * @throws BadInput if this JVM has no compiler
   * @throws IllegalStateException on any error or warning, which is a fault of the generator
   */
  public static Map<String, byte[]> compile(String className, String text, String... extraOptions) {
    JavaCompiler compiler = find();
    List<String> options =
        new ArrayList<>(List.of("-proc:none", "-implicit:none", "-XDstringConcat=inline"));
    options.addAll(List.of(extraOptions));
    return LargeStack.call(() -> run(compiler, new Text(className, text), options));
  }

  static JavaCompiler find() {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new BadInput(
          "csp",
          "compiling a model needs a JDK, but "
              + System.getProperty("java.home")
              + " is only a Java runtime; install a JDK 17 or later and point JAVA_HOME to it");
    }
    return compiler;
  }

  /** The jar or the folder that a class came from. */
  static Path homeOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Map<String, byte[]> run(JavaCompiler compiler, Text source, List<String> options) {
    StandardJavaFileManager disk = compiler.getStandardFileManager(null, null, UTF_8);
    try (Outputs outputs = new Outputs(disk)) {
      disk.setLocationFromPaths(StandardLocation.CLASS_PATH, List.of(homeOf(Definition.class)));
      StringWriter messages = new StringWriter();
      if (!compiler.getTask(messages, outputs, null, options, null, List.of(source)).call()) {
        throw new IllegalStateException("the generated code does not compile:\n" + messages);
      }
      Map<String, byte[]> classes = new TreeMap<>();
      outputs.classes.forEach((name, bytes) -> classes.put(name, bytes.toByteArray()));
      return classes;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static URI uri(String className, JavaFileObject.Kind kind) {
    try {
      return new URI("memory", null, "/" + className.replace('.', '/') + kind.extension, null);
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static final class Text extends SimpleJavaFileObject {
    private final String text;

    Text(String className, String text) {
      super(uri(className, Kind.SOURCE), Kind.SOURCE);
      this.text = text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }
  }

  private static final class Outputs extends ForwardingJavaFileManager<StandardJavaFileManager> {
    final Map<String, ByteArrayOutputStream> classes = new HashMap<>();

    Outputs(StandardJavaFileManager disk) {
      super(disk);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
      return new SimpleJavaFileObject(uri(name, kind), kind) {
        @Override
        public OutputStream openOutputStream() {
          return classes.computeIfAbsent(name, key -> new ByteArrayOutputStream());
        }
      };
    }
  }
}
