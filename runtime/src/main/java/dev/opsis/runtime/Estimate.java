package dev.opsis.runtime;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a call would cost at some views, found by building its circuit and running no protocol.
 *
 * @param needs for each back end that keeps secrets
 * @param shares which calls make the circuit's work
 */
public record Estimate(Map<Backend, Need> needs, List<Share> shares) {
  /**
   * The counts of {@link Stats} for a local run: exact for gates, and close for rounds and bytes.
   *
   * @param memory roughly the bytes of heap that one party needs
   */
  public record Need(long gates, int rounds, long bytes, long memory) {}

  /**
   * The work of the last function in a chain of calls, without that of the functions it calls.
   *
   * @param calls from the outside in, with each function at most once
   * @param ands the AND gates of that work as a boolean circuit
   */
  public record Share(List<String> calls, long ands) {
    public Share {
      calls = List.copyOf(calls);
    }
  }

  public Estimate {
    needs = Collections.unmodifiableMap(new TreeMap<>(needs));
    shares = List.copyOf(shares);
  }
}
