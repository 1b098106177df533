package dev.csp.processor.internal.annotated;

import dev.csp.processor.internal.source.Diagnostic;
import dev.csp.processor.internal.source.Diagnostics;
import dev.csp.processor.internal.source.Position;
import dev.csp.processor.internal.source.Source;
import java.util.List;
import java.util.function.Function;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic.Kind;

/** Reports on the elements of one annotated class. */
final class Messages {
  private final Messager messager;

  private int errors;

  Messages(Messager messager) {
    this.messager = messager;
  }

  int errors() {
    return errors;
  }

  void error(Element at, String message) {
    errors++;
    messager.printMessage(Kind.ERROR, message, at);
  }

  void warning(Element at, String message) {
    messager.printMessage(Kind.WARNING, message, at);
  }

  /**
   * Reads the text of an annotation, and reports each mistake in it with its column and a caret.
   */
  <T> T inText(Element at, String annotation, String text, Function<Diagnostics, T> reading) {
    Diagnostics diagnostics = new Diagnostics();
    T result = reading.apply(diagnostics);
    for (Diagnostic mistake : diagnostics.sorted()) {
      Position position = mistake.position();
      String line = text.contains("\n") ? "line " + position.line() + ", " : "";
      String excerpt = new Source("", text).render(List.of(mistake)).replaceFirst(".*", "");
      error(
          at,
          "in "
              + annotation
              + ", "
              + line
              + "column "
              + position.column()
              + ": "
              + mistake.message()
              + excerpt);
    }
    return result;
  }
}
