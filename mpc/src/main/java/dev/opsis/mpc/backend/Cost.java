package dev.opsis.mpc.backend;

/**
 * What the evaluation of a circuit is expected to take, without setup, inputs and opening.
 *
 * @param gates the operations that need communication; this count is exact
 * @param rounds how often a party waits for the other to answer
 * @param bytes what all parties send
 * @param memory the bytes that one party holds for the circuit and its hidden values
 */
public record Cost(long gates, int rounds, long bytes, long memory, Pace pace) {
  /**
   * How a back end spends its time.
   *
   * @param senders how many parties send at once, each an equal part of the bytes
   * @param nanosPerByte roughly one party's processor time, for each byte that any party sends
   * @param streamed whether the parties compute while the bytes travel
   */
  public record Pace(int senders, double nanosPerByte, boolean streamed) {}

  /** Roughly the time on a link. Parties send at once, so a round is half a round trip. */
  public double seconds(Link link) {
    double sending = bytes / (pace.senders() * link.bytesPerSecond());
    double computing = bytes * pace.nanosPerByte() / 1e9;
    return rounds * link.roundTrip() / 2
        + (pace.streamed() ? Math.max(sending, computing) : sending + computing);
  }
}
