package dev.csp.internal.lift.standin;

/** Stands in for StringBuilder. Its text is a table over all that was appended. */
final class GuardedText {
  private String text = "";

  GuardedText() {}

  /** Takes a text to start with, or a capacity. */
  GuardedText(Object source) {
    text = source instanceof CharSequence ? source.toString() : "";
  }

  GuardedText append(Object part) {
    text += part instanceof GuardedText other ? other.text : part;
    return this;
  }

  GuardedText append(char[] letters) {
    return append(new String(letters));
  }

  GuardedText insert(int place, Object part) {
    text = text.substring(0, place) + part + text.substring(place);
    return this;
  }

  GuardedText reverse() {
    String reversed = "";
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      reversed = Character.toString(text.codePointAt(i)) + reversed;
    }
    text = reversed;
    return this;
  }

  int length() {
    return text.length();
  }

  boolean isEmpty() {
    return text.isEmpty();
  }

  char charAt(int index) {
    return text.charAt(index);
  }

  int indexOf(String part) {
    return text.indexOf(part);
  }

  @Override
  public String toString() {
    return text;
  }
}
