package dev.opsis.mpc.sharing;

import java.util.List;

/**
 * The steps of a job, by the round in which each starts. Step n fills share {@code firstShare + n}
 * of the {@link ShareStore}. Within a batch of local steps, operands come first.
 *
 * @param operands for each step, the references to its two operands and to its selector
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed and never compared.
record Plan(List<StepBatch> batches, int[] operands, int firstShare, List<Gadget> gadgets) {
  static final int OPERANDS = 3;

  int steps() {
    return operands.length / OPERANDS;
  }

  /** The longest chain of messages. */
  int depth() {
    int depth = 0;
    for (StepBatch batch : batches) {
      depth = Math.max(depth, batch.ready());
    }
    return depth;
  }

  Gadget gadget(int code) {
    return gadgets.get(code - StepKind.gadget(0));
  }

  /** The reference to operand 0, 1 or 2 of a step. */
  int operand(int step, int index) {
    return operands[OPERANDS * step + index];
  }
}
