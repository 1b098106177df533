package dev.csp.tools.internal.data;

import dev.csp.internal.base.Spelling;
import dev.csp.processor.internal.model.Schema;
import dev.csp.processor.internal.source.BadInput;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Binds data files to the parameters and constants of a model file. A later value replaces an
 * earlier one, but the rows of tables add up.
 */
public final class ModelData {
  private final Schema schema;
  private final Consumer<String> warnings;
  private final Enumerations enumerations;
  private final Map<String, Object> values = new LinkedHashMap<>();

  /**
   * Each field is in one of these three. A matrix is read last, since the labels of the tables say
   * how it lies.
   */
  private final Map<Schema.Field, Node> wholes = new LinkedHashMap<>();

  private final Map<Schema.Field, List<Columns>> tables = new LinkedHashMap<>();
  private final Map<Schema.Field, Sheet> matrices = new LinkedHashMap<>();

  private ModelData(Schema schema, Consumer<String> warnings) {
    this.schema = schema;
    this.warnings = warnings;
    enumerations = new Enumerations(schema, warnings);
  }

  /**
   * The values by name.
   *
   * @throws BadInput with the place of the first mistake
   */
  public static Map<String, Object> bind(
      List<Input> inputs, Schema schema, Consumer<String> warnings) {
    ModelData data = new ModelData(schema, warnings);
    for (Input input : inputs) {
      String name = input.name();
      if (name == null) {
        input.read(data::addMembers, data::addTable);
      } else if (data.fieldOf(name) != null || data.isEnumeration(name)) {
        input.read(json -> data.add(name, json), sheet -> data.add(name, sheet));
      } else {
        throw new BadInput(
            input.isAssignment() ? "--set" : "--data",
            "a value is given for '"
                + name
                + "', but the model has no such param or const"
                + Spelling.suggestion(name, data.names()));
      }
    }
    return data.finish();
  }

  private List<String> names() {
    return Stream.concat(
            schema.enumerations().stream().map(Schema.Enumeration::name),
            schema.fields().stream().map(Schema.Field::name))
        .toList();
  }

  private Schema.@Nullable Field fieldOf(String name) {
    return schema.fields().stream()
        .filter(field -> field.name().equals(name))
        .findFirst()
        .orElse(null);
  }

  private boolean isEnumeration(String name) {
    return schema.enumerations().stream().anyMatch(each -> each.name().equals(name));
  }

  private void addMembers(Node json) {
    Table table = Table.of(json);
    if (table != null) {
      add(new Columns(table, schema));
      return;
    }
    Node.Members members = Input.membersOf(json);
    for (int i = 0; i < members.keys().size(); i++) {
      Node.Scalar key = members.keys().get(i);
      if (!add(key.text(), members.values().get(i))) {
        warnings.accept(
            key.place()
                .warning(
                    "the model does not use "
                        + key.describe()
                        + Spelling.nearest(key.text(), names())));
      }
    }
  }

  /** Returns false if the model has no use for it. */
  private boolean add(String name, Node json) {
    Schema.Field field = fieldOf(name);
    Table table = Table.of(json);
    Columns columns = table == null ? null : new Columns(table, schema);
    if (columns != null
        && (field == null ? !columns.areAllUnused() : columns.fields().contains(field))) {
      add(columns);
    } else if (field != null) {
      forget(field);
      wholes.put(field, json);
    } else if (isEnumeration(name)) {
      enumerations.offer(
          name,
          new Enumerations.Offer(Enumerations.Rank.LIST, Cells.membersOf(json, text -> false)));
    } else {
      return false;
    }
    return true;
  }

  private void add(String name, Sheet sheet) {
    Schema.Field field = fieldOf(name);
    if (Table.headerOf(sheet, List.of(name)) >= 0 && (field == null || hasAllKeys(sheet, field))) {
      addTable(sheet);
    } else if (field != null) {
      forget(field);
      matrices.put(field, sheet);
    } else {
      add(name, new Matrix(sheet, List.of(name), false, cell -> true, warnings).line());
    }
  }

  /** A matrix may have its array's name as a title or in its corner. */
  private static boolean hasAllKeys(Sheet sheet, Schema.Field field) {
    List<String> headers = sheet.texts(Table.headerOf(sheet, List.of(field.name())));
    return field.axes().stream()
        .allMatch(
            axis ->
                axis.areLabels()
                    ? headers.stream()
                        .anyMatch(header -> Cells.nameOf(header, List.of(axis.name())) != null)
                    : field.axes().size() == 1);
  }

  private void addTable(Sheet sheet) {
    List<String> names = Columns.namesOf(schema);
    int header = Table.headerOf(sheet, names);
    if (header < 0) {
      Node.Scalar first = sheet.cell(-1, sheet.filledRows(0)[0], 0);
      throw first
          .place()
          .error(
              "no column is named after a param or a type of the model"
                  + Spelling.nearest(first.label(), names)
                  + ". A table needs a header, and a matrix for one param is given as NAME=FILE");
    }
    add(new Columns(Table.of(sheet, header, warnings), schema));
  }

  private void add(Columns columns) {
    columns.warnOfUnused(schema, warnings);
    columns.offerTo(enumerations);
    for (Schema.Field field : columns.fields()) {
      Node byRow = columns.byRow(field);
      List<Columns> earlier =
          field.axes().isEmpty() ? List.of() : tables.getOrDefault(field, List.of());
      forget(field);
      if (byRow != null) {
        wholes.put(field, byRow);
      } else {
        tables.put(field, Stream.concat(earlier.stream(), Stream.of(columns)).toList());
      }
    }
  }

  private void forget(Schema.Field field) {
    wholes.remove(field);
    tables.remove(field);
    matrices.remove(field);
  }

  private Map<String, Object> finish() {
    wholes.forEach((field, node) -> FieldValues.offerKeys(field, node, enumerations));
    matrices.forEach(
        (field, sheet) -> {
          Node node = new FieldMatrix(field, enumerations, warnings).read(sheet);
          FieldValues.offerKeys(field, node, enumerations);
          wholes.put(field, node);
        });
    values.putAll(enumerations.finish());
    tables.forEach(
        (field, parts) -> {
          KeyedArray array = new KeyedArray(field, enumerations);
          parts.forEach(columns -> columns.fill(field, array));
          values.put(field.name(), array.finish());
        });
    wholes.forEach(
        (field, node) ->
            values.put(field.name(), new FieldValues(field, enumerations).whole(node)));
    return values;
  }
}
