package dev.opsis.mpc.sharing;

import dev.opsis.mpc.protocol.Protocol;

/** How a slot is filled. Slots of one kind that start in one round form a batch. */
enum StepKind {
  /** Any step that needs no message. */
  LOCAL,
  AND,
  /** A multiplexer of bits, as one AND. */
  MUX_BIT,
  /** A multiplexer of bits, which shares its selector with others. */
  SELECT_BIT,
  SELECT_BOOLEAN,
  SELECT_ARITHMETIC,
  MULTIPLY,
  TO_ARITHMETIC,
  SELECT_LONG_BOOLEAN,
  SELECT_LONG_ARITHMETIC,
  MULTIPLY_LONG,
  LONG_TO_ARITHMETIC,
  /** A test of equality with a constant, in a {@link Decoder}. */
  DECODE,
  /** A {@link Gadget}. In a {@link Plan}, this ordinal plus n stands for the plan's gadget n. */
  GADGET;

  /** The most steps in a batch that {@link #isCostly}. Further ones wait for the next round. */
  static final int WIDEST_COSTLY_BATCH = 1 << 16;

  private static final StepKind[] KINDS = values();

  static StepKind of(int code) {
    return KINDS[Math.min(code, KINDS.length - 1)];
  }

  /** The code of gadget {@code index}. */
  static int gadget(int index) {
    return KINDS.length - 1 + index;
  }

  @SuppressWarnings("EnumOrdinal") // Codes live only as long as a plan.
  int code() {
    return ordinal();
  }

  /** Whether each step sends a word for every bit of its operand. */
  boolean isCostly() {
    return this == MULTIPLY
        || this == TO_ARITHMETIC
        || this == MULTIPLY_LONG
        || this == LONG_TO_ARITHMETIC;
  }

  /** Whether it goes through {@link Protocol#select}. */
  boolean namesSelectors() {
    return this == SELECT_BIT
        || this == SELECT_BOOLEAN
        || this == SELECT_ARITHMETIC
        || this == SELECT_LONG_BOOLEAN;
  }
}
