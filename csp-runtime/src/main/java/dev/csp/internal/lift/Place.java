package dev.csp.internal.lift;

import dev.csp.internal.lift.code.Code;
import dev.csp.internal.lift.code.Jdk;
import dev.csp.internal.lift.heap.Known;
import dev.csp.internal.lift.term.Node;
import dev.csp.internal.lift.term.Value;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A line of the model's source file, and the values of the loops around it.
 *
 * @param line 0 if it is not known
 * @param loopValues as in {@code i = 1, j = 4}
 */
public record Place(int line, String loopValues) {
  public static final Place NONE = new Place(0, "");

  /** A longer text of an object is cut, so that a place stays one line. */
  private static final int MAX_TEXT_LENGTH = 40;

  static boolean isInModel(Frame frame, Class<?> model) {
    return frame.code.owner().getNestHost() == model.getNestHost();
  }

  static Place of(@Nullable Frame innermost, Class<?> model) {
    int line = 0;
    Map<String, String> values = new LinkedHashMap<>();
    Deque<Frame> frames = new ArrayDeque<>();
    for (Frame frame = innermost; frame != null; frame = frame.caller) {
      if (!Jdk.owns(frame.code.owner()) && !StandIns.isOne(frame.code.owner())) {
        frames.push(frame);
        line = line == 0 && isInModel(frame, model) ? frame.code.line(frame.at) : line;
      }
    }
    for (Frame frame : frames) {
      for (Code.Local local : frame.code.loopVariables(frame.at)) {
        String text = textOf(frame.slots[local.slot()], local.descriptor());
        if (text != null) {
          values.put(local.name(), local.name() + " = " + text);
        }
      }
    }
    return new Place(line, String.join(", ", values.values()));
  }

  private static @Nullable String textOf(@Nullable Value value, String descriptor) {
    if (value instanceof Node number && number.isConstant()) {
      return descriptor.equals("I") || descriptor.equals("J")
          ? Long.toString(number.value())
          : null;
    }
    Object object = value instanceof Known known ? known.object() : null;
    if (object == null
        || !(Jdk.isValue(object.getClass())
            || object instanceof Enum
            || object instanceof Record)) {
      return null;
    }
    String text = object.toString().replaceAll("\\s+", " ");
    return text.length() > MAX_TEXT_LENGTH ? text.substring(0, MAX_TEXT_LENGTH) + "..." : text;
  }
}
