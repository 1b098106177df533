package dev.csp.tools.internal.data;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Spelling;
import dev.csp.processor.internal.source.BadInput;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Binds data files to the {@code @Param} fields of an annotated class. A later value replaces an
 * earlier one.
 */
public final class ClassData {
  private final Map<String, JavaType> types = new LinkedHashMap<>();
  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final Consumer<String> warnings;

  private ClassData(Class<?> model, Set<String> parameters, Consumer<String> warnings) {
    this.warnings = warnings;
    for (Field field : Properties.fieldsOf(model)) {
      if (parameters.contains(field.getName())) {
        types.putIfAbsent(field.getName(), JavaType.of(field.getGenericType()));
      }
    }
  }

  /**
   * The values by name.
   *
   * @throws BadInput with the place of the first mistake
   */
  public static Map<String, Object> bind(
      List<Input> inputs, Class<?> model, Set<String> parameters, Consumer<String> warnings) {
    ClassData data = new ClassData(model, parameters, warnings);
    for (Input input : inputs) {
      String name = input.name();
      if (name == null) {
        input.read(data::addMembers, data::addTable);
      } else if (parameters.contains(name)) {
        input.read(json -> data.nodes.put(name, json), sheet -> data.add(name, sheet));
      } else {
        throw new BadInput(
            model.getName(),
            "a value is given for '"
                + name
                + "', but the class has no such @Param"
                + Spelling.suggestion(name, parameters));
      }
    }
    return data.finish();
  }

  private JavaType typeOf(String name) {
    return requireNonNull(types.get(name));
  }

  private void addMembers(Node json) {
    Node.Members members = Input.membersOf(json);
    for (int i = 0; i < members.keys().size(); i++) {
      Node.Scalar key = members.keys().get(i);
      if (types.containsKey(key.text())) {
        nodes.put(key.text(), members.values().get(i));
      } else {
        warnings.accept(
            key.place()
                .warning(
                    "the class does not use "
                        + key.describe()
                        + Spelling.nearest(key.text(), types.keySet())));
      }
    }
  }

  /**
   * A file is for the parameter that has its name, or else for the one whose objects have its
   * columns, or else each column is for one.
   */
  private void addTable(Sheet sheet) {
    String named =
        Cells.nameOf(sheet.source().fileName().replaceFirst("\\.[^.]*$", ""), types.keySet());
    List<String> ofColumns =
        types.keySet().stream()
            .filter(name -> typeOf(name).isSingle() || typeOf(name).isList())
            .filter(name -> !rowTypeOf(name).isObject())
            .toList();
    long most = knownColumns(sheet, ofColumns);
    List<String> best = new ArrayList<>();
    for (String name : types.keySet()) {
      long known =
          rowTypeOf(name).isObject()
              ? knownColumns(sheet, new Properties(rowTypeOf(name)).names)
              : 0;
      if (known > most) {
        best.clear();
        most = known;
      }
      if (known == most && known > 0) {
        best.add(name);
      }
    }
    if (named != null && (rowTypeOf(named).isObject() || knownColumns(sheet, ofColumns) < 2)) {
      add(named, sheet);
    } else if (best.size() == 1) {
      add(best.get(0), sheet);
    } else if (best.isEmpty() && most > 0) {
      addColumns(Table.of(sheet, Table.headerOf(sheet, ofColumns), warnings), ofColumns);
    } else {
      throw Place.whole(sheet.source())
          .error(
              "neither the file's name nor its columns say which @Param it is for; write NAME=FILE with one of "
                  + String.join(", ", best.isEmpty() ? types.keySet() : best));
    }
  }

  private JavaType rowTypeOf(String name) {
    JavaType type = typeOf(name);
    return (type.isList() || type.isMap()) ? type.element() : type;
  }

  private static long knownColumns(Sheet sheet, Collection<String> names) {
    int header = Table.headerOf(sheet, names);
    return header < 0
        ? 0
        : sheet.texts(header).stream().filter(text -> Cells.nameOf(text, names) != null).count();
  }

  private void addColumns(Table table, List<String> names) {
    for (int column = 0; column < table.headers().size(); column++) {
      Node.Scalar header = table.headers().get(column);
      String name = Cells.nameOf(header.text(), names);
      if (name == null) {
        warnings.accept(
            header
                .place()
                .warning(
                    "the class does not use the column "
                        + header.describe()
                        + Spelling.nearest(header.label(), names)));
      } else {
        nodes.put(name, typeOf(name).isList() ? table.column(column) : only(table.column(column)));
      }
    }
  }

  /** The one value that some cells have. */
  private static Node only(Node line) {
    List<Node> filled =
        (line instanceof Node.Sequence list ? list.items() : ((Node.Members) line).values())
            .stream().filter(node -> !node.isAbsent()).toList();
    if (filled.stream()
            .map(node -> node instanceof Node.Scalar cell ? cell.text() : node)
            .distinct()
            .count()
        != 1) {
      throw line.place().error("expected one value, but these are " + filled.size());
    }
    return filled.get(0);
  }

  private void add(String name, Sheet sheet) {
    JavaType type = typeOf(name);
    JavaType row = rowTypeOf(name);
    int header = row.isObject() ? Table.headerOf(sheet, new Properties(row).names) : -1;
    if (header >= 0) {
      nodes.put(name, objects(Table.of(sheet, header, warnings), type));
    } else if (type.isMap() && !row.isMap() && (!row.isList() || isOfTwoColumns(sheet))) {
      nodes.put(name, pairs(sheet, name, row));
    } else {
      JavaType cell = (row.isList() || row.isMap()) ? row.element() : row;
      boolean hasLabels = type.isMap() || row.isMap();
      Predicate<Node.Scalar> isValue =
          text ->
              Cells.nameOf(text.text(), List.of(name)) == null
                  && ((cell.isSingle() && cell.raw() != String.class)
                      ? JavaScalars.canRead(text, cell)
                      : !hasLabels);
      Matrix matrix = new Matrix(sheet, List.of(name), type.isMap(), isValue, warnings);
      nodes.put(
          name,
          (row.isList() || row.isMap())
              ? matrix.grid(false, true)
              : type.isList() ? matrix.line() : only(matrix.line()));
    }
  }

  private static boolean isOfTwoColumns(Sheet sheet) {
    return IntStream.of(sheet.filledRows(0)).allMatch(row -> sheet.width(row) <= 2);
  }

  /**
   * Under a header, the keys are in the first column, and the values in the one with the
   * parameter's name, or else the second.
   */
  private Node pairs(Sheet sheet, String name, JavaType value) {
    int named = Table.headerOf(sheet, List.of(name));
    int first =
        IntStream.of(sheet.filledRows(Math.max(0, named)))
            .filter(row -> sheet.width(row) > 1)
            .findFirst()
            .orElse(0);
    int column =
        IntStream.range(0, sheet.width(first))
            .filter(i -> Cells.nameOf(sheet.text(first, i), List.of(name)) != null)
            .findFirst()
            .orElse(1);
    boolean hasHeader =
        first == named
            || !value.isSingle()
            || value.raw() == String.class
            || !JavaScalars.canRead(sheet.cell(-1, first, column), value);
    int header = hasHeader ? first : -1;
    int[] rows =
        Table.withoutTotals(sheet, sheet.filledRows(hasHeader ? first + 1 : first), warnings);
    return new Node.Members(
        IntStream.of(rows).mapToObj(row -> sheet.cell(header, row, column == 0 ? 1 : 0)).toList(),
        IntStream.of(rows).<Node>mapToObj(row -> sheet.cell(header, row, column)).toList(),
        Place.whole(sheet.source()));
  }

  /**
   * The key of a map is in the first column that is no property of its values, or else in the
   * first.
   */
  private static Node objects(Table table, JavaType type) {
    List<Node> rows = IntStream.range(0, table.rowCount()).<Node>mapToObj(table::row).toList();
    if (!type.isMap()) {
      Node list = new Node.Sequence(rows, table.place());
      return type.isList() ? list : only(list);
    }
    Properties properties = new Properties(type.element());
    int key =
        IntStream.range(0, table.headers().size())
            .filter(i -> properties.nameOf(table.headers().get(i).text()) == null)
            .findFirst()
            .orElse(0);
    boolean isProperty = properties.nameOf(table.headers().get(key).text()) != null;
    return new Node.Members(
        table.columns().get(key).stream().map(Node.Scalar.class::cast).toList(),
        isProperty
            ? rows
            : IntStream.range(0, table.rowCount()).<Node>mapToObj(table.without(key)::row).toList(),
        table.place());
  }

  private Map<String, Object> finish() {
    References references = new References();
    nodes.forEach((name, node) -> references.add(node, typeOf(name)));
    JavaObjects reader = new JavaObjects(references, warnings);
    Map<String, Object> values = new LinkedHashMap<>();
    nodes.forEach(
        (name, node) -> {
          try {
            values.put(name, withLists(reader.read(node, typeOf(name)), node));
          } catch (StackOverflowError tooDeep) {
            throw node.place()
                .error(
                    "the objects of "
                        + name
                        + " refer to later ones in too long a chain; put each after those that it names");
          }
        });
    return values;
  }

  /** The runtime takes an array as lists, and makes a fresh one for each instance of the class. */
  private static Object withLists(@Nullable Object value, Node node) {
    if (value == null) {
      throw node.place().error("a parameter, or an element of its array, may not be null");
    }
    return value.getClass().isArray()
        ? IntStream.range(0, Array.getLength(value))
            .mapToObj(i -> withLists(Array.get(value, i), node))
            .toList()
        : value;
  }
}
