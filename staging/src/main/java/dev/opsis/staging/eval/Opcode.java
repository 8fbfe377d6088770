package dev.opsis.staging.eval;

/**
 * What an {@link Instruction} or an {@link Action} does. The operands are a, b and c, in that
 * order. Few and large steps make staging fast, so the commonest sequences have a code of their
 * own.
 */
enum Opcode {
  TUPLE(Effect.NONE),
  PACKED(Effect.NONE),
  /** {@code ~inl a} */
  INJECT_LEFT(Effect.NONE),
  INJECT_RIGHT(Effect.NONE),
  /** Both parts of the pair a, in two slots. */
  SPLIT(Effect.NONE),
  /** The payload of the oblivious sum a, seen from the left. */
  LEFT(Effect.NONE),
  RIGHT(Effect.NONE),
  /** The procedure, with the operands as its first arguments. */
  CLOSURE(Effect.NONE),
  /** Operators on {@code uint}. The {@link Operation} serves for operands that are not numbers. */
  NAT_EQ(Effect.NONE),
  NAT_LE(Effect.NONE),
  NAT_SUB(Effect.NONE),
  NAT_ADD(Effect.MAY_FAIL),
  /** Any other {@link Operation} on a and b. */
  OPERATE(Effect.MAY_FAIL),
  CALL(Effect.MAY_FAIL),
  /** A call of {@code #reshape}. It is c if the guard finds that the views a and b are equal. */
  RESHAPE(Effect.MAY_FAIL),
  /** The closure a, applied to b. */
  APPLY(Effect.MAY_FAIL),
  /** A public {@code if}. In leaky code its condition may be a wire, and then both blocks run. */
  IF(Effect.MAY_FAIL),
  /** {@code if a = b} on {@code uint}. */
  IF_EQ(Effect.MAY_FAIL),
  IF_LE(Effect.MAY_FAIL),
  /** A public {@code match}. The chosen block finds the fields in the slot after the result's. */
  SWITCH(Effect.MAY_FAIL),
  /**
   * {@code ~if} on the bit a, or on the tag of the sum a. Both blocks run, unless that is known. As
   * an action it follows the blocks, whose results are b and c.
   */
  SELECT(Effect.MAY_FAIL),

  // Only the linker makes the rest.

  /** Jumps over the first block of a {@link #SELECT} whose condition is known to be false. */
  SKIP_IF_FALSE(Effect.MAY_FAIL),
  SKIP_IF_TRUE(Effect.MAY_FAIL),
  MOVE(Effect.NONE),
  RETURN(Effect.MAY_FAIL);

  private enum Effect {
    NONE,
    MAY_FAIL
  }

  private final Effect effect;

  Opcode(Effect effect) {
    this.effect = effect;
  }

  /** Whether it can be left out when nothing reads its result. */
  boolean isPure() {
    return effect == Effect.NONE;
  }

  /** How many slots it writes. They are neighbours until the linker renames them. */
  int results() {
    return this == SPLIT || this == SWITCH ? 2 : 1;
  }
}
