package dev.opsis.mpc.ot;

import dev.opsis.mpc.net.Network;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.Arrays;

/** The side of Roy's SoftSpokenOT that gets a random choice r and a row t in each transfer. */
public final class OtReceiver {
  /** The length of the message for each 64 transfers. */
  public static final int BYTES_PER_WORD = (SeedTrees.TREES - 1) * Long.BYTES;

  /** Leaf 0 of each tree, which is in no column, and then the others. */
  private final Prg[] firstLeaves = new Prg[SeedTrees.TREES];

  private final Prg[][] trees = new Prg[SeedTrees.TREES][];
  private final BitMatrix matrix = new BitMatrix();
  private final long[] correction = new long[BitMatrix.WORDS];
  private final CrHash hash;

  OtReceiver(BaseOt.Offered base, byte[] hashSeed, Network network) {
    ByteBuffer message = ByteBuffer.allocate(SeedTrees.BYTES);
    byte[][][] seeds = new byte[SeedTrees.TREES][][];
    Arrays.setAll(seeds, tree -> SeedTrees.grow(base, tree, message));
    // Sent first, so that both parties key their hundreds of streams at the same time.
    network.send(network.next(), message.array());
    for (int tree = 0; tree < seeds.length; tree++) {
      firstLeaves[tree] = new Prg(seeds[tree][0]);
      trees[tree] = Arrays.stream(seeds[tree]).skip(1).map(Prg::new).toArray(Prg[]::new);
    }
    hash = new CrHash(hashSeed);
  }

  /**
   * Makes 64·words transfers, laid out as in {@link BitMatrix}. The first tree's total is the
   * choices; the message says how each other tree's total differs from it.
   */
  public void extend(int words, long[] choices, long[] rows, int first, LongBuffer message) {
    matrix.expand(0, trees[0], words);
    matrix.total(0, firstLeaves[0], words, choices);
    for (int tree = 1; tree < trees.length; tree++) {
      matrix.expand(tree, trees[tree], words);
      matrix.total(tree, firstLeaves[tree], words, correction);
      CrHash.xorInto(correction, choices, words);
      message.put(correction, 0, words);
    }
    matrix.transpose(words, rows, first);
  }

  /** The chosen pad, H(t), of each of at most {@link CrHash#BATCH} rows. */
  public void pads(long[] rows, int first, int count, long[] chosen) {
    hash.load(rows, first, count);
    hash.hash(chosen, count);
  }
}
