package dev.opsis.staging.eval;

import dev.opsis.staging.value.Value;

/** Code that is ready to run. Its arguments are in its first slots, which it never writes. */
final class Linked {
  final Action entry;
  private final Value[] constants;

  Linked(Action entry, Value[] constants) {
    this.entry = entry;
    this.constants = constants;
  }

  /** Slots for one call at a time. They can be used again, since the constants stay. */
  Value[] newSlots() {
    return constants.clone();
  }
}
