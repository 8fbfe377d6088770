package dev.opsis.mpc.auto;

import static java.util.Objects.requireNonNullElse;

import dev.opsis.circuit.Circuit;
import dev.opsis.mpc.backend.CircuitBackend.Computation;
import dev.opsis.mpc.backend.CircuitBackend.Job;
import dev.opsis.mpc.backend.Cost;
import dev.opsis.mpc.backend.Link;
import dev.opsis.mpc.backend.PrivateInput;
import dev.opsis.mpc.garbling.InputSplit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A computation whose first job chooses its back end. The choice is a function of the circuit and
 * the agreed link, so both parties make the same one without a message, and it shows no secret.
 */
final class ChosenComputation implements Computation {
  /** Rebalancing leaves no deep circuit with fewer rounds than one comparison and its transfers. */
  private static final int FEWEST_ROUNDS = 6;

  private final Circuit circuit;
  private final Computation shared;
  private final Computation garbled;
  private final Link link;

  /** The inputs, if their labels are transferred only once garbling is chosen. */
  private Optional<List<PrivateInput>> postponed = Optional.empty();

  private double postponedSeconds;
  private @Nullable Computation chosen;

  ChosenComputation(Circuit circuit, Computation shared, Computation garbled, Link link) {
    this.circuit = circuit;
    this.shared = shared;
    this.garbled = garbled;
    this.link = link;
  }

  /** Shares cost no message. Labels may be wasted, so they go now only if they are few. */
  @Override
  public void input(List<PrivateInput> inputs) {
    shared.input(inputs);
    double sending = InputSplit.of(circuit, inputs).bytes() / link.bytesPerSecond();
    if (sending <= link.roundTrip()) {
      garbled.input(inputs);
    } else {
      postponed = Optional.of(inputs);
      postponedSeconds = link.roundTrip() + sending;
    }
  }

  @Override
  public boolean holds(int gate) {
    return requireNonNullElse(chosen, shared).holds(gate);
  }

  @Override
  public Job plan(int[] wanted, int[] computed) {
    return plan(wanted, () -> computed);
  }

  @Override
  public Job plan(int[] wanted, Supplier<int[]> shallower) {
    if (chosen != null) {
      return chosen.plan(wanted, shallower);
    }
    Job garbling = garbled.plan(wanted, shallower);
    double seconds = garbling.cost().seconds(link) + postponedSeconds;
    // Rebalancing and planning the shares take time too, which is saved where they cannot win.
    if (seconds >= fewestRounds(wanted) * link.roundTrip() / 2) {
      Job sharing = shared.plan(wanted, shallower);
      if (sharing.cost().seconds(link) <= seconds) {
        chosen = shared;
        return sharing;
      }
    }
    chosen = garbled;
    return afterInputs(garbling);
  }

  @Override
  public Optional<long[]> open(int[] wires, Set<Integer> recipients) {
    return requireNonNullElse(chosen, shared).open(wires, recipients);
  }

  private int fewestRounds(int[] wires) {
    int depth = 0;
    for (int wire : wires) {
      depth = Math.max(depth, circuit.depth(wire));
    }
    return Math.min(depth, FEWEST_ROUNDS);
  }

  private Job afterInputs(Job job) {
    return new Job() {
      @Override
      public long gates() {
        return job.gates();
      }

      @Override
      public int depth() {
        return job.depth();
      }

      @Override
      public Cost cost() {
        return job.cost();
      }

      @Override
      public void run() {
        postponed.ifPresent(garbled::input);
        job.run();
      }
    };
  }
}
