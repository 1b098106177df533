package dev.csp.processor.internal.emit;

import dev.csp.processor.internal.model.Expr;
import dev.csp.processor.internal.model.Item;
import dev.csp.processor.internal.model.Model;
import dev.csp.processor.internal.model.Rewriter;
import dev.csp.processor.internal.model.Symbol;
import dev.csp.processor.internal.model.Type;
import dev.csp.processor.internal.source.Position;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns a long list of written-out items back into loops: items that differ only in their numbers
 * and scalar variables become one item over the rows of a table. Generated code then grows with the
 * number of forms in a model, and the instances are packed data.
 */
final class Rerolling {
  /** A shorter list stays as it is written, which reads better and costs little code. */
  private static final int MIN_LIST_LENGTH = 64;

  /** For fewer items of one form, a loop and its data are no shorter than the items. */
  private static final int MIN_ROWS = 8;

  /** Each column is a local variable, and more of them would make the loop's method too large. */
  private static final int MAX_COLUMNS = 48;

  private final Map<Symbol, Integer> numbers = new HashMap<>();

  /** Java code needs the types of its arguments, which the columns of a table lose. */
  private final boolean hasJava;

  Rerolling(Model model) {
    hasJava = model.host() != null;
    model.allVariables().forEach(variable -> numbers.put(variable.symbol(), numbers.size()));
  }

  /** Whether a table may name variables, which generated code must then find by number. */
  static boolean mayNumberVariables(Model model) {
    boolean[] hasLongList = {false};
    Rewriter search =
        new Rewriter() {
          @Override
          public List<Item> items(List<Item> items, boolean ordered) {
            hasLongList[0] |=
                items.size() >= MIN_LIST_LENGTH && !items.stream().allMatch(Item::isData);
            return super.items(items, ordered);
          }
        };
    search.items(model.constraints(), false);
    model.subCsps().forEach(subCsp -> search.items(subCsp.body(), false));
    return hasLongList[0]
        && model.allVariables().stream().anyMatch(variable -> variable.symbol().rank() == 0);
  }

  /** Handles one list and not those nested in it, which are rolled as they are written. */
  List<Item> items(List<Item> items, boolean ordered) {
    if (items.size() < MIN_LIST_LENGTH || hasJava) {
      return items;
    }
    List<Group> groups = new ArrayList<>();
    Map<Item, Group> open = new HashMap<>();
    for (Item item : items) {
      Blanking blanking = new Blanking();
      Item form = blanking.item(item);
      Group group = blanking.isRollable ? open.get(form) : null;
      if (group == null) {
        group = new Group(new ArrayList<>(), new ArrayList<>());
        groups.add(group);
        if (ordered) {
          open.clear();
        }
        if (blanking.isRollable) {
          open.put(form, group);
        }
      }
      group.members.add(item);
      group.rows.add(blanking.values);
    }
    return groups.stream().flatMap(group -> roll(group).stream()).toList();
  }

  /** Items of one form, and the values in which each fills the form's blanks. */
  private record Group(List<Item> members, List<List<Long>> rows) {}

  private List<Item> roll(Group group) {
    if (group.members.size() < MIN_ROWS) {
      return group.members;
    }
    List<Long> first = group.rows.get(0);
    Map<Integer, Symbol> columns = new LinkedHashMap<>();
    for (int i = 0; i < first.size(); i++) {
      int blank = i;
      if (i == 0 || group.rows.stream().anyMatch(row -> !row.get(blank).equals(first.get(blank)))) {
        long largest =
            group.rows.stream().mapToLong(row -> Math.abs(row.get(blank))).max().orElse(0);
        columns.put(
            i, new Symbol("cell", Symbol.Role.LOCAL_DATA, Type.INTEGER, 0, (double) largest));
      }
    }
    if (columns.isEmpty() || columns.size() > MAX_COLUMNS) {
      return group.members;
    }
    List<Long> cells =
        group.rows.stream().flatMap(row -> columns.keySet().stream().map(row::get)).toList();
    Item body = new Filling(columns, group.members.size()).item(group.members.get(0));
    return List.of(new Item.Rows(List.copyOf(columns.values()), cells, List.of(body)));
  }

  /** Visits the blanks of an item in a fixed order: its numbers and its scalar variables. */
  private abstract class Blanks extends Rewriter {
    /** What stands in place of a blank that has this value. */
    abstract Expr blank(Expr original, long value);

    @Override
    public Expr expression(Expr expression) {
      if (expression instanceof Expr.Literal literal && literal.isSmall()) {
        return blank(literal, literal.value().longValue());
      }
      Integer number =
          expression instanceof Expr.Access access && access.indices().isEmpty()
              ? numbers.get(access.symbol())
              : null;
      return number != null ? blank(expression, number) : super.expression(expression);
    }
  }

  /** Gives an item's form, and collects the values of its blanks. */
  private final class Blanking extends Blanks {
    final List<Long> values = new ArrayList<>();
    boolean isRollable = true;

    @Override
    Expr blank(Expr original, long value) {
      values.add(value);
      Expr zero = new Expr.Literal(BigInteger.ZERO, original.type());
      return original.isData() ? zero : new Expr.NumberedVariable(zero, original.type());
    }

    @Override
    public Item item(Item item) {
      isRollable &= !(item instanceof Item.Loop || item instanceof Item.Rows);
      return isRollable ? super.item(item) : item;
    }

    @Override
    public Position position(Position position) {
      return Position.NONE;
    }

    @Override
    public String text(String text) {
      return "";
    }
  }

  /** Puts the table's columns into the blanks that vary. */
  private final class Filling extends Blanks {
    private final Map<Integer, Symbol> columns;
    private final int rowCount;
    private int next;

    Filling(Map<Integer, Symbol> columns, int rowCount) {
      this.columns = columns;
      this.rowCount = rowCount;
    }

    @Override
    Expr blank(Expr original, long value) {
      Symbol column = columns.get(next++);
      if (column == null) {
        return original;
      }

      return original.isData()
          ? Expr.Access.of(column)
          : new Expr.NumberedVariable(Expr.Access.of(column), original.type());
    }

    @Override
    public String text(String text) {
      return text + ", and " + (rowCount - 1) + " more of this form";
    }
  }
}
