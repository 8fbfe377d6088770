package dev.opsis.mpc.party;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gathers one link to every other party, in whatever order they start. */
final class Rendezvous implements Arrivals {
  /** Bounds the warnings, so that unknown callers cannot flood the terminal. */
  private static final int MAX_WARNINGS = 10;

  private final Endpoint endpoint;
  private final SessionStatus status;
  private final Events events;
  private final Consumer<PeerLink> welcome;
  private final Map<Integer, PeerLink> links = new TreeMap<>();
  private final Set<String> warnings = new HashSet<>();
  private boolean over;

  /** {@code welcome} sees each link as soon as it is made. */
  Rendezvous(Endpoint endpoint, SessionStatus status, Events events, Consumer<PeerLink> welcome) {
    this.endpoint = endpoint;
    this.status = status;
    this.events = events;
    this.welcome = welcome;
  }

  /**
   * The links by party, once all are there, the timeout has passed or {@code giveUp} holds. A party
   * that is missing then is recorded as the failure.
   */
  Map<Integer, PeerLink> gather(BooleanSupplier giveUp) {
    Acceptor acceptor = Acceptor.start(endpoint, this);
    List<Dialer> dialers =
        IntStream.range(0, endpoint.self()).mapToObj(p -> Dialer.start(endpoint, p, this)).toList();
    try {
      return await(giveUp);
    } finally {
      acceptor.close();
      dialers.forEach(Dialer::close);
    }
  }

  private Map<Integer, PeerLink> await(BooleanSupplier giveUp) {
    long deadline = System.nanoTime() + endpoint.timeout().toNanos();
    synchronized (status) {
      while (!missing().isEmpty() && !giveUp.getAsBoolean()) {
        events.waitingFor(names(missing()));
        int before = links.size();
        BooleanSupplier news = () -> links.size() > before || giveUp.getAsBoolean();
        if (!status.awaitQuietly(news, deadline - System.nanoTime())) {
          String message =
              "%s did not connect within %s s"
                  .formatted(names(missing()), endpoint.timeout().toSeconds());
          status.fail(new Blame(missing().get(0), Fault.MISSING, message));
          break;
        }
      }
      over = true;
      return links;
    }
  }

  private List<Integer> missing() {
    return endpoint.peers().stream().filter(peer -> !links.containsKey(peer)).toList();
  }

  private String names(List<Integer> parties) {
    return parties.stream().map(endpoint.hosts()::name).collect(Collectors.joining(" and "));
  }

  @Override
  public boolean connected(Connection connection) {
    synchronized (status) {
      if (over || links.containsKey(connection.peer())) {
        return false;
      }
      PeerLink link = new PeerLink(endpoint, connection, status);
      welcome.accept(link);
      link.start();
      status.update(() -> links.put(connection.peer(), link));
      return true;
    }
  }

  @Override
  public void refused(String reason) {
    synchronized (status) {
      if (!over && warnings.size() < MAX_WARNINGS && warnings.add(reason)) {
        events.warning(reason);
      }
    }
  }

  @Override
  public void failed(Blame failure) {
    status.fail(failure);
  }
}
