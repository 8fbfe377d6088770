package dev.opsis.semantics.support;

import static java.util.Objects.requireNonNull;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;

/** Runs recursive work on a stack that has room for the deepest input that Opsis accepts. */
public final class DeepStack {
  /** Reserved address space; a thread pays only for the pages that it touches. */
  private static final long BYTES = 512L << 20;

  private DeepStack() {}

  /** Work that may throw one checked exception. */
  @FunctionalInterface
  public interface Work<T, E extends Exception> {
    T run() throws E;
  }

  /** A daemon thread with a deep stack. */
  public static Thread thread(Runnable task) {
    return new Deep(task);
  }

  /** Runs {@code work}, on a new thread unless this one is deep, and passes on what it throws. */
  public static <T, E extends Exception> T call(Work<T, E> work) throws E {
    if (Thread.currentThread() instanceof Deep) {
      return work.run();
    }
    FutureTask<T> task = new FutureTask<>(work::run);
    thread(task).start();
    return DeepStack.<T, E>await(task);
  }

  /** Waits for a task whose only checked exception is {@code E}, and passes on what it throws. */
  @SuppressWarnings("unchecked")
  public static <T, E extends Exception> T await(Future<T> task) throws E {
    try {
      return requireNonNull(Uninterruptibles.getUninterruptibly(task));
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (E) requireNonNull(e.getCause());
    }
  }

  private static final class Deep extends Thread {
    Deep(Runnable task) {
      super(null, task, "opsis", BYTES);
      setDaemon(true);
    }
  }
}
