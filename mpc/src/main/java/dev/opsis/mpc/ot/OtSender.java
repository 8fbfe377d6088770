package dev.opsis.mpc.ot;

import dev.opsis.mpc.net.Network;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.Arrays;

/** The side of SoftSpokenOT that holds a secret Δ and gets the row q = t ⊕ r·Δ in each transfer. */
public final class OtSender {
  private final Prg[][] trees = new Prg[SeedTrees.TREES][];
  private final BitMatrix matrix = new BitMatrix();
  private final long[] correction = new long[BitMatrix.WORDS];

  /** Δ, as two longs, once for each row of a batch. */
  private final long[] delta = new long[2 * CrHash.BATCH];

  private final CrHash hash;

  OtSender(BaseOt.Chosen base, byte[] hashSeed, Network network) {
    ByteBuffer message = ByteBuffer.wrap(network.receive(network.next(), SeedTrees.BYTES));
    Arrays.setAll(trees, tree -> SeedTrees.puncture(base, tree, message));
    long[] choices = Arrays.copyOf(base.choices().toLongArray(), 2);
    Arrays.setAll(delta, i -> ~choices[i % 2]);
    hash = new CrHash(hashSeed);
  }

  /** The other half of {@link OtReceiver#extend}. */
  public void extend(int words, long[] rows, int first, LongBuffer message) {
    matrix.expand(0, trees[0], words);
    for (int tree = 1; tree < trees.length; tree++) {
      matrix.expand(tree, trees[tree], words);
      message.get(correction, 0, words);
      int column = tree * SeedTrees.DEPTH;
      matrix.correct(tree, correction, delta[column / Long.SIZE] >>> column, words);
    }
    matrix.transpose(words, rows, first);
  }

  /** Both pads, H(q) and H(q ⊕ Δ), of each of at most {@link CrHash#BATCH} rows. */
  public void pads(long[] rows, int first, int count, long[] zero, long[] one) {
    hash.load(rows, first, count);
    hash.hash(zero, count);
    hash.shift(delta, count);
    hash.hash(one, count);
  }
}
