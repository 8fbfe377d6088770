package dev.opsis.mpc.garbling;

import dev.opsis.mpc.ot.GateHash;

/**
 * One party's side of the AND gates of Zahur, Rosulek and Evans. The garbler has each wire's label
 * for 0, which differs from that for 1 by Δ. The evaluator has the label of the wire's value.
 */
abstract sealed class HalfGates permits HalfGates.Garbler, HalfGates.Evaluator {
  /** The most gates in one call. The garbler hashes four labels for each. */
  static final int BATCH = GateHash.BATCH / 4;

  /** What a negation XORs into a label: Δ for the garbler, and 0 for the evaluator. */
  final long flipLow;

  final long flipHigh;
  final GateHash hash;
  final long[] hashes = new long[2 * GateHash.BATCH];

  private HalfGates(GateHash hash, long flipLow, long flipHigh) {
    this.hash = hash;
    this.flipLow = flipLow;
    this.flipHigh = flipHigh;
  }

  /**
   * Takes the two operands of each gate in turn from {@code operands}, and writes its label to
   * {@code out} from {@code at} on. Masks stand in for branches, since colours are secret.
   */
  abstract void and(long[] operands, int gates, long[] out, int at, TableStream tables);

  static final class Garbler extends HalfGates {
    /** The colour of Δ is set to 1, so that the two labels of a wire differ in colour. */
    Garbler(GateHash hash, long deltaLow, long deltaHigh) {
      super(hash, deltaLow | 1, deltaHigh);
    }

    @Override
    void and(long[] operands, int gates, long[] out, int at, TableStream tables) {
      long[] h = hashes;
      int ones = 4 * gates;
      System.arraycopy(operands, 0, h, 0, ones);
      for (int i = 0; i < ones; i += 2) {
        h[ones + i] = operands[i] ^ flipLow;
        h[ones + i + 1] = operands[i + 1] ^ flipHigh;
      }
      hash.hash(h, 2 * gates, 2);
      for (int a = 0, b = 2, to = at; a < ones; a += 4, b += 4, to += 2) {
        long colourA = -(operands[a] & 1);
        long colourB = -(operands[b] & 1);
        long firstLow = h[a] ^ h[ones + a] ^ (colourB & flipLow);
        long firstHigh = h[a + 1] ^ h[ones + a + 1] ^ (colourB & flipHigh);
        long bothLow = h[b] ^ h[ones + b];
        long bothHigh = h[b + 1] ^ h[ones + b + 1];
        out[to] = h[a] ^ (colourA & firstLow) ^ h[b] ^ (colourB & bothLow);
        out[to + 1] = h[a + 1] ^ (colourA & firstHigh) ^ h[b + 1] ^ (colourB & bothHigh);
        h[a] = firstLow;
        h[a + 1] = firstHigh;
        h[b] = bothLow ^ operands[a];
        h[b + 1] = bothHigh ^ operands[a + 1];
      }
      tables.write(h, ones);
    }
  }

  static final class Evaluator extends HalfGates {
    private final long[] rows = new long[4 * BATCH];

    Evaluator(GateHash hash) {
      super(hash, 0, 0);
    }

    @Override
    void and(long[] operands, int gates, long[] out, int at, TableStream tables) {
      long[] h = hashes;
      System.arraycopy(operands, 0, h, 0, 4 * gates);
      hash.hash(h, 2 * gates, 1);
      tables.read(rows, 4 * gates);
      for (int a = 0, b = 2, to = at; a < 4 * gates; a += 4, b += 4, to += 2) {
        long colourA = -(operands[a] & 1);
        long colourB = -(operands[b] & 1);
        out[to] = h[a] ^ (colourA & rows[a]) ^ h[b] ^ (colourB & (rows[b] ^ operands[a]));
        out[to + 1] =
            h[a + 1]
                ^ (colourA & rows[a + 1])
                ^ h[b + 1]
                ^ (colourB & (rows[b + 1] ^ operands[a + 1]));
      }
    }
  }
}
