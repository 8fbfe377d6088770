package dev.opsis.runtime.internal.engine;

import com.google.common.primitives.Longs;
import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Wires;
import dev.opsis.runtime.internal.protocol.Protocol;
import dev.opsis.runtime.internal.protocol.Ring;
import dev.opsis.runtime.internal.protocol.Shares;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** One party's shares of the wires of a circuit, which may grow between evaluations. */
public final class Evaluator {
  private final Circuit circuit;
  private final Protocol protocol;
  private final Gadgets gadgets;

  /** For each gate, the rings in which its share is known, or is planned. */
  private byte[] held = {Slots.BOOLEAN};

  private long[] shares = new long[2];

  public Evaluator(Circuit circuit, Protocol protocol, Gadgets gadgets) {
    this.circuit = circuit;
    this.protocol = protocol;
    this.gadgets = gadgets;
  }

  /** Work that is scheduled. It must run before any other call to the evaluator. */
  public final class Job {
    private final Plan plan;
    private final int[] wanted;
    private final int[] computed;

    private Job(Plan plan, int[] wanted, int[] computed) {
      this.plan = plan;
      this.wanted = wanted;
      this.computed = computed;
    }

    /** The operations that need a message. */
    public long gates() {
      return plan.gates();
    }

    /** The longest chain of messages. */
    public int depth() {
      return plan.depth();
    }

    public void run() {
      new Execution(circuit, protocol, plan, shares).run();
      for (int i = 0; i < wanted.length; i++) {
        if (wanted[i] != computed[i]) {
          copy(computed[i], wanted[i]);
        }
      }
    }
  }

  /**
   * Shares the inputs, in one round at most. Words are shared in both rings.
   *
   * @param bitValues 0 or 1 for each bit wire, and 0 where another party owns it
   * @param wordValues likewise
   */
  public void input(int[] bits, int[] bitValues, int[] words, int[] wordValues) {
    grow();
    int[] packed = new int[Shares.wordsFor(bits.length)];
    for (int i = 0; i < bits.length; i++) {
      packed[i >>> 5] |= bitValues[i] << i;
    }
    protocol.share(Ring.BOOLEAN, packed, all -> hold(bits, Slots.BOOLEAN, i -> Shares.bit(all, i)));
    protocol.share(Ring.BOOLEAN, wordValues, all -> hold(words, Slots.BOOLEAN, i -> all[i]));
    protocol.share(Ring.ARITHMETIC, wordValues, all -> hold(words, Slots.ARITHMETIC, i -> all[i]));
    protocol.exchange();
  }

  /** Whether this party has a share of the gate. */
  public boolean holds(int gate) {
    return gate < held.length && held[gate] != 0;
  }

  /** Schedules the {@code wanted} wires by way of others that have the same values. */
  public Job plan(int[] wanted, int[] computed) {
    grow();
    return new Job(
        Planner.plan(circuit, computed, held, protocol.costs(), gadgets), wanted, computed);
  }

  /** The values of evaluated wires, for the recipients alone, in one round. */
  public Optional<int[]> open(int[] wires, Set<Integer> recipients) {
    int[] bits = places(wires, false, Slots.BOOLEAN);
    int[] booleans = places(wires, true, Slots.BOOLEAN);
    int[] arithmetic = places(wires, true, Slots.ARITHMETIC);
    long[] packed = Shares.pack(sharesAt(wires, bits, Slots.BOOLEAN));
    long[] all =
        Longs.concat(
            packed,
            sharesAt(wires, booleans, Slots.BOOLEAN),
            sharesAt(wires, arithmetic, Slots.ARITHMETIC));
    return protocol
        .open(all, packed.length + booleans.length, recipients)
        .map(
            opened -> {
              int[] values = new int[wires.length];
              for (int i = 0; i < bits.length; i++) {
                values[bits[i]] = opened[i >>> 5] >>> i & 1;
              }
              int next = packed.length;
              for (int[] words : List.of(booleans, arithmetic)) {
                for (int place : words) {
                  values[place] = opened[next++];
                }
              }
              return values;
            });
  }

  /** The places of the bits or of the words that are opened in one ring. */
  private int[] places(int[] wires, boolean words, int ring) {
    return IntStream.range(0, wires.length)
        .filter(i -> circuit.isWord(wires[i]) == words)
        .filter(i -> Integer.lowestOneBit(held[Wires.gate(wires[i])]) == ring)
        .toArray();
  }

  private long[] sharesAt(int[] wires, int[] places, int ring) {
    return Arrays.stream(places).mapToLong(i -> share(wires[i], ring)).toArray();
  }

  private long share(int wire, int ring) {
    return shares[Slots.of(wire, ring)] ^ protocol.constant(Wires.negation(wire));
  }

  private void hold(int[] wires, int ring, IntToLongFunction share) {
    for (int i = 0; i < wires.length; i++) {
      shares[Slots.of(wires[i], ring)] = share.applyAsLong(i);
      held[Wires.gate(wires[i])] |= (byte) ring;
    }
  }

  private void copy(int from, int to) {
    held[Wires.gate(to)] = held[Wires.gate(from)];
    for (int ring = Slots.BOOLEAN; ring <= Slots.ARITHMETIC; ring++) {
      shares[Slots.of(to, ring)] = share(from ^ Wires.negation(to), ring);
    }
  }

  private void grow() {
    held = Arrays.copyOf(held, circuit.size());
    shares = Arrays.copyOf(shares, Wires.of(circuit.size()));
  }
}
