package dev.csp.tools.internal.run;

import dev.csp.internal.base.Deadline;
import dev.csp.internal.base.ModelFault;
import dev.csp.internal.model.Definition;
import dev.csp.processor.internal.CheckedModel;
import dev.csp.processor.internal.interpret.Interpreter;
import dev.csp.processor.internal.model.Schema;
import dev.csp.processor.internal.source.BadInput;
import dev.csp.processor.internal.source.Diagnostic;
import dev.csp.processor.internal.source.Dialect;
import dev.csp.processor.internal.source.Source;
import dev.csp.tools.internal.compile.AnnotatedClass;
import dev.csp.tools.internal.compile.CompiledModel;
import dev.csp.tools.internal.compile.JavaFile;
import dev.csp.tools.internal.compile.ModelCompiler;
import dev.csp.tools.internal.compile.SolverFile;
import dev.csp.tools.internal.data.ClassData;
import dev.csp.tools.internal.options.DataOptions;
import dev.csp.tools.internal.options.DialectOption;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** A model that a command works on: the text of a file, or an annotated class. */
public sealed interface Subject {
  /**
   * The model in a file. A Java file is compiled.
   *
   * @throws BadInput if it is in no known format, or is a class with errors
   */
  static Subject of(Source source, DialectOption dialect) {
    if (!source.name().endsWith(".java")) {
      return new Text(source, dialect.of(source));
    }
    long start = System.nanoTime();
    AnnotatedClass type = JavaFile.compile(source);
    return new Annotated(type, Duration.ofNanos(System.nanoTime() - start));
  }

  Source source();

  /** What to call it in a heading. */
  String title();

  /**
   * Reads the data for it.
   *
   * @throws BadInput if they do not fit its declarations
   */
  Map<String, Object> read(DataOptions data, ModelCompiler compiler, Streams streams);

  /**
   * Makes it ready to run.
   *
   * @throws BadInput if it has errors, or has no name that a value is given for
   */
  Definition load(Map<String, Object> given, ModelCompiler compiler, Streams streams);

  /** The time that went into it before {@link #load}. */
  default Duration loadTime() {
    return Duration.ZERO;
  }

  /**
   * Looks briefly whether some data take it past a limit.
   *
   * @throws BadInput with the limit's name
   */
  default void checkSize(Map<String, Object> given) {}

  /** The errors behind a fault of a run. */
  default BadInput explain(ModelFault fault, Map<String, Object> given, Duration allowed) {
    return new BadInput(source(), List.of(Diagnostic.of(Diagnostic.Severity.ERROR, fault)));
  }

  /** A file's text. */
  record Text(Source source, Dialect dialect) implements Subject {
    @Override
    public String title() {
      return source.fileName();
    }

    @Override
    public Map<String, Object> read(DataOptions data, ModelCompiler compiler, Streams streams) {
      return data.bind(() -> compiler.schemaOf(source, dialect), streams::warn);
    }

    @Override
    public Definition load(Map<String, Object> given, ModelCompiler compiler, Streams streams) {
      if (dialect.isFlat()) {
        CheckedModel checked = CheckedModel.of(source, dialect, given, new Deadline(Duration.ZERO));
        streams.warn(source, checked.textWarnings());
        return new Interpreter(checked.model());
      }
      CompiledModel compiled = compiler.compile(source, dialect, given);
      streams.warn(source, compiled.warnings());
      return compiled.load();
    }

    @Override
    public void checkSize(Map<String, Object> given) {
      if (!dialect.isFlat()) {
        CheckedModel.of(source, dialect, given, new Deadline(SolverFile.DRY_RUN_TIME));
      }
    }

    /** The checker finds the exact place and any further faults; a run knows only its statement. */
    @Override
    public BadInput explain(ModelFault fault, Map<String, Object> given, Duration allowed) {
      try {
        CheckedModel.of(source, dialect, given, new Deadline(allowed));
        return Subject.super.explain(fault, given, allowed);
      } catch (BadInput exact) {
        return exact;
      }
    }
  }

  /** A file that is loaded already. */
  record Loaded(Source source, Definition model, Duration loadTime) implements Subject {
    @Override
    public String title() {
      return source.fileName();
    }

    @Override
    public Map<String, Object> read(DataOptions data, ModelCompiler compiler, Streams streams) {
      return data.bind(() -> Schema.EMPTY, streams::warn);
    }

    @Override
    public Definition load(Map<String, Object> given, ModelCompiler compiler, Streams streams) {
      return model;
    }
  }

  /** A class that is compiled already. */
  record Annotated(AnnotatedClass type, Duration loadTime) implements Subject {
    @Override
    public Source source() {
      return type.source();
    }

    @Override
    public String title() {
      return type.name();
    }

    @Override
    public Map<String, Object> read(DataOptions data, ModelCompiler compiler, Streams streams) {
      return ClassData.bind(data.inputs(), type.type(), type.parameters(), streams::warn);
    }

    @Override
    public Definition load(Map<String, Object> given, ModelCompiler compiler, Streams streams) {
      return type.definition();
    }
  }
}
