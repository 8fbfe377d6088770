package dev.opsis.mpc.sharing;

import java.util.List;
import java.util.Map;

/**
 * The steps of a job, by the round in which each starts. Step n fills share {@code firstShare + n}
 * of the {@link ShareStore}. Within a batch of local steps, operands come first.
 *
 * @param operands for each step, the references to its two operands and to its selector, which is
 *     never negated
 * @param decoders those that have been asked for
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed and never compared.
record Plan(
    List<StepBatch> batches,
    int[] operands,
    int firstShare,
    List<Gadget> gadgets,
    Map<StepBatch, Decoder> decoders) {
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

  Decoder decoder(StepBatch batch) {
    return decoders.computeIfAbsent(batch, key -> new Decoder(this, batch));
  }

  /** The first later step of a batch that has another selector, or the end of the batch. */
  int endOfRun(int step, StepBatch batch) {
    int selector = operand(step, 2);
    int end = step + 1;
    while (end < batch.end() && operand(end, 2) == selector) {
      end++;
    }
    return end;
  }

  /** The reference to operand 0, 1 or 2 of a step. */
  int operand(int step, int index) {
    return operands[OPERANDS * step + index];
  }
}
