package dev.opsis.staging.value;

/** An {@code int}, or an {@code ~int} that is known. */
public final class Int extends Value {
  public static final Int ZERO = new Int(0);

  public final int value;

  public Int(int value) {
    super(known(value));
    this.value = value;
  }

  @Override
  public ValueForm form() {
    return ValueForm.INT;
  }

  @Override
  boolean sameParts(Value other) {
    return other instanceof Int that && value == that.value;
  }
}
