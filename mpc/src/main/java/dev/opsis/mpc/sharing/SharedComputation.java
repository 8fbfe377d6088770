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
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;

/** One party's shares of the wires of a circuit, which may grow between evaluations. */
final class SharedComputation implements CircuitBackend.Computation {
  /** A job of up to this many steps keeps all its shares, which take 16 MB. */
  static final int KEPT_STEPS = 1 << 21;

  private final int keptSteps;
  private final Circuit circuit;
  private final Protocol protocol;
  private final Gadgets gadgets;
  private final ShareStore store;

  SharedComputation(Circuit circuit, Protocol protocol, Gadgets gadgets, int keptSteps) {
    this.keptSteps = keptSteps;
    this.circuit = circuit;
    this.protocol = protocol;
    this.gadgets = gadgets;
    store = new ShareStore(protocol.constant(1));
  }

  private final class PlannedJob implements CircuitBackend.Job {
    private final Plan plan;
    private final DemandTally tally;
    private final int[] wanted;
    private final int[] computed;

    private PlannedJob(Plan plan, int[] wanted, int[] computed) {
      this.plan = plan;
      tally = new DemandTally(plan);
      this.wanted = wanted;
      this.computed = computed;
    }

    @Override
    public long gates() {
      return tally.gates();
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
      PageReleases releases =
          plan.steps() > keptSteps
              ? PageReleases.of(circuit, computed, plan, store)
              : PageReleases.NONE;
      new Execution(circuit, protocol, plan, store)
          .run(tally.demand(protocol.costs().tariff()), releases);
      for (int i = 0; i < wanted.length; i++) {
        if (wanted[i] != computed[i]) {
          store.alias(wanted[i], computed[i]);
        }
      }
    }
  }

  /** Takes one round at most. A party passes 0 for the wires that it does not own. */
  @Override
  public void input(List<PrivateInput> inputs) {
    store.cover(circuit);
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
        Ring.BOOLEAN,
        LongShares.halves(values),
        all -> store.setAllLongs(hold(wires, Slots.BOOLEAN), all));
    protocol.longs().share(values, all -> store.setAllLongs(hold(wires, Slots.ARITHMETIC), all));
  }

  /** Words are shared in both rings, so that no input needs a conversion. */
  private void shareInputs(int[] bits, int[] bitValues, int[] words, int[] wordValues) {
    int[] packed = new int[Shares.wordsFor(bits.length)];
    for (int i = 0; i < bits.length; i++) {
      packed[i >>> 5] |= bitValues[i] << i;
    }
    protocol.share(
        Ring.BOOLEAN, packed, all -> store.setBits(hold(bits, Slots.BOOLEAN), bits.length, all));
    protocol.share(Ring.BOOLEAN, wordValues, all -> store.setAll(hold(words, Slots.BOOLEAN), all));
    protocol.share(
        Ring.ARITHMETIC, wordValues, all -> store.setAll(hold(words, Slots.ARITHMETIC), all));
  }

  @Override
  public boolean holds(int gate) {
    return store.rings(gate) != 0;
  }

  @Override
  public CircuitBackend.Job plan(int[] wanted, int[] computed) {
    return new PlannedJob(
        Planner.plan(circuit, computed, store, protocol.costs(), gadgets), wanted, computed);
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
                values[bits[i]] = (opened[i >>> 5] >>> i) & 1L;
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
    Ints places = new Ints();
    for (int i = 0; i < wires.length; i++) {
      if (circuit.width(wires[i]) == width
          && Integer.lowestOneBit(store.rings(Wires.gate(wires[i]))) == ring) {
        places.add(i);
      }
    }
    return places.toArray();
  }

  private long[] longSharesAt(int[] wires, int[] places, int ring) {
    long[] batch = new long[2 * places.length];
    for (int i = 0; i < places.length; i++) {
      int reference = store.reference(wires[places[i]], ring);
      batch[2 * i] = store.get(reference);
      batch[2 * i + 1] = store.getHigh(reference);
    }
    return batch;
  }

  private long[] sharesAt(int[] wires, int[] places, int ring) {
    long[] batch = new long[places.length];
    for (int i = 0; i < places.length; i++) {
      batch[i] = store.get(store.reference(wires[places[i]], ring));
    }
    return batch;
  }

  /** Makes room for a share of each input wire, and returns the number of the first. */
  private int hold(int[] wires, int ring) {
    int first = store.number(wires.length);
    store.open(first, wires.length);
    for (int i = 0; i < wires.length; i++) {
      store.name(wires[i], ring, first + i);
    }
    return first;
  }
}
