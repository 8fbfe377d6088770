package dev.opsis.mpc.party;

/** Another party, or the network to it, failed. The message names the party and holds no secret. */
final class Blame extends RuntimeException {
  private final int peer;
  private final Fault fault;

  Blame(int peer, Fault fault, String message) {
    super(message);
    this.peer = peer;
    this.fault = fault;
  }

  int peer() {
    return peer;
  }

  Fault fault() {
    return fault;
  }
}
