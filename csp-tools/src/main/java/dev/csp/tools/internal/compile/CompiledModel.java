package dev.csp.tools.internal.compile;

import dev.csp.internal.model.Definition;
import dev.csp.processor.internal.CheckedModel;
import dev.csp.processor.internal.model.Schema;
import dev.csp.processor.internal.source.Diagnostic;
import dev.csp.processor.internal.source.Position;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * A model's classes, and all else that a run needs to know without reading the model again.
 *
 * @param warnings those that hold whatever the data are
 */
public record CompiledModel(
    Set<String> parameters, Schema schema, List<Diagnostic> warnings, Map<String, byte[]> classes) {
  static final String PACKAGE = "model";
  private static final String CLASS = "CompiledSolver";

  public static CompiledModel of(CheckedModel checked, String... javacOptions) {
    Set<String> parameters = new TreeSet<>();
    checked.model().parameters().forEach(parameter -> parameters.add(parameter.symbol().name()));
    return new CompiledModel(
        parameters,
        Schema.of(checked.model().data()),
        checked.textWarnings(),
        Javac.compile(PACKAGE + "." + CLASS, checked.generate(PACKAGE, CLASS), javacOptions));
  }

  public Definition load() {
    return new MemoryClassLoader(classes).definitionOf(PACKAGE + "." + CLASS);
  }

  void writeTo(DataOutputStream out) throws IOException {
    out.writeInt(parameters.size());
    for (String parameter : parameters) {
      out.writeUTF(parameter);
    }
    SchemaBytes.write(schema, out);
    out.writeInt(warnings.size());
    for (Diagnostic warning : warnings) {
      out.writeInt(warning.position().line());
      out.writeInt(warning.position().column());
      out.writeUTF(warning.message());
    }
    out.writeInt(classes.size());
    for (Map.Entry<String, byte[]> entry : classes.entrySet()) {
      out.writeUTF(entry.getKey());
      out.writeInt(entry.getValue().length);
      out.write(entry.getValue());
    }
  }

  static CompiledModel readFrom(DataInputStream in) throws IOException {
    Set<String> parameters = new TreeSet<>();
    for (int left = in.readInt(); left > 0; left--) {
      parameters.add(in.readUTF());
    }
    Schema schema = SchemaBytes.read(in);
    List<Diagnostic> warnings = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      Position position = new Position(in.readInt(), in.readInt());
      warnings.add(new Diagnostic(Diagnostic.Severity.WARNING, position, in.readUTF()));
    }
    Map<String, byte[]> classes = new TreeMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      classes.put(in.readUTF(), in.readNBytes(in.readInt()));
    }
    return new CompiledModel(parameters, schema, warnings, classes);
  }
}
