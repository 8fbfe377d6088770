package dev.opsis.runtime.call;

import com.google.common.primitives.Ints;
import dev.opsis.circuit.Circuit;
import dev.opsis.runtime.PeerException;
import dev.opsis.runtime.Stats;
import dev.opsis.runtime.internal.engine.Evaluator;
import dev.opsis.runtime.internal.net.Network;
import dev.opsis.runtime.internal.protocol.Protocol;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.term.Term;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * One party's run of a call, in its three steps. They need a deep stack, and all parties take them.
 */
public final class PartyRun {
  private final Signature signature;
  private final Pipeline pipeline;
  private final Inputs inputs;
  private final Network network;
  private final Staging staging;
  private final Evaluator evaluator;
  private final Stopwatch stopwatch;
  private Stats counts = new Stats(0, 0, 0, 0, Map.of());

  PartyRun(Callee callee, Inputs inputs, Network network, Protocol protocol, Stopwatch stopwatch) {
    this.signature = callee.signature;
    this.pipeline = callee.pipeline;
    this.inputs = inputs;
    this.network = network;
    this.stopwatch = stopwatch;
    staging = new Staging(signature, callee.stager(), inputs.arguments, inputs.secrets);
    evaluator = new Evaluator(staging.circuit, protocol, pipeline.gadgets());
  }

  /** All three steps. */
  public Optional<Term> run(Set<Integer> recipients) {
    share();
    compute();
    return reveal(recipients);
  }

  /** Shares every cell of every secret. */
  public void share() {
    stopwatch.start(Stats.Phase.CONCEAL);
    List<Cells> own = new ArrayList<>();
    for (Input.Secret secret : inputs.secrets) {
      Inputs.Owned owned = inputs.owned.get(secret.number());
      own.add(owned == null ? new Cells(secret.format()) : owned.cells());
    }
    evaluator.input(
        join(staging.inputs, cells -> cells.bits),
        join(own, cells -> cells.bits),
        join(staging.inputs, cells -> cells.words),
        join(own, cells -> cells.words));
    stopwatch.stop();
  }

  /** Stages the function and evaluates it, until this party has its share of the result. */
  public void compute() {
    stopwatch.start(Stats.Phase.STAGE);
    Evaluator.Job job = plan(ResultWires.of(staging.call()));
    stopwatch.start(Stats.Phase.EVALUATE);
    int rounds = network.rounds();
    long bytes = network.bytes();
    job.run();
    counts =
        new Stats(
            job.gates(), job.depth(), network.rounds() - rounds, network.bytes() - bytes, Map.of());
    stopwatch.stop();
  }

  /** Masks the result and opens it; empty for a party that is not among the recipients. */
  public Optional<Term> reveal(Set<Integer> recipients) {
    stopwatch.start(Stats.Phase.REVEAL);
    Program program = signature.program();
    Term retraction = new Wrappers(program).reveal(signature.result(), staging.result());
    Disclosure disclosure = new Disclosure(staging.evaluate(retraction), staging.circuit, pipeline);
    int[] wires = disclosure.wires();
    confirmAgreement(wires, recipients);
    plan(wires).run();
    Optional<Term> result =
        evaluator
            .open(wires, recipients)
            .map(opened -> disclosure.decode(opened, staging.stager))
            .map(
                value ->
                    new PublicValues(program).toTerm(value, signature.result().valueType(program)));
    stopwatch.stop();
    return result;
  }

  /** The circuit so far. */
  public Circuit circuit() {
    return staging.circuit;
  }

  public Stats stats() {
    return new Stats(
        counts.gates(), counts.depth(), counts.rounds(), counts.bytes(), stopwatch.times());
  }

  private Evaluator.Job plan(int[] wires) {
    return evaluator.plan(wires, pipeline.rebalance(staging.circuit, wires, evaluator::holds));
  }

  /**
   * Parties that differ by mistake may still send messages of one size, and would open nonsense.
   */
  private void confirmAgreement(int[] wires, Set<Integer> recipients) {
    if (network.parties() == 1) {
      return;
    }
    int[] owners = inputs.secrets.stream().mapToInt(Input.Secret::owner).toArray();
    byte[] own =
        ByteBuffer.allocate(Long.BYTES + 3 * Integer.BYTES)
            .putLong(staging.circuit.fingerprint())
            .putInt(Arrays.hashCode(wires))
            .putInt(Arrays.hashCode(owners))
            .putInt(recipients.stream().mapToInt(party -> 1 << party).sum())
            .array();
    if (!Arrays.equals(own, network.pass(own))) {
      throw new PeerException(
          network.channel(network.next()).peer()
              + " ran another computation: the program, the public arguments, the views, the owners"
              + " or the recipients differ");
    }
  }

  private static int[] join(List<Cells> all, Function<Cells, int[]> row) {
    return Ints.concat(all.stream().map(row).toArray(int[][]::new));
  }
}
