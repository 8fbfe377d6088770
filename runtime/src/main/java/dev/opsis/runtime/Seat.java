package dev.opsis.runtime;

import java.util.Map;
import java.util.Set;

/**
 * One party's place in a computation among two or three.
 *
 * @param id this party's number, from 0
 * @param peers a channel to each other party, by its number. The caller closes them
 * @param revealTo the parties that learn the result
 */
public record Seat(int id, Map<Integer, Channel> peers, Set<Integer> revealTo) {
  public Seat {
    peers = Map.copyOf(peers);
    revealTo = Set.copyOf(revealTo);
    int parties = peers.size() + 1;
    if (parties != 2 && parties != 3) {
      throw new InputException("a computation has 2 or 3 parties, not " + parties);
    }
    for (int party = 0; party < parties; party++) {
      if ((party == id) == peers.containsKey(party)) {
        throw new InputException(
            "party " + id + " of " + parties + " needs one channel to each of the others");
      }
    }
    for (int party : revealTo) {
      if (party < 0 || party >= parties) {
        throw new InputException("there is no party " + party + " to reveal to");
      }
    }
  }

  /** The back end when none is named: {@code gmw} for two parties, and {@code rep3} for three. */
  public Backend backend() {
    return peers.size() == 1 ? Backend.GMW : Backend.REP3;
  }
}
