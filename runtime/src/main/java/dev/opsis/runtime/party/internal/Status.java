package dev.opsis.runtime.party.internal;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The one lock of a session, and its first failure, which ends every wait. */
final class Status {
  private @Nullable Blame failure;

  /** Changes something that a thread may be waiting for. */
  synchronized void update(Runnable change) {
    change.run();
    notifyAll();
  }

  /** Later failures are consequences, and would name the wrong party. */
  synchronized void fail(Blame cause) {
    if (failure == null) {
      failure = cause;
    }
    notifyAll();
  }

  synchronized Optional<Blame> failure() {
    return Optional.ofNullable(failure);
  }

  /** Waits for a condition, or throws the failure. Links time out, so the wait is bounded. */
  synchronized void await(BooleanSupplier condition) {
    awaitQuietly(() -> failure != null || condition.getAsBoolean(), Long.MAX_VALUE);
    if (failure != null) {
      throw failure;
    }
  }

  /** Waits for a condition whatever has failed; false if the time ran out. */
  synchronized boolean awaitQuietly(BooleanSupplier condition, long nanos) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      long left = nanos - (System.nanoTime() - start);
      if (left <= 0) {
        return false;
      }
      try {
        TimeUnit.NANOSECONDS.timedWait(this, left);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new IllegalStateException("interrupted while waiting for a party", e);
      }
    }
    return true;
  }
}
