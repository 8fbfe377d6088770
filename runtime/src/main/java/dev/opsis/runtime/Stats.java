package dev.opsis.runtime;

import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a run cost. The counts cover the function itself, with its oblivious transfers; they leave
 * out setup, conceal and reveal. All are 0 on the interpreter.
 *
 * @param gates the AND gates, word multiplexers, multiplications and conversions that need a
 *     message
 * @param depth the longest chain of them
 * @param rounds how often a party waited for a message
 * @param bytes what was sent: by all parties in a local run, else by this one
 * @param time the wall time of each phase, in order
 */
public record Stats(long gates, int depth, int rounds, long bytes, Map<Phase, Duration> time) {
  /** The parts of a run. */
  public enum Phase {
    /** Agreeing on keys, with the base oblivious transfers. */
    SETUP,
    /** Running {@code #s}, checking the fit and sharing the inputs. */
    CONCEAL,
    /** Running the public part, then optimising and scheduling the circuit. */
    STAGE,
    /** Making the triples and evaluating the circuit. */
    EVALUATE,
    /** Masking and opening the result, and decoding it unless that is left until it is read. */
    REVEAL
  }

  public Stats {
    time = Collections.unmodifiableMap(new TreeMap<>(time));
  }
}
