package dev.opsis.mpc.party;

import java.util.Optional;

/** What a party reports while it waits. Calls come from several threads. */
public interface Events {
  /** The parties, by name, that have not connected yet. */
  void waitingFor(String parties);

  /** Comes a few times a second during the computation, with any party that it is waiting on. */
  void computing(long bytesExchanged, Optional<String> awaited);

  /** Something went wrong that does not end the run. */
  void warning(String message);
}
