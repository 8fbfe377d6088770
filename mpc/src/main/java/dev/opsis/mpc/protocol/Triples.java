package dev.opsis.mpc.protocol;

import dev.opsis.mpc.net.Network;
import dev.opsis.mpc.ot.BitMatrix;
import dev.opsis.mpc.ot.CrHash;
import dev.opsis.mpc.ot.OtReceiver;
import dev.opsis.mpc.ot.Transfers;
import java.nio.LongBuffer;

/**
 * AND triples, 32 to a word, from one random transfer of a bit in each direction. Where this party
 * sends m0 and m1 and receives m by its choice r: a = m0 ⊕ m1, b = r and c = m0 ⊕ m. Another bit of
 * the same pads gives a second a and c for that b.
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
  private final long[] choices = new long[BitMatrix.WORDS];

  // Each entry of a and c has the first triple in its low half, and the second in its high half.
  private long[] a = new long[0];
  private int[] b = new int[0];
  private long[] c = new long[0];

  /** Counted in words of 32 transfers, as is {@link #expected}. */
  private int used;

  private long expected;

  Triples(Network network, Transfers transfers) {
    this.network = network;
    this.transfers = transfers;
  }

  void expect(long words) {
    expected = words;
  }

  /** As {@link Gmw#drawTriples} says. */
  void take(int[] as, int[] bs, int[] cs) {
    for (int i = 0; i < bs.length; i++, used++, expected--) {
      if (used == b.length) {
        refill((int) Math.min(MAX_REFILL, (Math.max(expected, bs.length - i) + 1) / 2));
      }
      as[i] = Shares.low(a[used]);
      bs[i] = b[used];
      cs[i] = Shares.low(c[used]);
      if (bs.length + i < as.length) {
        as[bs.length + i] = Shares.high(a[used]);
        cs[bs.length + i] = Shares.high(c[used]);
      }
    }
  }

  private void refill(int words) {
    a = new long[2 * words];
    b = new int[2 * words];
    c = new long[2 * words];
    used = 0;
    byte[] message = new byte[words * OtReceiver.BYTES_PER_WORD];
    LongBuffer out = Transfers.longs(message);
    for (int at = 0; at < words; at += BitMatrix.WORDS) {
      receive(2 * at, Math.min(BitMatrix.WORDS, words - at), out);
    }
    LongBuffer in = Transfers.longs(network.pass(message));
    for (int at = 0; at < words; at += BitMatrix.WORDS) {
      send(2 * at, Math.min(BitMatrix.WORDS, words - at), in);
    }
  }

  /** The low halves of the matrix's words come first, and then the high ones. */
  private void receive(int at, int words, LongBuffer out) {
    transfers.receiver().extend(words, choices, rows, 0, out);
    for (int j = 0; j < words; j++) {
      b[at + j] = Shares.low(choices[j]);
      b[at + words + j] = Shares.high(choices[j]);
    }
    for (int bit = 0, step = BATCH / words; bit < Long.SIZE; bit += step) {
      int bits = Math.min(step, Long.SIZE - bit);
      transfers.receiver().pads(rows, bit * words, bits * words, pads);
      for (int i = 0; i < bits; i++) {
        gatherChosen(2 * i * words, words, at + (bit + i) / Integer.SIZE * words, bit + i);
      }
    }
  }

  private void send(int at, int words, LongBuffer in) {
    transfers.sender().extend(words, rows, 0, in);
    for (int bit = 0, step = BATCH / words; bit < Long.SIZE; bit += step) {
      int bits = Math.min(step, Long.SIZE - bit);
      transfers.sender().pads(rows, bit * words, bits * words, pads, otherPads);
      for (int i = 0; i < bits; i++) {
        gatherOffered(2 * i * words, words, at + (bit + i) / Integer.SIZE * words, bit + i);
      }
    }
  }

  /** Puts two bits of each pad where {@link BitMatrix} has that row's choice. */
  private void gatherChosen(int from, int words, int to, int bit) {
    int shift = bit % Integer.SIZE;
    for (int j = 0; j < words; j++) {
      c[to + j] ^= (pads[from + 2 * j] & Shares.BIT) << shift;
    }
  }

  private void gatherOffered(int from, int words, int to, int bit) {
    int shift = bit % Integer.SIZE;
    for (int j = 0; j < words; j++) {
      long zero = pads[from + 2 * j];
      a[to + j] ^= ((zero ^ otherPads[from + 2 * j]) & Shares.BIT) << shift;
      c[to + j] ^= (zero & Shares.BIT) << shift;
    }
  }
}
