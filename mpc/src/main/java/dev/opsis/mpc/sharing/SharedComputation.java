package dev.opsis.mpc.sharing;

import com.google.common.primitives.Longs;
import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Ints;
import dev.opsis.circuit.Width;
import dev.opsis.circuit.Wires;
import dev.opsis.mpc.backend.CircuitBackend;
import dev.opsis.mpc.backend.Cost;
import dev.opsis.mpc.backend.PrivateInput;
import dev.opsis.mpc.protocol.LongShares;
import dev.opsis.mpc.protocol.Protocol;
import dev.opsis.mpc.protocol.Ring;
import dev.opsis.mpc.protocol.Shares;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** One party's shares of the wires of a circuit, which may grow between evaluations. */
final class SharedComputation implements CircuitBackend.Computation {
  private final Circuit circuit;
  private final Protocol protocol;
  private final Gadgets gadgets;

  /** For each gate, the rings in which its share is known, or is planned. */
  private byte[] held = {Slots.BOOLEAN};

  private long[] shares = new long[2];

  /** Beside {@link #shares}, for 64-bit words; empty while the circuit has none. */
  private long[] highHalves = new long[0];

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
    public Cost cost() {
      return PlanCost.of(circuit, plan, protocol.costs().tariff());
    }

    @Override
    public void run() {
      new Execution(circuit, protocol, plan, shares, highHalves).run();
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
    grow();
    Ints bits = new Ints();
    Ints bitValues = new Ints();
    Ints words = new Ints();
    Ints wordValues = new Ints();
    Ints longs = new Ints();
    LongStream.Builder longValues = LongStream.builder();
    for (PrivateInput input : inputs) {
      int[] wires = input.wires();
      long[] values = input.values().orElseGet(() -> new long[wires.length]);
      for (int i = 0; i < wires.length; i++) {
        if (circuit.isLong(wires[i])) {
          longs.add(wires[i]);
          longValues.add(values[i]);
        } else {
          boolean isWord = circuit.isWord(wires[i]);
          (isWord ? words : bits).add(wires[i]);
          (isWord ? wordValues : bitValues).add((int) values[i]);
        }
      }
    }
    shareInputs(bits.toArray(), bitValues.toArray(), words.toArray(), wordValues.toArray());
    if (longs.size() > 0) {
      shareLongs(longs.toArray(), longValues.build().toArray());
    }
    protocol.exchange();
  }

  private void shareLongs(int[] wires, long[] values) {
    protocol.share(
        Ring.BOOLEAN, LongShares.halves(values), all -> holdLongs(wires, Slots.BOOLEAN, all));
    protocol.longs().share(values, all -> holdLongs(wires, Slots.ARITHMETIC, all));
  }

  /** Words are shared in both rings, so that no input needs a conversion. */
  private void shareInputs(int[] bits, int[] bitValues, int[] words, int[] wordValues) {
    int[] packed = new int[Shares.wordsFor(bits.length)];
    for (int i = 0; i < bits.length; i++) {
      packed[i >>> 5] |= bitValues[i] << i;
    }
    protocol.share(Ring.BOOLEAN, packed, all -> hold(bits, Slots.BOOLEAN, i -> Shares.bit(all, i)));
    protocol.share(Ring.BOOLEAN, wordValues, all -> hold(words, Slots.BOOLEAN, i -> all[i]));
    protocol.share(Ring.ARITHMETIC, wordValues, all -> hold(words, Slots.ARITHMETIC, i -> all[i]));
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
  public Optional<long[]> open(int[] wires, Set<Integer> recipients) {
    int[] bits = places(wires, Width.BIT, Slots.BOOLEAN);
    int[] booleanLongs = places(wires, Width.LONG, Slots.BOOLEAN);
    int[] booleans = places(wires, Width.INT, Slots.BOOLEAN);
    int[] arithmetic = places(wires, Width.INT, Slots.ARITHMETIC);
    int[] arithmeticLongs = places(wires, Width.LONG, Slots.ARITHMETIC);
    long[] packed = Shares.pack(sharesAt(wires, bits, Slots.BOOLEAN));
    long[] all =
        Longs.concat(
            packed,
            longSharesAt(wires, booleanLongs, Slots.BOOLEAN),
            sharesAt(wires, booleans, Slots.BOOLEAN),
            sharesAt(wires, arithmetic, Slots.ARITHMETIC),
            longSharesAt(wires, arithmeticLongs, Slots.ARITHMETIC));
    return protocol
        .open(
            all,
            packed.length + 2 * booleanLongs.length + booleans.length,
            arithmeticLongs.length,
            recipients)
        .map(
            opened -> {
              long[] values = new long[wires.length];
              for (int i = 0; i < bits.length; i++) {
                values[bits[i]] = opened[i >>> 5] >>> i & 1;
              }
              int next = packed.length;
              for (int[] words : List.of(booleanLongs, booleans, arithmetic, arithmeticLongs)) {
                for (int place : words) {
                  int low = opened[next++];
                  values[place] =
                      circuit.isLong(wires[place]) ? Shares.of(low, opened[next++]) : low;
                }
              }
              return values;
            });
  }

  /** The places of the wires of one width that are opened in one ring. */
  private int[] places(int[] wires, Width width, int ring) {
    return IntStream.range(0, wires.length)
        .filter(i -> circuit.width(wires[i]) == width)
        .filter(i -> Integer.lowestOneBit(held[Wires.gate(wires[i])]) == ring)
        .toArray();
  }

  private long[] longSharesAt(int[] wires, int[] places, int ring) {
    long[] batch = new long[2 * places.length];
    for (int i = 0; i < places.length; i++) {
      batch[2 * i] = shares[Slots.of(wires[places[i]], ring)];
      batch[2 * i + 1] = highHalves[Slots.of(wires[places[i]], ring)];
    }
    return batch;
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

  private void holdLongs(int[] wires, int ring, long[] batch) {
    hold(wires, ring, i -> batch[2 * i]);
    for (int i = 0; i < wires.length; i++) {
      highHalves[Slots.of(wires[i], ring)] = batch[2 * i + 1];
    }
  }

  private void copy(int from, int to) {
    held[Wires.gate(to)] = held[Wires.gate(from)];
    for (int ring = Slots.BOOLEAN; ring <= Slots.ARITHMETIC; ring++) {
      shares[Slots.of(to, ring)] = share(from ^ Wires.negation(to), ring);
      if (circuit.isLong(to)) {
        highHalves[Slots.of(to, ring)] = highHalves[Slots.of(from, ring)];
      }
    }
  }

  private void grow() {
    held = Arrays.copyOf(held, circuit.size());
    shares = Arrays.copyOf(shares, Wires.of(circuit.size()));
    if (circuit.hasLongs()) {
      highHalves = Arrays.copyOf(highHalves, shares.length);
    }
  }
}
