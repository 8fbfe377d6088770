package dev.opsis.mpc.net;

import java.io.IOException;
import java.io.InputStream;

/**
 * Polls a stream for a moment before its reader sleeps, since waking costs more than a whole round
 * between nearby parties. On a busy machine polling loses whole time slices, so there it backs off.
 */
final class Spinner {
  private static final long PATIENCE_NANOS = 200_000;
  private static final long TIME_SLICE_NANOS = 1_000_000;
  private static final int LONGEST_PAUSE = 4096;

  /** How many of the next reads skip polling, and how many will after the next lost time slice. */
  private int paused;

  private int penalty;

  @SuppressWarnings("ThreadPriorityCheck") // The peer may be waiting for this very core.
  void await(InputStream in) throws IOException {
    if (paused > 0) {
      paused--;
      return;
    }
    long start = System.nanoTime();
    long waited = 0;
    while (waited < PATIENCE_NANOS && in.available() == 0) {
      Thread.yield();
      waited = System.nanoTime() - start;
    }
    if (waited > TIME_SLICE_NANOS) {
      paused = penalty;
      penalty = Math.min(LONGEST_PAUSE, 2 * penalty + 8);
    } else if (penalty > 0) {
      penalty -= 1 + penalty / 64;
    }
  }
}
