package dev.opsis.staging.value;

/** The value {@code ()}, and at any other oblivious type the padding whose every bit is 0. */
public final class Zero extends Value {
  public static final Zero VALUE = new Zero();

  private Zero() {
    super(known(0x5EED));
  }

  @Override
  public ValueForm form() {
    return ValueForm.ZERO;
  }

  @Override
  boolean sameParts(Value other) {
    return other instanceof Zero;
  }
}
