package dev.opsis.mpc.party;

/** Receives the outcome of each attempt to connect. */
interface Arrivals {
  /** Takes over the connection; false if that party has one already. */
  boolean connected(Connection connection);

  /** An attempt failed in a way that the user should hear of; more may follow. */
  void refused(String reason);

  /** A party can never be connected. */
  void failed(Blame failure);
}
