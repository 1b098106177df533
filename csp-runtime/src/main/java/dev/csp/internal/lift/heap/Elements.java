package dev.csp.internal.lift.heap;

import dev.csp.internal.lift.term.Distinctness;
import dev.csp.internal.lift.term.Graph;
import dev.csp.internal.lift.term.LongOperator;
import dev.csp.internal.lift.term.Node;
import dev.csp.internal.lift.term.Sums;
import dev.csp.internal.lift.term.Value;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes the elements of arrays in the lifter's heap. Each index lies inside its array.
 */
public final class Elements {
  private final Graph graph;
  private final Merging merging;
  private final Paths paths;

  public Elements(Graph graph, Merging merging, Paths paths) {
    this.graph = graph;
    this.merging = merging;
    this.paths = paths;
  }

  /**
   * While there are no more stores than places, a read compares its index with theirs. So {@code if
   * (seen[x]) return false; seen[x] = true;} says that the indices differ.
   */
  public Value read(ArrayObject array, Node index) {
    if (index.isConstant()) {
      return at(array, index.value());
    }
    Stores stores = (Stores) array.get(ArrayObject.STORES);
    long length = array.length.high();
    Value result;
    if (stores.count > Math.min(index.size(), length)) {
      result = merging.select(index, length, place -> at(array, place));
    } else {
      result = pick(array, index);
      Node isMarked =
          (result == Node.FALSE && index.size() >= Distinctness.MIN_VALUES)
              ? isMarked(stores, index)
              : null;
      result = isMarked == null ? result : isMarked;
      Deque<Stores> inOrder = new ArrayDeque<>();
      for (Stores store = stores;
          store != Stores.NONE && isMarked == null;
          store = store.earlier()) {
        inOrder.push(store);
      }
      for (Stores store : inOrder) {
        result = after(store, index, result);
      }
    }
    array.lastRead = result instanceof Node read ? new ArrayObject.Read(stores, index, read) : null;
    return result;
  }

  private Value pick(ArrayObject array, Node index) {
    ArrayObject.Pick last = array.lastPick;
    long length = array.length.high();
    if (last == null || last.index() != index || last.version() != array.version) {
      last =
          new ArrayObject.Pick(
              index,
              array.version,
              merging.select(index, length, place -> array.get(ArrayObject.cellOf(place))));
      array.lastPick = last;
    }
    merging.noteIndex(Math.min(index.high() - index.low() + 1, length));
    return last.element();
  }

  /** Whether a store has hit an index; null unless they all write true. */
  private @Nullable Node isMarked(Stores stores, Node index) {
    Distinctness distinctness = new Distinctness(graph);
    Node[] nodes = new Node[stores.count + 1];
    nodes[0] = index;
    for (Stores store = stores; store != Stores.NONE; store = store.earlier()) {
      if (store.value != Node.TRUE || store.adds) {
        return null;
      }
      store.key =
          store.key == null
              ? distinctness.keyOf(store.guard, store.index, store.count - 1)
              : store.key;
      nodes[store.count] = store.key;
    }
    return distinctness.among(nodes);
  }

  private Value at(ArrayObject array, long index) {
    Value under = array.get(ArrayObject.cellOf(index));
    Stores top = (Stores) array.get(ArrayObject.STORES);
    if (top == Stores.NONE) {
      return under;
    }
    Deque<Stores> open = new ArrayDeque<>();
    Value result = under;
    for (Stores store = top; store != Stores.NONE; store = store.earlier()) {
      Value[] known = store.results.get(index);
      if (known != null && Merging.areSame(known[0], under)) {
        result = known[1];
        break;
      }
      open.push(store);
    }
    graph.spend(open.size() / 16);
    for (Stores store : open) {
      result = after(store, Node.of(index), result);
    }
    top.results.put(index, new Value[] {under, result});
    return result;
  }

  private Value after(Stores store, Node index, Value before) {
    Node hits = graph.logic.and(store.guard, graph.logic.equal(store.index, index));
    if (hits == Node.FALSE) {
      return before;
    }
    Value value =
        index.isConstant() ? merging.given(store.index, index.value(), store.value) : store.value;
    if (store.adds && before instanceof Node sum) {
      Node added = graph.conditionals.of(hits, (Node) value, Node.FALSE);
      return graph.functions.of(LongOperator.ADD, sum, added);
    }
    return merging.conditional(hits, value, before);
  }

  /** Writes an element where a guard holds. */
  public void write(ArrayObject array, Node guard, Node index, Value value) {
    Stores stores = (Stores) array.get(ArrayObject.STORES);
    ArrayObject.Read read = array.lastRead;
    array.lastRead = null;
    if (index.isConstant() && stores == Stores.NONE) {
      int cell = ArrayObject.cellOf(index.value());
      paths.write(
          array,
          cell,
          guard == Node.TRUE ? value : merging.conditional(guard, value, array.peek(cell)));
      return;
    }
    Node added = null;
    if (read != null
        && read.stores() == stores
        && read.index() == index
        && value instanceof Node sum) {
      added = increase(array, index, read.result(), sum);
    }
    Stores store = new Stores(stores, guard, index, added == null ? value : added, added != null);
    paths.write(array, ArrayObject.STORES, store);
  }

  /** What was added to an element to get a value; null if that is no simpler than the value. */
  private @Nullable Node increase(ArrayObject array, Node index, Node element, Node value) {
    Class<?> type = array.type.getComponentType();
    if ((type != int.class && type != long.class) || element.isHuge() || value.isHuge()) {
      return null;
    }
    try {
      Node added = graph.sums.increase(value, element);
      boolean isSimpler = element.isConstant() || Sums.length(added) < Sums.length(value);
      // The read may be from another path, on which the elements were different.
      return isSimpler && read(array, index) instanceof Node now && now.isSameAs(element)
          ? added
          : null;
    } catch (ArithmeticException tooLarge) {
      return null;
    }
  }
}
