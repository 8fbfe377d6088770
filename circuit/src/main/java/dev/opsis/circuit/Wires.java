package dev.opsis.circuit;

/**
 * A wire is an {@code int}: twice the number of the gate that drives it, plus 1 for a negated bit.
 * Negation therefore costs no gate.
 */
public final class Wires {
  public static final int FALSE = 0;
  public static final int TRUE = 1;

  private Wires() {}

  public static int of(int gate) {
    return gate << 1;
  }

  public static int bit(boolean value) {
    return value ? TRUE : FALSE;
  }

  public static int gate(int wire) {
    return wire >>> 1;
  }

  public static int not(int bit) {
    return bit ^ 1;
  }

  /** 1 for a negated wire, else 0. */
  public static int negation(int wire) {
    return wire & 1;
  }

  /** The wire without its negation. */
  public static int positive(int wire) {
    return wire & ~1;
  }
}
