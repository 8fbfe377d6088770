package dev.opsis.data.internal.text;

import java.util.Locale;

/** How large one input may be. Together these keep a reader within a heap of 1 GB. */
public final class InputLimits {
  public static final int BYTES = 256 << 20;

  /** The rows of a table that are not blank, and the items of a list. */
  public static final int ROWS = 2_000_000;

  /** The numbers, names, tuples and lists that are read. Columns that are not chosen are free. */
  public static final int VALUES = 5_000_000;

  public static final int ROW_CHARS = 8_000_000;

  /** Deeper values would overflow the stack in a later stage. */
  public static final int DEPTH = 200_000;

  private InputLimits() {}

  /** Refuses the input at {@code at} if {@code count} of {@code things} is over the limit. */
  public static void check(Text text, int at, int count, int limit, String things) {
    if (count > limit) {
      throw text.error(
          at,
          String.format(Locale.ROOT, "the limit is %,d %s, and this is past it", limit, things));
    }
  }

  public static void checkBytes(String name, long bytes) {
    if (bytes > BYTES) {
      throw BadInput.ofFile(name, "the file is larger than " + (BYTES >> 20) + " MB");
    }
  }
}
