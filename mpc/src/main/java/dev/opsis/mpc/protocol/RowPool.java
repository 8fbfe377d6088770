package dev.opsis.mpc.protocol;

import dev.opsis.mpc.net.Network;
import dev.opsis.mpc.ot.BitMatrix;
import dev.opsis.mpc.ot.OtReceiver;
import dev.opsis.mpc.ot.Transfers;
import java.nio.LongBuffer;

/** Transfers that are made but not yet hashed, one in each direction, for pads of whole words. */
final class RowPool {
  /** In words of 64 transfers. Bounds the pool to 17 MB. */
  static final int MAX_REFILL = 1 << 13;

  private final Network network;
  private final Transfers transfers;
  private final long[] choiceWords = new long[BitMatrix.WORDS];

  private long[] sent = new long[0];
  private long[] received = new long[0];
  private byte[] choices = new byte[0];
  private int size;
  private int used;
  private long expected;

  RowPool(Network network, Transfers transfers) {
    this.network = network;
    this.transfers = transfers;
  }

  void expect(long count) {
    expected = count;
  }

  /** Moves {@code count} transfers to the start of these arrays. A row is two longs. */
  void take(int count, long[] sentRows, long[] receivedRows, byte[] choiceBits) {
    for (int done = 0; done < count; ) {
      if (used == size) {
        refill((int) Math.min(MAX_REFILL, (Math.max(expected, count - done) - 1) / Long.SIZE + 1));
      }
      int piece = Math.min(count - done, size - used);
      System.arraycopy(sent, 2 * used, sentRows, 2 * done, 2 * piece);
      System.arraycopy(received, 2 * used, receivedRows, 2 * done, 2 * piece);
      System.arraycopy(choices, used, choiceBits, done, piece);
      used += piece;
      expected -= piece;
      done += piece;
    }
  }

  private void refill(int words) {
    size = words * Long.SIZE;
    used = 0;
    if (choices.length < size) {
      sent = new long[2 * size];
      received = new long[2 * size];
      choices = new byte[size];
    }
    byte[] message = new byte[words * OtReceiver.BYTES_PER_WORD];
    LongBuffer out = Transfers.longs(message);
    for (int at = 0; at < words; at += BitMatrix.WORDS) {
      int piece = Math.min(BitMatrix.WORDS, words - at);
      transfers.receiver().extend(piece, choiceWords, received, at * Long.SIZE, out);
      spreadChoices(piece, at * Long.SIZE);
    }
    LongBuffer in = Transfers.longs(network.pass(message));
    for (int at = 0; at < words; at += BitMatrix.WORDS) {
      transfers.sender().extend(Math.min(BitMatrix.WORDS, words - at), sent, at * Long.SIZE, in);
    }
  }

  private void spreadChoices(int words, int first) {
    for (int bit = 0; bit < Long.SIZE; bit++) {
      for (int j = 0; j < words; j++) {
        choices[first + bit * words + j] = (byte) (choiceWords[j] >>> bit & 1);
      }
    }
  }
}
