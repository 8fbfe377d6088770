package dev.opsis.mpc.protocol;

/** How the shares of a word combine. */
public enum Ring {
  /** By XOR, so each bit can be used by itself. Bits are always shared this way. */
  BOOLEAN,
  /** By addition modulo 2^32, so sums are free and products cheap. */
  ARITHMETIC;

  public int add(int a, int b) {
    return this == BOOLEAN ? a ^ b : a + b;
  }

  public int subtract(int a, int b) {
    return this == BOOLEAN ? a ^ b : a - b;
  }

  public long add(long a, long b) {
    return this == BOOLEAN ? a ^ b : Shares.add(a, b);
  }

  public long subtract(long a, long b) {
    return this == BOOLEAN ? a ^ b : Shares.subtract(a, b);
  }

  /** (1 - 2·bit)·a, without a branch on the bit. */
  int negateIf(int bit, int a) {
    return this == BOOLEAN ? a : (a ^ -bit) + bit;
  }
}
