package dev.opsis.mpc.garbling;

import dev.opsis.mpc.net.Network;
import dev.opsis.mpc.ot.BitMatrix;
import dev.opsis.mpc.ot.CrHash;
import dev.opsis.mpc.ot.OtReceiver;
import dev.opsis.mpc.ot.Transfers;
import java.nio.LongBuffer;

/**
 * Gives the evaluator the labels of its own input bits, in one round trip.
 *
 * <p>In a random transfer the garbler gets m0 and m1, and the evaluator a choice r and mr. For its
 * bit x the evaluator sends e = x ⊕ r. The label for 0 is me, and the garbler sends m0 ⊕ m1 ⊕ Δ,
 * which turns the other pad into the label for 1.
 */
record InputTransfer(Network network, Transfers transfers) {
  /** Both messages, for each bit. */
  static final int BYTES_PER_BIT = 3 * Long.BYTES;

  private static final int BYTES_PER_WORD = OtReceiver.BYTES_PER_WORD + Long.BYTES;

  /** The labels for 0, as two longs for each of the evaluator's bits. */
  long[] offer(int count, HalfGates garbler) {
    int total = words(count);
    LongBuffer in =
        Transfers.longs(network.receive(network.next(), Math.multiplyExact(total, BYTES_PER_WORD)));
    byte[] reply = new byte[Math.multiplyExact(count, 2 * Long.BYTES)];
    LongBuffer out = Transfers.longs(reply);
    long[] labels = new long[2 * Long.SIZE * total];
    long[] masked = new long[BitMatrix.WORDS];
    long[] zero = new long[2 * CrHash.BATCH];
    long[] one = new long[2 * CrHash.BATCH];
    for (int word = 0; word < total; word += BitMatrix.WORDS) {
      int words = Math.min(BitMatrix.WORDS, total - word);
      int first = word * Long.SIZE;
      transfers.sender().extend(words, labels, first, in);
      in.get(masked, 0, words);
      int rows = Math.min(words * Long.SIZE, count - first);
      for (int done = 0; done < rows; done += CrHash.BATCH) {
        int batch = Math.min(CrHash.BATCH, rows - done);
        transfers.sender().pads(labels, first + done, batch, zero, one);
        for (int i = 0; i < 2 * batch; i++) {
          int row = done + i / 2;
          long both = zero[i] ^ one[i];
          labels[2 * (first + done) + i] =
              zero[i] ^ (both & -(masked[row % words] >>> (row / words) & 1));
          one[i] = both ^ (i % 2 == 0 ? garbler.flipLow : garbler.flipHigh);
        }
        out.put(one, 0, 2 * batch);
      }
    }
    network.send(network.next(), reply);
    return labels;
  }

  /** The label of each of these bits, which are 0 or 1. */
  long[] choose(byte[] bits) {
    int total = words(bits.length);
    byte[] message = new byte[Math.multiplyExact(total, BYTES_PER_WORD)];
    LongBuffer out = Transfers.longs(message);
    long[] labels = new long[2 * Long.SIZE * total];
    long[] masked = new long[BitMatrix.WORDS];
    long[] pads = new long[2 * CrHash.BATCH];
    for (int word = 0; word < total; word += BitMatrix.WORDS) {
      int words = Math.min(BitMatrix.WORDS, total - word);
      int first = word * Long.SIZE;
      transfers.receiver().extend(words, masked, labels, first, out);
      int rows = Math.min(words * Long.SIZE, bits.length - first);
      for (int row = 0; row < rows; row++) {
        masked[row % words] ^= (long) bits[first + row] << (row / words);
      }
      out.put(masked, 0, words);
      for (int done = 0; done < rows; done += CrHash.BATCH) {
        int batch = Math.min(CrHash.BATCH, rows - done);
        transfers.receiver().pads(labels, first + done, batch, pads);
        System.arraycopy(pads, 0, labels, 2 * (first + done), 2 * batch);
      }
    }
    network.send(network.next(), message);
    int length = Math.multiplyExact(bits.length, 2 * Long.BYTES);
    LongBuffer in = Transfers.longs(network.receive(network.next(), length));
    for (int i = 0; i < 2 * bits.length; i++) {
      labels[i] ^= in.get() & -bits[i / 2];
    }
    return labels;
  }

  private static int words(int bits) {
    return (bits + Long.SIZE - 1) / Long.SIZE;
  }
}
