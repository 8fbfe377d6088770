package dev.opsis.mpc.party;

import java.util.Arrays;
import java.util.Optional;

/** All that one party tells another about a failure. There is no free text, so none can leak. */
enum Fault {
  BAD_INPUT(1, "left, because its own input is not valid"),
  GAVE_UP(2, "stopped with an error of its own"),
  MISSING(3, "did not connect"),
  DISCONNECTED(4, "dropped the connection"),
  STALLED(5, "stopped responding"),
  MALFORMED(6, "sent something that is not part of the protocol"),
  MISMATCHED(7, "is set up for a different computation");

  private final int code;
  private final String phrase;

  Fault(int code, String phrase) {
    this.code = code;
    this.phrase = phrase;
  }

  static Optional<Fault> of(int code) {
    return Arrays.stream(values()).filter(fault -> fault.code == code).findFirst();
  }

  int code() {
    return code;
  }

  /** The failure of {@code peer}; {@code detail} continues the sentence. */
  Blame by(Hosts hosts, int peer, String detail) {
    return new Blame(peer, this, hosts.name(peer) + " " + phrase + detail);
  }
}
