package dev.opsis.mpc.party;

import dev.opsis.mpc.net.MessageChannel;
import dev.opsis.mpc.net.PeerFailure;
import dev.opsis.mpc.net.Tasks;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;

/** One party's run, from its first connection until its connections are closed. */
public final class Session {
  /** How long a last frame may take to get through before the sockets close. */
  private static final Duration LINGER = Duration.ofSeconds(1);

  private static final Duration TICK = Duration.ofMillis(250);

  private final Endpoint endpoint;
  private final SessionStatus status = new SessionStatus();
  private Map<Integer, PeerLink> links = Map.of();

  private Session(Endpoint endpoint) {
    this.endpoint = endpoint;
  }

  /**
   * Connects, compares agreements, and runs {@code work} on a channel to each other party. It
   * returns only when every party has finished and the connections are closed, so no peer can see
   * what the caller does with the result.
   *
   * @param worker starts the thread for {@code work}
   * @throws PeerFailure as soon as a peer fails, even while {@code work} is computing
   */
  public static <T> T run(
      Endpoint endpoint,
      Agreement ours,
      Events events,
      Executor worker,
      Function<Map<Integer, MessageChannel>, T> work) {
    Session session = new Session(endpoint);
    Frame last = Frame.abort(Fault.GAVE_UP, endpoint.self());
    try {
      session.connect(events);
      Optional<Blame> mismatch = session.compare(ours);
      if (mismatch.isPresent()) {
        // No fault is sent: each party finds the differences itself, and can show both values.
        session.close(Frame.empty(Frame.Kind.DONE));
        throw mismatch.get();
      }
      return session.computeAndFinish(worker, work, events);
    } catch (Blame e) {
      last = Frame.abort(e.fault(), e.peer());
      throw new PeerFailure(String.valueOf(e.getMessage()));
    } finally {
      session.close(last);
    }
  }

  /** Tells each party, as it appears, that this one's input is bad. Nothing else is sent. */
  public static void withdraw(Endpoint endpoint, Events events) {
    Session session = new Session(endpoint);
    Frame last = Frame.abort(Fault.BAD_INPUT, endpoint.self());
    session.links =
        new Rendezvous(endpoint, session.status, events, link -> link.leave(last))
            .gather(() -> false);
    session.close(last);
  }

  private void connect(Events events) {
    links = new Rendezvous(endpoint, status, events, link -> {}).gather(status::hasFailed);
    status.check();
  }

  private Optional<Blame> compare(Agreement ours) {
    links.values().forEach(link -> link.send(new Frame(Frame.Kind.AGREEMENT, ours.encode())));
    List<Blame> mismatches = new ArrayList<>();
    for (Map.Entry<Integer, PeerLink> peer : links.entrySet()) {
      List<String> differences = ours.differences(agreement(peer.getValue()));
      if (!differences.isEmpty()) {
        String detail = ":\n  " + String.join("\n  ", differences);
        mismatches.add(Fault.MISMATCHED.by(endpoint.hosts(), peer.getKey(), detail));
      }
    }
    return mismatches.stream()
        .reduce((a, b) -> new Blame(a.peer(), a.fault(), a.getMessage() + "\n" + b.getMessage()));
  }

  private static Agreement agreement(PeerLink link) {
    try {
      return Agreement.decode(link.receive(Frame.Kind.AGREEMENT));
    } catch (IOException e) {
      throw link.malformed();
    }
  }

  private <T> T computeAndFinish(
      Executor worker, Function<Map<Integer, MessageChannel>, T> work, Events events) {
    Watchdog watchdog = Watchdog.start(links.values(), endpoint.timeout(), status);
    try (watchdog) {
      T result = compute(worker, work, events);
      finish();
      return result;
    }
  }

  private <T> T compute(
      Executor worker, Function<Map<Integer, MessageChannel>, T> work, Events events) {
    Map<Integer, MessageChannel> pipes = new TreeMap<>();
    links.forEach((peer, link) -> pipes.put(peer, new Pipe(link)));
    CompletableFuture<T> task = CompletableFuture.supplyAsync(() -> work.apply(pipes), worker);
    CompletableFuture<Boolean> ended = task.handle((result, thrown) -> true);
    while (!status.await(ended, TICK)) {
      events.computing(
          links.values().stream().mapToLong(PeerLink::bytes).sum(),
          links.values().stream().filter(PeerLink::isAwaited).map(PeerLink::peerName).findFirst());
    }
    return Tasks.await(task);
  }

  private void finish() {
    links.values().forEach(link -> link.send(Frame.empty(Frame.Kind.DONE)));
    links.values().forEach(link -> link.receive(Frame.Kind.DONE));
  }

  private void close(Frame last) {
    Collection<PeerLink> open = links.values();
    links = Map.of();
    open.forEach(link -> link.leave(last));
    status.awaitQuietly(() -> open.stream().allMatch(PeerLink::isQuiet), LINGER.toNanos());
    open.forEach(PeerLink::close);
  }
}
