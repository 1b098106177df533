package dev.csp.tools.internal.compile;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.model.Definition;
import dev.csp.internal.network.Version;
import dev.csp.processor.internal.CheckedModel;
import dev.csp.processor.internal.model.Schema;
import dev.csp.processor.internal.source.Dialect;
import dev.csp.processor.internal.source.Source;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Gives a source's classes: from the cache if the same compiler has seen the same text. */
public final class ModelCompiler {
  /** The run checks the data again, so a large model need not be built twice. */
  private static final Duration DRY_RUN_TIME = Duration.ofMillis(300);

  /** A jar goes through this in few calls, and touches little fresh memory. */
  private static final int BUFFER_SIZE = 1 << 16;

  private final CacheFolder cache;

  private @Nullable String version;

  public ModelCompiler(CacheFolder cache) {
    this.cache = cache;
  }

  /**
   * What data a source takes.
   *
   * @throws dev.csp.processor.internal.source.BadInput if its declarations have errors
   */
  public Schema schemaOf(Source source, Dialect dialect) {
    CompiledModel cached = dialect == Dialect.CSP ? cache.find(keyOf(source, dialect)) : null;
    return cached != null ? cached.schema() : CheckedModel.schemaOf(source, dialect);
  }

  private String keyOf(Source source, Dialect dialect) {
    version = version == null ? compilerVersion() : version;
    return String.join("\0", version, source.fileName(), dialect.name(), source.text());
  }

  /**
   * Compiles a source. Values for parameters are no part of the result; those for constants are.
   *
   * @throws dev.csp.processor.internal.source.BadInput if the source has errors, or has no name
   *     that a value is given for
   */
  public CompiledModel compile(Source source, Dialect dialect, Map<String, Object> given) {
    String textKey = keyOf(source, dialect);
    CompiledModel plain = cache.find(textKey);
    if (plain != null && plain.parameters().containsAll(given.keySet())) {
      return plain;
    }
    CheckedModel checked = CheckedModel.of(source, dialect, given, new Deadline(DRY_RUN_TIME));
    Map<String, Object> constants = new TreeMap<>(given);
    checked.model().parameters().forEach(parameter -> constants.remove(parameter.symbol().name()));
    String key = constants.isEmpty() ? textKey : constants + "\0" + textKey;
    CompiledModel compiled = cache.find(key);
    if (compiled == null) {
      compiled = CompiledModel.of(checked);
      cache.store(key, compiled);
    }
    return compiled;
  }

  /** Tells apart builds that have the same version number, too. */
  private static String compilerVersion() {
    CRC32 code = new CRC32();
    byte[] buffer = new byte[BUFFER_SIZE];
    for (Class<?> part : List.of(Definition.class, CheckedModel.class, ModelCompiler.class)) {
      add(Javac.homeOf(part).toFile(), code, buffer);
    }
    return Version.current() + " " + code.getValue() + " " + Runtime.version().feature();
  }

  private static void add(File jarOrFolder, CRC32 code, byte[] buffer) {
    File[] children = jarOrFolder.listFiles();
    if (children != null) {
      Arrays.sort(children);
      for (File child : children) {
        add(child, code, buffer);
      }
      return;
    }
    try (InputStream in = new FileInputStream(jarOrFolder)) {
      for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
        code.update(buffer, 0, length);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
