package dev.opsis.staging.value;

import dev.opsis.circuit.Width;

/**
 * A {@code long}, or a {@code ~long} that is known. A field for the width would enlarge every
 * {@link Int}.
 */
final class LongInt extends Int {
  LongInt(long value) {
    super(value);
  }

  @Override
  public Width width() {
    return Width.LONG;
  }
}
