package dev.opsis.mpc.protocol;

import dev.opsis.mpc.net.Network;
import dev.opsis.mpc.ot.BitMatrix;
import dev.opsis.mpc.ot.CrHash;
import dev.opsis.mpc.ot.OtReceiver;
import dev.opsis.mpc.ot.Transfers;
import java.nio.LongBuffer;
import java.util.Arrays;

/**
 * AND triples, 32 to a word, from one random transfer of a bit in each direction. Where this party
 * sends m0 and m1 and receives m by its choice r: a = m0 ⊕ m1, b = r and c = m0 ⊕ m.
 */
final class Triples {
  /** Bounds a message to 8 MB. */
  static final int MAX_REFILL = 1 << 14;

  private static final int BATCH = CrHash.BATCH;

  private final Network network;
  private final Transfers transfers;
  private final long[] rows = new long[2 * Long.SIZE * BitMatrix.WORDS];
  private final long[] pads = new long[2 * BATCH];
  private final long[] otherPads = new long[2 * BATCH];
  private final long[] first = new long[BitMatrix.WORDS];
  private final long[] second = new long[BitMatrix.WORDS];

  private long[] a = new long[0];
  private long[] b = new long[0];
  private long[] c = new long[0];

  /** Counted in 32-bit words, as is {@link #expected}. */
  private int used;

  private long expected;

  Triples(Network network, Transfers transfers) {
    this.network = network;
    this.transfers = transfers;
  }

  void expect(long words) {
    expected = words;
  }

  void take(int[] as, int[] bs, int[] cs) {
    for (int i = 0; i < as.length; i++, used++, expected--) {
      if (used == 2 * a.length) {
        refill((int) Math.min(MAX_REFILL, (Math.max(expected, as.length - i) + 1) / 2));
      }
      int shift = (used & 1) * Integer.SIZE;
      as[i] = (int) (a[used >>> 1] >>> shift);
      bs[i] = (int) (b[used >>> 1] >>> shift);
      cs[i] = (int) (c[used >>> 1] >>> shift);
    }
  }

  private void refill(int words) {
    a = new long[words];
    b = new long[words];
    c = new long[words];
    used = 0;
    byte[] message = new byte[words * OtReceiver.BYTES_PER_WORD];
    LongBuffer out = Transfers.longs(message);
    for (int at = 0; at < words; at += BitMatrix.WORDS) {
      receive(at, Math.min(BitMatrix.WORDS, words - at), out);
    }
    LongBuffer in = Transfers.longs(network.pass(message));
    for (int at = 0; at < words; at += BitMatrix.WORDS) {
      send(at, Math.min(BitMatrix.WORDS, words - at), in);
    }
  }

  private void receive(int at, int words, LongBuffer out) {
    transfers.receiver().extend(words, first, rows, 0, out);
    System.arraycopy(first, 0, b, at, words);
    Arrays.fill(first, 0);
    for (int bit = 0, step = BATCH / words; bit < Long.SIZE; bit += step) {
      int bits = Math.min(step, Long.SIZE - bit);
      transfers.receiver().pads(rows, bit * words, bits * words, pads);
      gather(pads, words, bit, bits, first);
    }
    System.arraycopy(first, 0, c, at, words);
  }

  private void send(int at, int words, LongBuffer in) {
    transfers.sender().extend(words, rows, 0, in);
    Arrays.fill(first, 0);
    Arrays.fill(second, 0);
    for (int bit = 0, step = BATCH / words; bit < Long.SIZE; bit += step) {
      int bits = Math.min(step, Long.SIZE - bit);
      transfers.sender().pads(rows, bit * words, bits * words, pads, otherPads);
      gather(pads, words, bit, bits, first);
      gather(otherPads, words, bit, bits, second);
    }
    for (int j = 0; j < words; j++) {
      a[at + j] = first[j] ^ second[j];
      c[at + j] ^= first[j];
    }
  }

  /** Puts one bit of each pad where {@link BitMatrix} has that row's choice. */
  private static void gather(long[] pads, int words, int firstBit, int bits, long[] into) {
    for (int i = 0; i < bits; i++) {
      int from = 2 * i * words;
      int bit = firstBit + i;
      for (int j = 0; j < words; j++) {
        into[j] |= (pads[from + 2 * j] & 1) << bit;
      }
    }
  }
}
