package dev.opsis.mpc.party;

/** Hears how the attempts to connect turn out. */
interface Arrivals {
  /** Takes over the connection; false if that party has one already. */
  boolean connected(Connection connection);

  /** An attempt failed in a way that the user should hear of; more may follow. */
  void refused(String reason);

  /** A party can never be connected. */
  void failed(Blame failure);
}
