package dev.opsis.mpc.backend;

import static com.google.common.base.Preconditions.checkArgument;

import dev.opsis.circuit.Circuit;
import dev.opsis.circuit.Lowerings;
import dev.opsis.mpc.net.Network;
import java.security.SecureRandom;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * A way for several parties to evaluate a circuit on private inputs. Nothing here says how: a back
 * end may share secrets and work in rounds, or garble the circuit and send it at once.
 *
 * <p>Every party makes the same calls in the same order, on equal circuits.
 */
public interface CircuitBackend {
  /** The name that chooses it, as in {@code --backend gmw}. */
  String name();

  /** How many parties take part. */
  int parties();

  /**
   * Does the setup that no circuit affects, such as agreeing on keys.
   *
   * @param random the source of every key and seed of this party
   */
  Participant join(Network network, SecureRandom random);

  /**
   * What evaluating wires from the inputs would cost. It needs no network and no secret.
   *
   * @param shallower as for {@link Computation#plan(int[], Supplier)}
   */
  Cost estimate(Circuit circuit, int[] wires, Supplier<int[]> shallower, Lowerings lowerings);

  /** Refuses a network with another number of parties. */
  default void checkParties(Network network) {
    checkArgument(
        network.parties() == parties(),
        "%s has %s parties, not %s",
        name(),
        parties(),
        network.parties());
  }

  /** One party after the setup. It evaluates any number of circuits, one after another. */
  interface Participant {
    /** Starts on a circuit, whose word operators become bit gates as {@code lowerings} says. */
    Computation begin(Circuit circuit, Lowerings lowerings);
  }

  /**
   * One party's hidden values for the wires of one circuit. The circuit may grow between jobs, as
   * it does when a reveal adds masks to a result.
   */
  interface Computation {
    /** Gives every input wire its value. It is called once, before any job. */
    void input(List<PrivateInput> inputs);

    /** Whether the gate has a value already, so that a job need not look behind it. */
    boolean holds(int gate);

    /**
     * Plans the evaluation of wires, without a message.
     *
     * @param computed for each {@code wanted} wire, the same wire or a cheaper one with its value
     */
    Job plan(int[] wanted, int[] computed);

    /** The same, with wires of less depth that are built only for a back end that gains by them. */
    default Job plan(int[] wanted, Supplier<int[]> shallower) {
      return plan(wanted, shallower.get());
    }

    /** The values of evaluated wires; empty for a party that is not among the recipients. */
    Optional<long[]> open(int[] wires, Set<Integer> recipients);
  }

  /** A planned evaluation. It must run before any other call to its computation. */
  interface Job {
    /** The operations that need communication. */
    long gates();

    /** The longest chain of messages. */
    int depth();

    /** What {@link #run} is expected to take. */
    Cost cost();

    void run();
  }
}
