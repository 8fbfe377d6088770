package dev.opsis.lifting.rules;

/** The lifter gave something that the declarative rules do not allow, which is a fault in it. */
public final class NotDerivable extends RuntimeException {
  NotDerivable(String reason) {
    super(reason);
  }
}
