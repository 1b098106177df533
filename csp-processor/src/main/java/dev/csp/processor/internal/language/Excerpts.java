package dev.csp.processor.internal.language;

import java.util.regex.Pattern;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.Interval;

/** Short quotations of the source, for messages and for the comments in generated code. */
public final class Excerpts {
  /** An excerpt is a comment in generated code, and should fit a line there. */
  private static final int MAX_LENGTH = 70;

  private static final Pattern SPACE = Pattern.compile("(\\s|#[^\\n]*)+");

  private Excerpts() {}

  /** The text of a rule on one line, without comments, and cut off if it is long. */
  public static String of(ParserRuleContext rule) {
    return between(rule.getStart(), rule.getStop());
  }

  public static String between(Token first, Token last) {
    int end = Math.min(last.getStopIndex(), first.getStartIndex() + 4 * MAX_LENGTH);
    String written = first.getInputStream().getText(Interval.of(first.getStartIndex(), end));
    String text = SPACE.matcher(written).replaceAll(" ");
    boolean whole = end == last.getStopIndex() && text.length() <= MAX_LENGTH;
    return whole ? text : text.substring(0, Math.min(text.length(), MAX_LENGTH)).strip() + " ...";
  }
}
