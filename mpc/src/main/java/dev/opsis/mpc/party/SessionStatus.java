package dev.opsis.mpc.party;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** The one lock of a session, and its first failure, which ends every wait. */
final class SessionStatus {
  private final CompletableFuture<Blame> failure = new CompletableFuture<>();

  /** Changes something that a thread may be waiting for. */
  synchronized void update(Runnable change) {
    change.run();
    notifyAll();
  }

  /** Later failures are consequences, and would name the wrong party. */
  synchronized void fail(Blame cause) {
    failure.complete(cause);
    notifyAll();
  }

  boolean hasFailed() {
    return failure.isDone();
  }

  void check() {
    if (hasFailed()) {
      throw failure.join();
    }
  }

  /** Whether {@code event} came within the time; throws the failure. No frame wakes this wait. */
  boolean await(CompletableFuture<Boolean> event, Duration time) {
    CompletableFuture.anyOf(event, failure)
        .completeOnTimeout(false, time.toMillis(), TimeUnit.MILLISECONDS)
        .join();
    check();
    return event.isDone();
  }

  /** Waits for a condition, or throws the failure. Links time out, so the wait is bounded. */
  synchronized void await(BooleanSupplier condition) {
    awaitQuietly(() -> hasFailed() || condition.getAsBoolean(), Long.MAX_VALUE);
    check();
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
