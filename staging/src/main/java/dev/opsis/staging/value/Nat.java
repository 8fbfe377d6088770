package dev.opsis.staging.value;

import java.util.stream.IntStream;

/** A {@code uint}. */
public final class Nat extends Value {
  private static final Nat[] SMALL =
      IntStream.range(0, 1024).mapToObj(Nat::new).toArray(Nat[]::new);

  public final long value;

  private Nat(long value) {
    super(known(Long.hashCode(value)));
    this.value = value;
  }

  public static Nat of(long value) {
    return value < SMALL.length ? SMALL[(int) value] : new Nat(value);
  }

  @Override
  public ValueForm form() {
    return ValueForm.NAT;
  }

  @Override
  boolean sameParts(Value other) {
    return other instanceof Nat that && value == that.value;
  }
}
