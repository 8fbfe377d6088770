package dev.opsis.circuit;

/** How many bits a wire carries. A word is an {@link #INT} or a {@link #LONG}. */
public enum Width {
  BIT(1),
  INT(Integer.SIZE),
  LONG(Long.SIZE);

  private final int bits;

  Width(int bits) {
    this.bits = bits;
  }

  public int bits() {
    return bits;
  }

  /** The low bits of a number: 0 or 1 for a bit, and signed for a word. */
  public long wrap(long value) {
    return this == LONG ? value : this == INT ? (int) value : value & 1;
  }

  /** The least word, in two's complement. */
  public long least() {
    return -1L << (bits - 1);
  }

  public long greatest() {
    return ~least();
  }
}
