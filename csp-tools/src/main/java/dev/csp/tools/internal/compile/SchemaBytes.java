package dev.csp.tools.internal.compile;

import dev.csp.processor.internal.model.Schema;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A schema as the cache keeps it, so that data can be read without parsing the model again. */
final class SchemaBytes {
  private SchemaBytes() {}

  static void write(Schema schema, DataOutputStream out) throws IOException {
    out.writeInt(schema.enumerations().size());
    for (Schema.Enumeration enumeration : schema.enumerations()) {
      out.writeUTF(enumeration.name());
      out.writeBoolean(enumeration.isOrdered());
    }
    out.writeInt(schema.fields().size());
    for (Schema.Field field : schema.fields()) {
      out.writeInt(field.axes().size());
      for (Schema.Values axis : field.axes()) {
        write(axis, out);
      }
      out.writeUTF(field.name());
      write(field.values(), out);
      out.writeBoolean(field.isSet());
      out.writeBoolean(field.hasFallback());
    }
  }

  private static void write(Schema.Values values, DataOutputStream out) throws IOException {
    out.writeInt(values.labels().size());
    for (String label : values.labels()) {
      out.writeUTF(label);
    }
    out.writeUTF(values.kind().name());
    out.writeUTF(values.name());
    out.writeUTF(values.enumeration());
  }

  static Schema read(DataInputStream in) throws IOException {
    List<Schema.Enumeration> enumerations = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      enumerations.add(new Schema.Enumeration(in.readUTF(), in.readBoolean()));
    }
    List<Schema.Field> fields = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      List<Schema.Values> axes = new ArrayList<>();
      for (int rank = in.readInt(); rank > 0; rank--) {
        axes.add(readValues(in));
      }
      fields.add(
          new Schema.Field(in.readUTF(), axes, readValues(in), in.readBoolean(), in.readBoolean()));
    }
    return new Schema(enumerations, fields);
  }

  private static Schema.Values readValues(DataInputStream in) throws IOException {
    List<String> labels = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      labels.add(in.readUTF());
    }
    return new Schema.Values(Schema.Kind.valueOf(in.readUTF()), in.readUTF(), in.readUTF(), labels);
  }
}
