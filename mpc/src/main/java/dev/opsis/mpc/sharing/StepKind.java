package dev.opsis.mpc.sharing;

/** How a slot is filled. Slots of one kind that start in one round form a batch. */
enum StepKind {
  CONSTANT,
  XOR,
  ADD,
  SUBTRACT,
  /** Any step on 64-bit words that needs no message. */
  LOCAL_LONG,
  /** A product with a constant; the last kind that needs no message. */
  SCALE,
  AND,
  /** A multiplexer of bits, as one AND. */
  MUX_BIT,
  SELECT_BOOLEAN,
  SELECT_ARITHMETIC,
  MULTIPLY,
  TO_ARITHMETIC,
  SELECT_LONG_BOOLEAN,
  SELECT_LONG_ARITHMETIC,
  MULTIPLY_LONG,
  LONG_TO_ARITHMETIC,
  /** A {@link Gadget}. In a {@link Plan}, this ordinal plus n stands for the plan's gadget n. */
  GADGET;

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

  static boolean isLocal(int code) {
    return code <= SCALE.code();
  }
}
