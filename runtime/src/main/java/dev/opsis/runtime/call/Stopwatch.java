package dev.opsis.runtime.call;

import dev.opsis.runtime.Stats;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Adds up the time of each phase. */
final class Stopwatch {
  private final Map<Stats.Phase, Duration> times = new EnumMap<>(Stats.Phase.class);
  private Stats.@Nullable Phase running;
  private long since;

  /** Ends the running phase, if any, and starts this one. */
  void start(Stats.Phase phase) {
    stop();
    running = phase;
    since = System.nanoTime();
  }

  void stop() {
    if (running != null) {
      times.merge(running, Duration.ofNanos(System.nanoTime() - since), Duration::plus);
      running = null;
    }
  }

  Map<Stats.Phase, Duration> times() {
    return times;
  }
}
