package dev.opsis.mpc.net;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;

/** Waits for work on other threads. */
public final class Tasks {
  private Tasks() {}

  /** The result of a task that throws no checked exception. What it throws is thrown here. */
  public static <T> T await(Future<T> task) {
    try {
      return requireNonNull(Uninterruptibles.getUninterruptibly(task));
    } catch (ExecutionException e) {
      Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
      throw new IllegalStateException(e);
    }
  }

  /** Starts a thread that does not keep the process alive. */
  public static void daemon(String name, Runnable task) {
    Thread thread = new Thread(task, "opsis " + name);
    thread.setDaemon(true);
    thread.start();
  }
}
