package dev.opsis.mpc.sharing;

import dev.opsis.mpc.protocol.Protocol;
import dev.opsis.mpc.protocol.Ring;
import dev.opsis.mpc.protocol.Selectors;
import dev.opsis.mpc.protocol.Shares;
import java.util.Arrays;

/**
 * The batches of multiplexers, each of which is b + c·(a - b). Merging two values gives a long run
 * of them with one selector.
 */
record SelectSteps(Protocol protocol, Plan plan, ShareStore store) {
  /** The words that {@link #bits} packs a batch into. */
  static int packedWords(Plan plan, StepBatch batch) {
    int words = 0;
    for (int step = batch.first(); step < batch.end(); ) {
      int end = plan.endOfRun(step, batch);
      words += Shares.wordsFor(end - step);
      step = end;
    }
    return words;
  }

  void words(Ring ring, StepBatch batch) {
    long[] otherwise = new long[batch.size()];
    long[] differences = new long[batch.size()];
    for (int i = 0; i < otherwise.length; i++) {
      otherwise[i] = operand(batch.first() + i, 1);
      differences[i] = ring.subtract(operand(batch.first() + i, 0), otherwise[i]);
    }
    protocol.select(
        ring,
        selectors(batch, 1),
        differences,
        products -> {
          for (int i = 0; i < otherwise.length; i++) {
            otherwise[i] = ring.add(otherwise[i], products[i]);
          }
          store.setAll(plan.firstShare() + batch.first(), otherwise);
        });
  }

  /** Selects the bits of each run 32 at a time, as the bits of a word. */
  void bits(StepBatch batch) {
    Selectors selectors = new Selectors();
    long[] otherwise = new long[batch.size()];
    long[] differences = new long[batch.size()];
    int words = 0;
    for (int step = batch.first(); step < batch.end(); ) {
      int end = plan.endOfRun(step, batch);
      add(selectors, step, words + Shares.wordsFor(end - step));
      while (step < end) {
        int count = Math.min(Integer.SIZE, end - step);
        otherwise[words] = packed(step, count, 1);
        differences[words] = packed(step, count, 0) ^ otherwise[words];
        step += count;
        words++;
      }
    }
    protocol.select(
        Ring.BOOLEAN,
        selectors,
        Arrays.copyOf(differences, words),
        products -> unpack(batch, otherwise, products));
  }

  /** The runs of a batch that has so many words for each step. */
  Selectors selectors(StepBatch batch, int words) {
    Selectors selectors = new Selectors();
    for (int step = batch.first(); step < batch.end(); ) {
      int end = plan.endOfRun(step, batch);
      add(selectors, step, words * (end - batch.first()));
      step = end;
    }
    return selectors;
  }

  private void add(Selectors selectors, int step, int end) {
    selectors.add(plan.operand(step, 2) >>> 1, operand(step, 2), end);
  }

  private long packed(int first, int count, int index) {
    long word = 0;
    for (int i = 0; i < count; i++) {
      word |= operand(first + i, index) << i;
    }
    return word;
  }

  private void unpack(StepBatch batch, long[] otherwise, long[] products) {
    for (int step = batch.first(), word = 0; step < batch.end(); ) {
      for (int end = plan.endOfRun(step, batch); step < end; word++) {
        long bits = otherwise[word] ^ products[word];
        for (int i = Math.min(Integer.SIZE, end - step); i > 0; i--, bits >>>= 1) {
          store.set(plan.firstShare() + step++, bits & Shares.BIT);
        }
      }
    }
  }

  private long operand(int step, int index) {
    return store.get(plan.operand(step, index));
  }
}
