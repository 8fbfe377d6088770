package dev.opsis.semantics;

import dev.opsis.semantics.term.Base;

/**
 * What {@code data name = %cell ...} declares: a number, and how people write it.
 *
 * @param places the digits after the point of a decimal; 0 for the other kinds
 */
public record CellType(String name, Kind kind, int places) {
  /** With more places, 1 itself would not fit in 64 bits. */
  public static final int MAX_PLACES = 18;

  /** What the number stands for. */
  public enum Kind {
    /** A {@code long} that counts units of the last place. */
    DECIMAL,
    /** An {@code int} that counts days since 1970-01-01. */
    DATE,
    /** A {@code long} that is the hash of a text. */
    TEXT
  }

  /** The type that the core sees. */
  public Base base() {
    return kind == Kind.DATE ? Base.INT : Base.LONG;
  }
}
