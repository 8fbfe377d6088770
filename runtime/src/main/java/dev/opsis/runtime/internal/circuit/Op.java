package dev.opsis.runtime.internal.circuit;

/** What a gate computes. The selector of a multiplexer is its third operand. */
public enum Op {
  FALSE(0, false),
  CONSTANT(0, true),
  INPUT_BIT(0, false),
  INPUT_WORD(0, true),
  AND(2, false),
  XOR(2, false),
  MUX_BIT(3, false),
  MUX_WORD(3, true),
  ADD(2, true),
  SUB(2, true),
  MUL(2, true),
  DIV(2, true),
  LE(2, false),
  EQ(2, false);

  private final int operands;
  private final boolean word;

  Op(int operands, boolean word) {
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
}
