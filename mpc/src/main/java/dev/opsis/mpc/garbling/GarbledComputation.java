package dev.opsis.mpc.garbling;

import static java.util.Objects.requireNonNull;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Lowerings;
import dev.opsis.circuit.Width;
import dev.opsis.circuit.Wires;
import dev.opsis.mpc.backend.CircuitBackend;
import dev.opsis.mpc.backend.Cost;
import dev.opsis.mpc.backend.PrivateInput;
import dev.opsis.mpc.net.Network;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One party's side of one garbled circuit, which may grow between jobs. It has its own Δ. */
final class GarbledComputation implements CircuitBackend.Computation {
  private final Circuit circuit;
  private final YaoParty party;
  private final Network network;
  private final Recipes recipes;

  /** Null until the inputs say who garbles. */
  private @Nullable WireLabels labels;

  GarbledComputation(Circuit circuit, Lowerings lowerings, YaoParty party) {
    this.circuit = circuit;
    this.party = party;
    network = party.network;
    recipes = new Recipes(circuit, lowerings);
  }

  /** Takes one round trip, or none if only one party has inputs. */
  @Override
  public void input(List<PrivateInput> inputs) {
    InputSplit split = InputSplit.of(circuit, inputs);
    boolean garbles = split.garbler() == network.id();
    WireLabels held = new WireLabels(circuit, garbles ? party.garbler() : party.evaluator());
    labels = held;
    int count = Math.toIntExact(split.transferred());
    long[] transferred =
        count == 0
            ? new long[0]
            : garbles
                ? party.inputs.offer(count, held.side)
                : party.inputs.choose(ownBits(inputs, count));
    int at = 0;
    for (PrivateInput input : inputs) {
      int[] wires = input.wires();
      long[] values = input.values().orElseGet(() -> new long[wires.length]);
      for (int i = 0; i < wires.length; i++) {
        if (input.owner() == split.garbler()) {
          held.putKnown(Wires.gate(wires[i]), values[i]);
        } else {
          int end = at + 2 * bits(wires[i]);
          held.put(Wires.gate(wires[i]), Arrays.copyOfRange(transferred, at, end));
          at = end;
        }
      }
    }
  }

  @Override
  public boolean holds(int gate) {
    return labels != null && labels.holds(gate);
  }

  /** Depth costs nothing here, and a shallower circuit has more gates. */
  @Override
  public CircuitBackend.Job plan(int[] wanted, Supplier<int[]> shallower) {
    return plan(wanted, wanted);
  }

  @Override
  public CircuitBackend.Job plan(int[] wanted, int[] computed) {
    Agenda agenda = new Agenda(circuit, wanted, this::holds, recipes);
    return new CircuitBackend.Job() {
      @Override
      public long gates() {
        return agenda.ands();
      }

      @Override
      public int depth() {
        return agenda.ands() == 0 ? 0 : 1;
      }

      @Override
      public Cost cost() {
        return agenda.cost();
      }

      @Override
      public void run() {
        WireLabels held = requireNonNull(labels);
        held.grow();
        TableStream tables = new TableStream(network, agenda.ands());
        agenda.run(new BatchRunner(circuit, held, held.side, tables), held);
      }
    };
  }

  /** A bit is the XOR of the colours of the two parties' labels. Takes one round. */
  @Override
  public Optional<long[]> open(int[] wires, Set<Integer> recipients) {
    byte[] own = colours(wires);
    if (recipients.contains(network.next())) {
      network.send(network.next(), own);
    }
    if (!recipients.contains(network.id())) {
      return Optional.empty();
    }
    byte[] theirs = network.receive(network.next(), own.length);
    long[] values = new long[wires.length];
    long at = 0;
    for (int i = 0; i < wires.length; i++) {
      for (int bit = 0; bit < bits(wires[i]); bit++, at++) {
        int index = (int) (at / Byte.SIZE);
        values[i] |= ((own[index] ^ theirs[index]) >> (at % Byte.SIZE) & 1L) << bit;
      }
      values[i] = circuit.width(wires[i]).wrap(values[i]);
    }
    return Optional.of(values);
  }

  private byte[] colours(int[] wires) {
    long count = Arrays.stream(wires).mapToLong(this::bits).sum();
    byte[] colours = new byte[Math.toIntExact((count + Byte.SIZE - 1) / Byte.SIZE)];
    long[] word = new long[2 * Width.LONG.bits()];
    long at = 0;
    for (int wire : wires) {
      requireNonNull(labels).load(wire, bits(wire), word, 0, 2);
      for (int bit = 0; bit < bits(wire); bit++, at++) {
        colours[(int) (at / Byte.SIZE)] |= (byte) ((word[2 * bit] & 1) << (at % Byte.SIZE));
      }
    }
    return colours;
  }

  private byte[] ownBits(List<PrivateInput> inputs, int count) {
    byte[] own = new byte[count];
    int at = 0;
    for (PrivateInput input : inputs) {
      if (input.owner() == network.id()) {
        long[] values = input.values().orElseThrow();
        for (int i = 0; i < values.length; i++) {
          for (int bit = 0; bit < bits(input.wires()[i]); bit++) {
            own[at++] = (byte) (values[i] >>> bit & 1);
          }
        }
      }
    }
    return own;
  }

  private int bits(int wire) {
    return circuit.width(wire).bits();
  }
}
