package dev.opsis.circuit;

/**
 * What a gate computes. The selector of a multiplexer is its third operand. An operator on words
 * serves both {@link Width}s, and its two operands have the same one.
 */
public enum Op {
  FALSE(0, false, 0),
  CONSTANT(0, true, 0),
  INPUT_BIT(0, false, 0),
  INPUT_WORD(0, true, 0),
  // The operators with operands come last.
  AND(2, false, 1),
  XOR(2, false, 0),
  MUX_BIT(3, false, 1),
  MUX_WORD(3, true, 1),
  ADD(2, true, 0),
  SUB(2, true, 0),
  MUL(2, true, 1),
  DIV(2, true, 30),
  LE(2, false, 6),
  EQ(2, false, 6),
  /** A 32-bit word as a 64-bit one, with its sign. */
  WIDEN(1, true, 0),
  /** The low half of a 64-bit word. */
  NARROW(1, true, 0);

  private final int operands;
  private final boolean word;
  private final int rounds;

  Op(int operands, boolean word, int rounds) {
    this.rounds = rounds;
    this.operands = operands;
    this.word = word;
  }

  /** How many wires it reads. */
  public int operands() {
    return operands;
  }

  /** Whether its result is a word rather than a bit. */
  public boolean isWord() {
    return word;
  }

  /** Roughly how many rounds it takes. */
  public int rounds() {
    return rounds;
  }
}
