package dev.opsis.runtime.party.internal;

/** What a party reports while it waits. Calls come from several threads. */
public interface Events {
  /** The parties, by name, that have not connected yet. */
  void waitingFor(String parties);

  /** Something went wrong that does not end the run. */
  void warning(String message);
}
