package dev.opsis.mpc.protocol;

import dev.opsis.mpc.ot.CrHash;
import dev.opsis.mpc.ot.Transfers;

/** The pads of a batch of transfers in both directions. Each row gives four words. */
final class Pads {
  static final int ROWS = CrHash.BATCH;
  static final int WORDS_PER_ROW = 4;

  final long[] sentRows = new long[2 * ROWS];
  final long[] receivedRows = new long[2 * ROWS];

  private final Transfers transfers;
  private final long[] zero = new long[2 * ROWS];
  private final long[] one = new long[2 * ROWS];
  private final long[] chosen = new long[2 * ROWS];

  Pads(Transfers transfers) {
    this.transfers = transfers;
  }

  /** Hashes the first {@code count} rows. */
  void hash(int count) {
    transfers.sender().pads(sentRows, 0, count, zero, one);
    transfers.receiver().pads(receivedRows, 0, count, chosen);
  }

  int zero(int word) {
    return word(zero, word);
  }

  int one(int word) {
    return word(one, word);
  }

  int chosen(int word) {
    return word(chosen, word);
  }

  /** The first 64 bits of a row's pad. */
  long longZero(int row) {
    return zero[2 * row];
  }

  long longOne(int row) {
    return one[2 * row];
  }

  long longChosen(int row) {
    return chosen[2 * row];
  }

  private static int word(long[] pads, int index) {
    return (int) (pads[index >>> 1] >>> ((index & 1) * Integer.SIZE));
  }
}
