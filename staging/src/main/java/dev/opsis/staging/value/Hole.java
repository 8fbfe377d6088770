package dev.opsis.staging.value;

import org.jspecify.annotations.Nullable;

/**
 * An arbitrary value, {@code ~~}. Its first use decides it: a multiplexer makes it equal to the
 * other branch, and anything else makes it {@link Zero}. It must then stay decided, since a program
 * may rely on two uses of one arbitrary value being equal.
 */
public final class Hole extends Value {
  private @Nullable Value decided;

  public Hole() {
    super(wire(0x401E));
  }

  /** Its value, which becomes {@code wish} if it had none. */
  public Value decide(Value wish) {
    if (decided == null) {
      decided = wish;
    }
    return decided;
  }

  /** The value, or what it was decided to be; a hole only if that is still open. */
  public static Value follow(Value value) {
    return value instanceof Hole hole && hole.decided != null ? follow(hole.decided) : value;
  }

  /** The value, with an open hole made {@link Zero}. */
  public static Value close(Value value) {
    Value followed = follow(value);
    return followed instanceof Hole open ? open.decide(Zero.VALUE) : followed;
  }

  @Override
  public ValueForm form() {
    return ValueForm.HOLE;
  }

  @Override
  boolean sameParts(Value other) {
    return close(this).equals(close(other));
  }
}
