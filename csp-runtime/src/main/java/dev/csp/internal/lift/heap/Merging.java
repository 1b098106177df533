package dev.csp.internal.lift.heap;

import static java.util.Objects.requireNonNull;

import dev.csp.internal.base.Domain;
import dev.csp.internal.lift.term.Graph;
import dev.csp.internal.lift.term.Node;
import dev.csp.internal.lift.term.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes one value of those that different paths have. */
public final class Merging {
  /** An index may range this far outside its array before it is clamped. */
  private static final int MAX_PADDING = 64;

  private final Graph graph;
  private final Map<List<Value>, Options> optionLists = new HashMap<>();
  private long widestIndex;

  /** How a number is picked from one for each case. */
  private interface Picker {
    Node pick(Node[] cases);
  }

  public Merging(Graph graph) {
    this.graph = graph;
  }

  public Options options(List<Value> values) {
    return optionLists.computeIfAbsent(values, Options::new);
  }

  /** The most places that an unknown index has picked among. */
  public long widestIndex() {
    return widestIndex;
  }

  public void forgetIndices() {
    widestIndex = 0;
  }

  public void noteIndex(long places) {
    widestIndex = Math.max(widestIndex, places);
  }

  public static boolean areSame(Value a, Value b) {
    return (a instanceof Node first && b instanceof Node second)
        ? first.isSameAs(second)
        : a.equals(b);
  }

  /** {@code condition ? a : b}. */
  public Value conditional(Node condition, Value a, Value b) {
    if (a == Unset.VALUE || b == Unset.VALUE) {
      return a == Unset.VALUE ? b : a;
    }
    if (condition.isConstant() || areSame(a, b)) {
      return condition == Node.FALSE ? b : a;
    }
    if (a instanceof Node first && b instanceof Node second) {
      Node merged = graph.conditionals.of(condition, first, second);
      graph.bits.noteConditional(condition, first, second, merged);
      return merged;
    }
    if (a instanceof Stores first && b instanceof Stores second) {
      return Stores.merge(graph.logic, condition, first, second);
    }
    return combine(
        new Value[] {a, b}, cases -> graph.conditionals.of(condition, cases[0], cases[1]));
  }

  /** The element that an index picks among those from 0 on; any of them for an index outside. */
  public Value select(Node wanted, long length, LongFunction<Value> elements) {
    if (wanted.isConstant() || wanted.high() < 0 || wanted.low() >= length || length == 0) {
      return wanted.low() >= 0 && wanted.low() < length
          ? elements.apply(wanted.low())
          : Unset.VALUE;
    }
    boolean isNear = wanted.low() >= -MAX_PADDING && wanted.high() < length + MAX_PADDING;
    Node index = isNear ? wanted : graph.functions.clamp(wanted, 0, length - 1);
    long span = index.high() - index.low() + 1;
    graph.spend(span / 8);
    noteIndex(Math.min(span, length));
    Value[] cases = new Value[(int) span];
    Domain values = index.domain();
    Value filler = Unset.VALUE;
    for (int i = 0; i < span; i++) {
      long place = index.low() + i;
      cases[i] =
          place >= 0 && place < length && values.contains(place)
              ? elements.apply(place)
              : Unset.VALUE;
      filler = filler == Unset.VALUE ? cases[i] : filler;
    }
    boolean areSame = true;
    for (int i = 0; i < span; i++) {
      cases[i] = cases[i] == Unset.VALUE ? filler : cases[i];
      filler = cases[i];
      areSame &= areSame(cases[i], cases[0]);
    }
    return areSame ? filler : combine(cases, nodes -> graph.conditionals.select(index, nodes));
  }

  /** A function of each option of a choice. */
  public Value map(Choice choice, UnaryOperator<Value> function) {
    Options options = choice.options();
    return select(
        choice.selector(),
        options.values().size(),
        place -> function.apply(options.get((int) place)));
  }

  /** A value that equals the given one wherever an index has a value. */
  public Value given(Node index, long place, Value value) {
    if (index.isConstant()) {
      return value;
    }
    if (value instanceof Node number) {
      return graph.conditionals.given(index, place, number);
    }
    if (value instanceof Choice choice) {
      Node selector = graph.conditionals.given(index, place, choice.selector());
      boolean isInside = selector.low() >= 0 && selector.high() < choice.options().values().size();
      return isInside ? Choice.of(selector, choice.options()) : value;
    }
    if (value instanceof Scaled scaled) {
      return new Scaled(
          graph.conditionals.given(index, place, scaled.numerator()),
          scaled.scale(),
          scaled.hasUnsureZero());
    }
    return value instanceof Boxed box && box.present() == Node.TRUE
        ? new Boxed(box.type(), given(index, place, box.number()), Node.TRUE)
        : value;
  }

  private Value combine(Value[] cases, Picker picker) {
    int numbers = 0;
    for (Value value : cases) {
      if (value instanceof Opaque) {
        return value;
      }
      numbers += value instanceof Node ? 1 : 0;
    }
    if (numbers > 0) {
      return numbers < cases.length
          ? Opaque.TOO_MANY
          : picker.pick(Arrays.copyOf(cases, cases.length, Node[].class));
    }
    Scaled[] doubles = Scaled.allOf(cases, graph);
    if (doubles != null && (!Scaled.anyUnsure(doubles) || hasScaled(cases))) {
      Node[] numerators = new Node[cases.length];
      Arrays.setAll(numerators, i -> doubles[i].numerator());
      Scaled merged =
          Scaled.of(picker.pick(numerators), doubles[0].scale(), Scaled.anyUnsure(doubles));
      if (merged != null) {
        return merged;
      }
    }
    Value box = combineBoxes(cases, picker);
    return box != null ? box : combineOptions(cases, picker);
  }

  private static boolean hasScaled(Value[] cases) {
    return Stream.of(cases).anyMatch(Scaled.class::isInstance);
  }

  private @Nullable Value combineBoxes(Value[] cases, Picker picker) {
    Class<?> type = null;
    for (int i = 0; i < cases.length && type == null; i++) {
      type = primitiveIn(cases[i]);
    }
    Value[] numbers = new Value[cases.length];
    Node[] presences = new Node[cases.length];
    for (int i = 0; i < cases.length; i++) {
      Boxed box = type == null ? null : asBox(cases[i], type);
      if (box == null) {
        return null;
      }
      numbers[i] = box.number();
      presences[i] = box.present();
    }
    Boxed merged =
        new Boxed(requireNonNull(type), combine(numbers, picker), picker.pick(presences));
    Value number = merged.number() instanceof Scaled scaled ? scaled.numerator() : merged.number();
    if (number instanceof Node count) {
      graph.conditionals.noteZeroUnless(merged.present(), count);
    }
    return merged;
  }

  /** The primitive type of a box, or of some option of a choice that is one; else null. */
  public static @Nullable Class<?> primitiveIn(Value value) {
    if (value instanceof Known known && known.object() != null) {
      return Boxed.primitiveOf(known.object().getClass());
    }
    if (value instanceof Choice choice && choice.options().classes().size() == 1) {
      return Boxed.primitiveOf(choice.options().classes().iterator().next());
    }
    return value instanceof Boxed box ? box.type() : null;
  }

  /** A reference as a box of a type; null if it may be any other object. */
  public @Nullable Boxed asBox(Value value, Class<?> type) {
    if (value.equals(Known.NULL)) {
      return new Boxed(type, Boxed.zeroOf(type), Node.FALSE);
    }
    if (primitiveIn(value) != type) {
      return null;
    }
    if (value instanceof Choice choice) {
      return choice.options().areKnown()
          ? new Boxed(
              type,
              map(choice, option -> requireNonNull(asBox(option, type)).number()),
              (Node) map(choice, option -> Node.of(!option.equals(Known.NULL))))
          : null;
    }
    return value instanceof Known known
        ? new Boxed(type, Boxed.contentOf(requireNonNull(known.object())), Node.TRUE)
        : (Boxed) value;
  }

  private Value combineOptions(Value[] cases, Picker picker) {
    Options shared = null;
    for (int i = 0; i < cases.length && shared == null; i++) {
      shared = cases[i] instanceof Choice choice ? choice.options() : null;
    }
    Map<Value, Integer> positions = new LinkedHashMap<>();
    if (shared != null) {
      graph.spend(shared.values().size() / 8);
      for (Value option : shared.values()) {
        positions.putIfAbsent(option, positions.size());
      }
    }
    Node[] selectors = new Node[cases.length];
    for (int i = 0; i < cases.length; i++) {
      if (!(cases[i] instanceof Choice choice)) {
        selectors[i] = positionOf(cases[i], positions);
      } else if (choice.options() == shared) {
        selectors[i] = choice.selector();
      } else {
        selectors[i] = (Node) map(choice, option -> positionOf(option, positions));
      }
    }
    if (positions.size() > Graph.MAX_POINTS) {
      return Opaque.TOO_MANY;
    }
    Node selector = picker.pick(selectors);
    if (selector.low() < 0 || selector.high() >= positions.size()) {
      selector = graph.functions.clamp(selector, 0, positions.size() - 1);
    }
    return Choice.of(selector, options(new ArrayList<>(positions.keySet())));
  }

  private static Node positionOf(Value option, Map<Value, Integer> positions) {
    Integer position = positions.putIfAbsent(option, positions.size());
    return Node.of(position == null ? positions.size() - 1 : position);
  }
}
