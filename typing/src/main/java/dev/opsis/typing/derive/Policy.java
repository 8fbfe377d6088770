package dev.opsis.typing.derive;

import java.util.Locale;

/** What {@code %derive} can make public. */
public enum Policy {
  DEPTH,
  SHAPE,
  LENGTH;

  /** As the source writes it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
