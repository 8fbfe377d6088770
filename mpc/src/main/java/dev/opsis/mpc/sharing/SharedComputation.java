package dev.opsis.mpc.sharing;

import com.google.common.primitives.Longs;
import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Ints;
import dev.opsis.circuit.Wires;
import dev.opsis.mpc.backend.CircuitBackend;
import dev.opsis.mpc.backend.PrivateInput;
import dev.opsis.mpc.protocol.Protocol;
import dev.opsis.mpc.protocol.Ring;
import dev.opsis.mpc.protocol.Shares;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** One party's shares of the wires of a circuit, which may grow between evaluations. */
final class SharedComputation implements CircuitBackend.Computation {
  private final Circuit circuit;
  private final Protocol protocol;
  private final Gadgets gadgets;

  /** For each gate, the rings in which its share is known, or is planned. */
  private byte[] held = {Slots.BOOLEAN};

  private long[] shares = new long[2];

  SharedComputation(Circuit circuit, Protocol protocol, Gadgets gadgets) {
    this.circuit = circuit;
    this.protocol = protocol;
    this.gadgets = gadgets;
  }

  private final class PlannedJob implements CircuitBackend.Job {
    private final Plan plan;
    private final int[] wanted;
    private final int[] computed;

    private PlannedJob(Plan plan, int[] wanted, int[] computed) {
      this.plan = plan;
      this.wanted = wanted;
      this.computed = computed;
    }

    @Override
    public long gates() {
      return plan.gates();
    }

    @Override
    public int depth() {
      return plan.depth();
    }

    @Override
    public void run() {
      new Execution(circuit, protocol, plan, shares).run();
      for (int i = 0; i < wanted.length; i++) {
        if (wanted[i] != computed[i]) {
          copy(computed[i], wanted[i]);
        }
      }
    }
  }

  /** Takes one round at most. A party passes 0 for the wires that it does not own. */
  @Override
  public void input(List<PrivateInput> inputs) {
    Ints bits = new Ints();
    Ints bitValues = new Ints();
    Ints words = new Ints();
    Ints wordValues = new Ints();
    for (PrivateInput input : inputs) {
      int[] wires = input.wires();
      int[] values = input.values().orElseGet(() -> new int[wires.length]);
      for (int i = 0; i < wires.length; i++) {
        boolean isWord = circuit.isWord(wires[i]);
        (isWord ? words : bits).add(wires[i]);
        (isWord ? wordValues : bitValues).add(values[i]);
      }
    }
    shareInputs(bits.toArray(), bitValues.toArray(), words.toArray(), wordValues.toArray());
  }

  /** Words are shared in both rings, so that no input needs a conversion. */
  private void shareInputs(int[] bits, int[] bitValues, int[] words, int[] wordValues) {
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

  @Override
  public boolean holds(int gate) {
    return gate < held.length && held[gate] != 0;
  }

  @Override
  public CircuitBackend.Job plan(int[] wanted, int[] computed) {
    grow();
    return new PlannedJob(
        Planner.plan(circuit, computed, held, protocol.costs(), gadgets), wanted, computed);
  }

  /** Takes one round. */
  @Override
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
