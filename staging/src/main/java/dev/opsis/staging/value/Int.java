package dev.opsis.staging.value;

import dev.opsis.circuit.Width;

/** An {@code int} or a {@code long}, or a secret one that is known. */
public sealed class Int extends Value permits LongInt {
  public static final Int ZERO = new Int(0);

  public final long value;

  Int(long value) {
    super(known(value == (int) value ? (int) value : Long.hashCode(value)));
    this.value = value;
  }

  /** The low bits of a number. */
  public static Int of(Width width, long value) {
    return width == Width.LONG ? new LongInt(value) : new Int((int) value);
  }

  public static Int zero(Width width) {
    return width == Width.LONG ? new LongInt(0) : ZERO;
  }

  public Width width() {
    return Width.INT;
  }

  @Override
  public ValueForm form() {
    return ValueForm.INT;
  }

  @Override
  boolean sameParts(Value other) {
    return other instanceof Int that && value == that.value && width() == that.width();
  }
}
