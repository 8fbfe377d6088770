package dev.opsis.runtime.call;

import dev.opsis.circuit.Circuit;
import dev.opsis.mpc.backend.CircuitBackend.Computation;
import dev.opsis.mpc.backend.CircuitBackend.Job;
import dev.opsis.mpc.backend.CircuitBackend.Participant;
import dev.opsis.mpc.backend.PrivateInput;
import dev.opsis.mpc.net.Network;
import dev.opsis.mpc.net.PeerFailure;
import dev.opsis.runtime.Backend;
import dev.opsis.runtime.Stats;
import dev.opsis.semantics.Program;
import dev.opsis.semantics.support.DeepStack;
import dev.opsis.semantics.term.Term;
import dev.opsis.staging.Disclosure;
import dev.opsis.staging.value.Value;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * One party's run of a call, in its three steps. They need a deep stack, and all parties take them.
 */
public final class PartyRun {
  private final Signature signature;
  private final Pipeline pipeline;
  private final ConcealedInputs inputs;
  private final Network network;
  private final Staging staging;
  private final Computation computation;
  private final Stopwatch stopwatch;
  private final Forecast forecast;
  private Optional<RunWatch> watch = Optional.empty();
  private WrapGuard guard = new WrapGuard.None();
  private Stats counts = new Stats(0, 0, 0, 0, Map.of());

  PartyRun(
      Callee callee,
      ConcealedInputs inputs,
      Network network,
      Participant participant,
      Stopwatch stopwatch) {
    this.signature = callee.signature;
    this.pipeline = callee.pipeline;
    this.inputs = inputs;
    this.network = network;
    this.stopwatch = stopwatch;
    this.forecast = new Forecast(callee, inputs.arguments);
    staging = new Staging(signature, callee.callStager(), inputs.arguments, inputs.secrets);
    computation = participant.begin(staging.circuit, pipeline.lowerings());
  }

  /** Starts a thread on which a party can take its steps. */
  public static void onDeepStack(Runnable party) {
    DeepStack.thread(party).start();
  }

  /** Watches this run if the pipeline has a listener. See {@link RunWatch} for the parameters. */
  void watch(Backend backend, int sharers, boolean reports) {
    if (pipeline.listener().isPresent()) {
      watch = Optional.of(new RunWatch(staging.circuit, forecast, backend, sharers, reports));
    }
  }

  /** All three steps. */
  public Optional<Term> run(Set<Integer> recipients) {
    share();
    compute();
    return reveal(recipients);
  }

  /** Gives the back end every cell of every secret. */
  public void share() {
    stopwatch.start(Stats.Phase.CONCEAL);
    List<PrivateInput> all = new ArrayList<>();
    for (Input.Secret secret : inputs.secrets) {
      Optional<long[]> values =
          Optional.ofNullable(inputs.owned.get(secret.number())).map(own -> own.cells().values());
      all.add(
          new PrivateInput(secret.owner(), staging.inputs.get(secret.number()).wires(), values));
    }
    computation.input(all);
    stopwatch.stop();
  }

  /** Stages the function and evaluates it, until this party has its share of the result. */
  public void compute() {
    counts = watch.isPresent() ? watch.get().blaming(this::evaluate) : evaluate();
  }

  private Stats evaluate() {
    watch.ifPresent(staging.stager::watch);
    stopwatch.start(Stats.Phase.STAGE);
    int[] result = ResultWires.of(staging.call());
    guard = WrapGuard.of(staging.circuit, signature.name());
    Job job = plan(guard.computed(result));
    stopwatch.start(Stats.Phase.EVALUATE);
    watch.ifPresent(each -> each.evaluating(job, network));
    int rounds = network.rounds();
    long bytes = network.bytes();
    job.run();
    stopwatch.stop();
    return new Stats(
        job.gates(), job.depth(), network.rounds() - rounds, network.bytes() - bytes, Map.of());
  }

  /** Masks the result and opens it; empty for a party that is not among the recipients. */
  public Optional<Term> reveal(Set<Integer> recipients) {
    return open(recipients).map(Supplier::get);
  }

  /**
   * The last step that involves the other parties. What it returns decodes the result, which takes
   * time and may fail in ways that depend on the result, and needs no channel.
   */
  Optional<Supplier<Term>> open(Set<Integer> recipients) {
    stopwatch.start(Stats.Phase.REVEAL);
    Value staged =
        new StagedReveal(staging, new Wrappers(signature.program()))
            .of(signature.result(), staging.result());
    Disclosure disclosure = new Disclosure(staged, staging.circuit, pipeline::mask);
    int[] wires = guard.opened(disclosure.wires());
    confirmAgreement(wires, recipients);
    plan(wires).run();
    Optional<long[]> opened = computation.open(wires, recipients);
    stopwatch.stop();
    return opened.map(values -> () -> decode(disclosure, values));
  }

  private Term decode(Disclosure disclosure, long[] opened) {

    stopwatch.start(Stats.Phase.REVEAL);
    Program program = signature.program();
    Term result =
        new PublicData(program)
            .toTerm(
                guard.result(opened, () -> disclosure.decode(opened, staging.stager)),
                signature.result().valueType(program));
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

  private Job plan(int[] wires) {
    return computation.plan(
        wires, () -> pipeline.rebalance(staging.circuit, wires, computation::holds));
  }

  /** Compares checksums: parties with different circuits may still send messages of equal sizes. */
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
      throw new PeerFailure(
          network.channel(network.next()).peer()
              + " ran another computation: the program, the public arguments, the views, the owners"
              + " or the recipients differ");
    }
  }
}
