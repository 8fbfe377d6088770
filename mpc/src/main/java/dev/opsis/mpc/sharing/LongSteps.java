package dev.opsis.mpc.sharing;

import dev.opsis.circuit.Op;
import dev.opsis.mpc.protocol.LongShares;
import dev.opsis.mpc.protocol.Protocol;
import dev.opsis.mpc.protocol.Ring;
import dev.opsis.mpc.protocol.Selectors;
import java.util.function.Consumer;

/** The batches of a plan that work on 64-bit words. */
record LongSteps(Protocol protocol, Plan plan, ShareStore store) {
  void multiply(StepBatch batch) {
    protocol.longs().multiply(operands(batch, 0), operands(batch, 1), into(batch));
  }

  void toArithmetic(StepBatch batch) {
    protocol.longs().toArithmetic(operands(batch, 0), into(batch));
  }

  void gadget(Gadget gadget, StepBatch batch) {
    boolean compares = gadget.outputs().length == 1;
    Consumer<long[]> then =
        compares ? bits -> store.setAll(plan.firstShare() + batch.first(), bits) : into(batch);
    if (gadget.spec().op() == Op.ADD) {
      protocol
          .longs()
          .split(operands(batch, 0), (a, b) -> GadgetRun.start(gadget, protocol, a, b, then));
    } else {
      GadgetRun.start(gadget, protocol, operands(batch, 0), operands(batch, 1), then);
    }
  }

  /** b ⊕ c·(a ⊕ b), on each half. */
  void selectBoolean(StepBatch batch, Selectors selectors) {
    long[] otherwise = operands(batch, 1);
    long[] differences = operands(batch, 0);
    for (int i = 0; i < differences.length; i++) {
      differences[i] ^= otherwise[i];
    }
    protocol.select(
        Ring.BOOLEAN,
        selectors,
        differences,
        products -> {
          for (int i = 0; i < products.length; i++) {
            otherwise[i] ^= products[i];
          }
          into(batch).accept(otherwise);
        });
  }

  /** b + c·(a - b) */
  void selectArithmetic(StepBatch batch) {
    long[] otherwise = operands(batch, 1);
    long[] differences = operands(batch, 0);
    long[] selectors = new long[batch.size()];
    for (int i = 0; i < batch.size(); i++) {
      selectors[i] = store.get(plan.operand(batch.first() + i, 2));
      addMultiple(differences, otherwise, i, -1);
    }
    protocol
        .longs()
        .select(
            selectors,
            differences,
            products -> {
              for (int i = 0; i < batch.size(); i++) {
                addMultiple(otherwise, products, i, 1);
              }
              into(batch).accept(otherwise);
            });
  }

  private static void addMultiple(long[] sums, long[] terms, int word, int factor) {
    LongShares.set(
        sums,
        word,
        LongShares.low(sums, word) + factor * LongShares.low(terms, word),
        LongShares.high(sums, word) + factor * LongShares.high(terms, word));
  }

  private long[] operands(StepBatch batch, int index) {
    long[] halves = new long[2 * batch.size()];
    for (int i = 0; i < batch.size(); i++) {
      int reference = plan.operand(batch.first() + i, index);
      halves[2 * i] = store.get(reference);
      halves[2 * i + 1] = store.getHigh(reference);
    }
    return halves;
  }

  private Consumer<long[]> into(StepBatch batch) {
    return halves -> store.setAllLongs(plan.firstShare() + batch.first(), halves);
  }
}
