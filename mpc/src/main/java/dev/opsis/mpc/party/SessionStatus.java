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

  /** Keeps only the first failure. Later ones follow from it, and would blame the wrong party. */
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

  /**
   * Waits for {@code event} without the lock, so that frames do not wake it; false if the time ran
   * out. Throws the session's failure.
   */
  boolean await(CompletableFuture<Boolean> event, Duration time) {
    CompletableFuture.anyOf(event, failure)
        .completeOnTimeout(false, time.toMillis(), TimeUnit.MILLISECONDS)
        .join();
    check();
    return event.isDone();
  }

  /**
   * Waits for a condition, or throws the failure. The timeouts of the links and the {@link
   * Watchdog} bound the wait.
   */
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
