package dev.opsis.mpc.party;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.opsis.mpc.net.Tasks;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;

/**
 * Ends a session in which nobody can go on. A socket's timeout notices only a peer that is silent
 * while this party reads. This notices the rest, such as parties that all wait to read or to write.
 * It touches no socket and no lock that a blocked thread may hold.
 */
final class Watchdog implements AutoCloseable {
  private static final Duration TICK = Duration.ofMillis(250);

  /** A socket's own timeout comes first, since it knows which peer fell silent. */
  private static final Duration GRACE = Duration.ofSeconds(1);

  private final List<PeerLink> links;
  private final Duration timeout;
  private final SessionStatus status;
  private volatile boolean closed;

  private Watchdog(List<PeerLink> links, Duration timeout, SessionStatus status) {
    this.links = links;
    this.timeout = timeout;
    this.status = status;
  }

  static Watchdog start(Collection<PeerLink> links, Duration timeout, SessionStatus status) {
    Watchdog watchdog = new Watchdog(List.copyOf(links), timeout, status);
    Tasks.daemon("watchdog", watchdog::watch);
    return watchdog;
  }

  /** It counts ticks and not time, so that a pause of this process is not blamed on a peer. */
  private void watch() {
    long limit = timeout.plus(GRACE).dividedBy(TICK);
    long stuckTicks = 0;
    while (!closed) {
      long traffic = total(PeerLink::traffic);
      long beats = total(PeerLink::beats);
      Uninterruptibles.sleepUninterruptibly(TICK);
      Optional<PeerLink> awaited = links.stream().filter(PeerLink::isAwaited).findFirst();
      boolean waiting = awaited.isPresent() && total(PeerLink::traffic) == traffic;
      links.forEach(link -> link.setWaiting(waiting));
      stuckTicks = waiting && total(PeerLink::beats) == beats ? stuckTicks + 1 : 0;
      if (stuckTicks > limit) {
        status.fail(
            awaited
                .orElseThrow()
                .stalled(
                    "for "
                        + timeout.toSeconds()
                        + " s no data has moved and no party has been at work"));
        return;
      }
    }
  }

  private long total(ToLongFunction<PeerLink> count) {
    return links.stream().mapToLong(count).sum();
  }

  @Override
  public void close() {
    closed = true;
  }
}
