package dev.opsis.mpc.ot;

import java.nio.ByteBuffer;

/**
 * Turns each {@link #DEPTH} base transfers into a tree of seeds, after Goldreich, Goldwasser and
 * Micali. One party knows every leaf. The other knows all but the leaf whose path is its bits of Δ,
 * which are the negations of its choices.
 */
final class SeedTrees {
  /**
   * SoftSpokenOT's k. At 2 it halves the traffic of IKNP for about the same work. {@link BitMatrix}
   * is written for that.
   */
  static final int DEPTH = 2;

  static final int LEAVES = 1 << DEPTH;
  static final int TREES = BaseOt.COUNT / DEPTH;

  /** The length of the one message. */
  static final int BYTES = TREES * (DEPTH - 1) * 2 * Prg.SEED;

  private SeedTrees() {}

  /** Each leaf's seed. For each level it writes the XOR of each side under that side's seed. */
  static byte[][] grow(BaseOt.Offered base, int tree, ByteBuffer message) {
    byte[][] nodes = new byte[LEAVES][];
    nodes[0] = base.zero().get(tree * DEPTH);
    nodes[1] = base.one().get(tree * DEPTH);
    for (int level = 1; level < DEPTH; level++) {
      split(nodes, level);
      message.put(sideSum(nodes, level, 0, base.zero().get(tree * DEPTH + level)));
      message.put(sideSum(nodes, level, 1, base.one().get(tree * DEPTH + level)));
    }
    return nodes;
  }

  /** The streams of the known leaves: for each x from 1, that of leaf x ⊕ Δ. */
  static Prg[] puncture(BaseOt.Chosen base, int tree, ByteBuffer message) {
    byte[][] nodes = new byte[LEAVES][Prg.SEED];
    int side = base.choices().get(tree * DEPTH) ? 1 : 0;
    nodes[side] = base.seeds().get(tree * DEPTH);
    int unknown = 1 - side;
    for (int level = 1; level < DEPTH; level++) {
      split(nodes, level);
      side = base.choices().get(tree * DEPTH + level) ? 1 : 0;
      byte[][] sums = new byte[2][Prg.SEED];
      message.get(sums[0]).get(sums[1]);
      int sibling = unknown | side << level;
      nodes[sibling] = sums[side];
      nodes[sibling] = sideSum(nodes, level, side, base.seeds().get(tree * DEPTH + level));
      unknown |= (1 - side) << level;
    }
    Prg[] leaves = new Prg[LEAVES - 1];
    for (int x = 1; x < LEAVES; x++) {
      leaves[x - 1] = new Prg(nodes[x ^ unknown]);
    }
    return leaves;
  }

  private static void split(byte[][] nodes, int level) {
    Sha256 sha = new Sha256();
    for (int x = 0; x < 1 << level; x++) {
      nodes[x | 1 << level] = sha.derive(nodes[x], 1);
      nodes[x] = sha.derive(nodes[x], 0);
    }
  }

  private static byte[] sideSum(byte[][] nodes, int level, int side, byte[] mask) {
    byte[] sum = mask.clone();
    for (int x = 0; x < 1 << level; x++) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] ^= nodes[x | side << level][i];
      }
    }
    return sum;
  }
}
