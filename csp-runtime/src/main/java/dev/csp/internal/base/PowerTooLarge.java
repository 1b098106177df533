package dev.csp.internal.base;

/** A power that no machine could hold or compute in useful time. */
public final class PowerTooLarge extends ArithmeticException {
  private static final long serialVersionUID = 1;

  PowerTooLarge() {
    super("a power has more than a million bits; give its exponent a smaller range");
  }
}
