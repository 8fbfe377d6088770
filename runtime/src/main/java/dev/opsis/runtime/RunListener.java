package dev.opsis.runtime;

import java.util.function.DoubleSupplier;

/** Hears how far a run has got, on the thread that computes. All that it hears is public. */
public interface RunListener {
  /** The circuit has grown to this many operations, lately in {@code function}. */
  void staging(String function, long operations);

  /** The circuit is on course not to fit in memory. The run goes on, since that is a guess. */
  void warning(String message);

  /**
   * The circuit is whole, and its evaluation starts.
   *
   * @param done roughly the part that is done, from 0 to 1; any thread may ask
   */
  void evaluating(long gates, DoubleSupplier done);
}
