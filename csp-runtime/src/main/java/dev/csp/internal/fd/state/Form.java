package dev.csp.internal.fd.state;

/** How a variable's domain is stored. */
public enum Form {
  /** One bit for each of up to 64 neighbouring values. */
  WORD,
  /** Bounds, and a bit for each value between them. */
  WORDS,
  /** Bounds alone. A value inside them cannot be removed. */
  BOUNDS
}
