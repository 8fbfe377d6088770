package dev.opsis.mpc.sharing;

import dev.opsis.mpc.protocol.Demand;
import dev.opsis.mpc.protocol.Shares;
import dev.opsis.mpc.protocol.Tariff;

/** Counts the gates of a plan, and the correlated randomness that its batches will take. */
final class DemandTally {
  private final Plan plan;
  private long gates;
  private long andWords;
  private long secondAndWords;
  private long multiplications;
  private long toArithmetic;
  private long longSelections;

  DemandTally(Plan plan) {
    this.plan = plan;
    for (StepBatch batch : plan.batches()) {
      if (batch.code() == StepKind.DECODE.code()) {
        add(plan.decoder(batch));
      } else {
        addBatch(batch.code(), batch.size());
      }
    }
  }

  long gates() {
    return gates;
  }

  /** Only a protocol with pools needs its selectors counted, which takes a pass over the steps. */
  Demand demand(Tariff tariff) {
    long selectors = tariff.hasPools() ? distinctSelectors() : 0;
    return new Demand(
        andWords, secondAndWords, selectors + longSelections, multiplications, toArithmetic);
  }

  private long distinctSelectors() {
    long[] seen = new long[(plan.firstShare() + plan.steps()) / Long.SIZE + 1];
    for (StepBatch batch : plan.batches()) {
      if (StepKind.of(batch.code()).namesSelectors()) {
        mark(batch, seen);
      }
    }
    long distinct = 0;
    for (long word : seen) {
      distinct += Long.bitCount(word);
    }
    return distinct;
  }

  private void mark(StepBatch batch, long[] seen) {
    for (int step = batch.first(); step < batch.end(); step = plan.endOfRun(step, batch)) {
      int share = plan.operand(step, 2) >>> 1;
      seen[share >>> 6] |= 1L << share;
    }
  }

  private void add(Decoder decoder) {
    for (int round = 0; round < Decoder.ROUNDS; round++) {
      gates += decoder.ands(round);
      andWords += Shares.wordsFor(decoder.ands(round));
    }
  }

  private void addBatch(int code, int size) {
    StepKind kind = StepKind.of(code);
    if (kind == StepKind.GADGET) {
      gates += size * plan.gadget(code).ands();
      for (Gadget.Layer layer : plan.gadget(code).layers()) {
        andWords += GadgetRun.andWords(layer.ands(), size);
        secondAndWords += GadgetRun.andWords(layer.seconds(), size);
      }
    } else if (kind != StepKind.LOCAL) {
      gates += size;
      andWords += kind == StepKind.AND || kind == StepKind.MUX_BIT ? Shares.wordsFor(size) : 0;
      multiplications +=
          kind == StepKind.MULTIPLY ? size : kind == StepKind.MULTIPLY_LONG ? 2L * size : 0;
      toArithmetic +=
          kind == StepKind.TO_ARITHMETIC
              ? size
              : kind == StepKind.LONG_TO_ARITHMETIC ? 2L * size : 0;
      longSelections += kind == StepKind.SELECT_LONG_ARITHMETIC ? size : 0;
    }
  }
}
